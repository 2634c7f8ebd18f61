import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';
import { Display, ModelFormFactory, ModelFormsModule, Required } from 'ngx-model-forms';

class Person {
  @Required() @Display('Name') name = '';
}

@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule, ModelFormsModule],
  template: '<form [formGroup]="form"><ng-container *modelEditor="form" /></form>',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class App {
  readonly form = inject(ModelFormFactory).create(new Person());
}

void bootstrapApplication(App);
