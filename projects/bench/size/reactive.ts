import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';
import { Display, ModelFormFactory, Required } from 'ngx-model-forms/reactive';

class Person {
  @Required() @Display('Name') name = '';
}

@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule],
  template: '<form [formGroup]="form"><input formControlName="name" /></form>',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class App {
  readonly form = inject(ModelFormFactory).create(new Person());
}

void bootstrapApplication(App);
