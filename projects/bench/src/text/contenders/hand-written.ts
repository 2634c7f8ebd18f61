import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { FormBuilder, FormGroup, ReactiveFormsModule, Validators } from '@angular/forms';
import { Contender, MAX_LENGTH } from '../contender';

@Component({
  selector: 'app-hand-written',
  imports: [ReactiveFormsModule],
  template: `
    <form [formGroup]="form()">
      @for (name of names(); track name) {
        @let control = form().controls[name];
        <div>
          <label [for]="name">{{ name }}</label>
          <input [id]="name" [formControlName]="name" />
          @if (control.touched && control.invalid) {
            <div>
              {{ name }}
              {{ control.hasError('required') ? 'is required' : 'must have at most 20 characters' }}
            </div>
          }
        </div>
      }
    </form>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class HandWrittenPage {
  readonly form = input.required<FormGroup>();
  readonly names = input.required<readonly string[]>();
}

export function handWrittenGroup(builder: FormBuilder, names: readonly string[]): FormGroup {
  const controls: Record<string, unknown> = {};
  for (const name of names) {
    controls[name] = ['ok', [Validators.required, Validators.maxLength(MAX_LENGTH)]];
  }
  return builder.group(controls);
}

export const handWritten: Contender = {
  component: HandWrittenPage,
  prepare: (names) => (injector) => {
    const form = handWrittenGroup(injector.get(FormBuilder), names);
    return { inputs: { form, names }, values: () => form.value, valid: () => form.valid };
  },
};
