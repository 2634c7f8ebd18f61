import { Component, NgModule, provideZoneChangeDetection } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { BrowserModule, platformBrowser } from '@angular/platform-browser';
import { ModelFormsModule, withLocale } from 'ngx-model-forms';
import { PageState, TEMPLATE } from './page';

// eslint-disable-next-line @angular-eslint/prefer-standalone -- this is the NgModule app
@Component({ selector: 'app-root', standalone: false, template: TEMPLATE })
export class ModulePage extends PageState {}

@NgModule({
  declarations: [ModulePage],
  imports: [BrowserModule, ReactiveFormsModule, ModelFormsModule.forRoot(withLocale('en'))],
  providers: [provideZoneChangeDetection()],
  bootstrap: [ModulePage],
})
export class AppModule {}

void platformBrowser().bootstrapModule(AppModule);
