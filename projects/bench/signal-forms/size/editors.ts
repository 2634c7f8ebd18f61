import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { FormRoot } from '@angular/forms/signals';
import { bootstrapApplication } from '@angular/platform-browser';
import { Display, ModelFormsModule, provideModelForms, Required } from 'ngx-model-forms';
import { modelForm } from 'ngx-model-forms/signals';

class Person {
  @Required() @Display('Name') name = '';
}

@Component({
  selector: 'app-root',
  imports: [FormRoot, ModelFormsModule],
  template: '<form [formRoot]="form"><ng-container *modelEditor="form" /></form>',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class App {
  readonly form = modelForm(signal(new Person()));
}

void bootstrapApplication(App, { providers: [provideModelForms()] });
