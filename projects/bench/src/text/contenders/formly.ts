import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { FormGroup, ReactiveFormsModule } from '@angular/forms';
import {
  FieldType,
  FieldTypeConfig,
  FormlyAttributes,
  FormlyFieldConfig,
  FormlyForm,
  FormlyFormBuilder,
  FormlyValidationMessage,
  provideFormlyCore,
} from '@ngx-formly/core';
import { Built, Contender, MAX_LENGTH, valuesFor } from '../contender';

@Component({
  selector: 'app-formly-input',
  imports: [ReactiveFormsModule, FormlyAttributes, FormlyValidationMessage],
  template: `
    <label [for]="id">{{ props.label }}</label>
    <input [formControl]="formControl" [formlyAttributes]="field" />
    @if (showError) {
      <formly-validation-message [field]="field" />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class FormlyInput extends FieldType<FieldTypeConfig> {}

export const formlyProviders = provideFormlyCore({
  types: [{ name: 'input', component: FormlyInput }],
  validationMessages: [
    { name: 'required', message: 'is required' },
    { name: 'maxLength', message: 'must have at most 20 characters' },
  ],
});

@Component({
  selector: 'app-formly',
  imports: [ReactiveFormsModule, FormlyForm],
  template:
    '<form [formGroup]="form()"><formly-form [form]="form()" [fields]="fields()" [model]="model()" /></form>',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class FormlyPage {
  readonly form = input.required<FormGroup>();
  readonly fields = input.required<FormlyFieldConfig[]>();
  readonly model = input.required<object>();
}

function configure(
  names: readonly string[],
): Built & { inputs: { form: FormGroup; fields: FormlyFieldConfig[]; model: object } } {
  const form = new FormGroup({});
  const fields = names.map((key) => ({
    key,
    type: 'input',
    props: { label: key, required: true, maxLength: MAX_LENGTH },
  }));
  return {
    inputs: { form, fields, model: valuesFor(names) },
    values: () => form.value,
    valid: () => form.valid,
  };
}

/** `<formly-form>` builds the controls as it renders. */
export const formly: Contender = {
  component: FormlyPage,
  prepare: (names) => () => configure(names),
};

/** The same builder that `<formly-form>` calls, without a view. */
export const formlyUnrendered: Contender = {
  component: FormlyPage,
  prepare: (names) => (injector) => {
    const built = configure(names);
    const { form, fields, model } = built.inputs;
    injector.get(FormlyFormBuilder).buildForm(form, fields, model, {});
    return built;
  },
};
