import { ChangeDetectionStrategy, Component, input, signal } from '@angular/core';
import { FieldTree, form, FormField, maxLength, required } from '@angular/forms/signals';
import { Contender, MAX_LENGTH, valuesFor } from '../contender';

@Component({
  selector: 'app-signal-forms',
  imports: [FormField],
  template: `
    <form>
      @for (name of names(); track name) {
        @let field = tree()[name];
        <div>
          <label [for]="name">{{ name }}</label>
          <input [id]="name" [formField]="field" />
          @if (field().touched() && field().invalid()) {
            <div>{{ name }} {{ field().errors()[0].message }}</div>
          }
        </div>
      }
    </form>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class SignalFormsPage {
  readonly tree = input.required<FieldTree<Record<string, string>>>();
  readonly names = input.required<readonly string[]>();
}

export const signalForms: Contender = {
  component: SignalFormsPage,
  prepare: (names) => (injector) => {
    const model = signal(valuesFor(names));
    const tree = form(
      model,
      (path) => {
        for (const name of names) {
          required(path[name], { message: 'is required' });
          maxLength(path[name], MAX_LENGTH, { message: 'must have at most 20 characters' });
        }
      },
      { injector },
    );
    return { inputs: { tree, names }, values: model, valid: () => tree().valid() };
  },
};
