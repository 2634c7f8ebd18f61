import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { FormGroup, ReactiveFormsModule } from '@angular/forms';
import { annotate, MaxLength, ModelFormFactory, ModelFormsModule, Required } from 'ngx-model-forms';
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
  const rules = names.map((name) => [name, [Required(), MaxLength(MAX_LENGTH)]]);
  return annotate(classWith(names), Object.fromEntries(rules));
}

export const modelForms: Contender = {
  component: ModelFormsPage,
  prepare(names) {
    const Model = modelClass(names);
    return (injector) => {
      const form = injector.get(ModelFormFactory).create(new Model());
      return { inputs: { form }, values: () => form.toModel(), valid: () => form.valid };
    };
  },
};
