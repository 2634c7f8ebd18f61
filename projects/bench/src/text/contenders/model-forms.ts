import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { FormGroup, ReactiveFormsModule } from '@angular/forms';
import { MaxLength, ModelFormFactory, ModelFormsModule, Required } from 'ngx-model-forms';
import { classWith, Contender, MAX_LENGTH } from '../contender';

@Component({
  selector: 'app-model-forms',
  imports: [ReactiveFormsModule, ModelFormsModule],
  template: '<form [formGroup]="form()"><ng-container *modelEditor="form()" /></form>',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ModelFormsPage {
  readonly form = input.required<FormGroup>();
}

export function modelClass(names: readonly string[]): new () => Record<string, string> {
  const Model = classWith(names);
  for (const name of names) {
    MaxLength(MAX_LENGTH)(Model.prototype, name);
    Required()(Model.prototype, name);
  }
  return Model;
}

export const modelForms: Contender = {
  component: ModelFormsPage,
  prepare(names) {
    // A form never changes its instance. Like the hand-written form's values, it exists beforehand.
    const model = new (modelClass(names))();
    return (injector) => {
      const form = injector.get(ModelFormFactory).create(model);
      return { inputs: { form }, values: () => form.toModel(), valid: () => form.valid };
    };
  },
};
