import { ChangeDetectionStrategy, Component, Injector, input, signal } from '@angular/core';
import {
  FieldTree,
  form,
  FormField,
  FormRoot,
  hidden,
  maxLength,
  min,
  required,
  SchemaPathTree,
} from '@angular/forms/signals';
import { MixedField, OPTIONS, VALUES } from '../src/mixed/fields';

/** The fields' values have several types, which a template that loops over them cannot know. */
type Values = Record<string, string>;

function addRules(path: SchemaPathTree<Values>, { name, kind, previous }: MixedField): void {
  if (kind === 'flag') return;
  if (kind === 'money') return min(path[name] as never, 0, { message: 'must be at least 0' });
  required(path[name], { message: 'is required' });
  if (kind === 'text') maxLength(path[name], 20, { message: 'must have at most 20 characters' });
  if (kind === 'detail') hidden(path[name], { when: ({ valueOf }) => !valueOf(path[previous]) });
}

export function handWrittenForm(
  fields: readonly MixedField[],
  injector: Injector,
): FieldTree<Values> {
  const values = Object.fromEntries(fields.map(({ name, kind }) => [name, VALUES[kind]]));
  return form(signal(values as Values), (path) => fields.forEach((it) => addRules(path, it)), {
    injector,
  });
}

/** It has the library's class names, so that the browser has the same styles to lay out. */
@Component({
  selector: 'app-hand-written',
  imports: [FormField, FormRoot],
  template: `
    <form [formRoot]="form()">
      @for (it of fields(); track it) {
        @let name = it.name;
        @let field = form()[name];
        @if (!field().hidden()) {
          <div class="mf-field">
            <label class="mf-label" [for]="name">{{ name }}</label>
            @switch (it.kind) {
              @case ('select') {
                <select class="mf-input" [id]="name" [formField]="field">
                  @for (option of options; track option) {
                    <option [value]="option">{{ option }}</option>
                  }
                </select>
              }
              @case ('date') {
                <input class="mf-input" type="date" [id]="name" [formField]="field" />
              }
              @case ('money') {
                <input class="mf-input" type="number" [id]="name" [formField]="asNumber(field)" />
              }
              @case ('flag') {
                <input
                  class="mf-checkbox"
                  type="checkbox"
                  [id]="name"
                  [formField]="asFlag(field)"
                />
              }
              @default {
                <input class="mf-input" [id]="name" [formField]="field" />
              }
            }
            @if (field().touched() && field().invalid()) {
              <div class="mf-error">{{ name }} {{ field().errors()[0].message }}</div>
            }
          </div>
        }
      }
    </form>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class HandWrittenPage {
  readonly form = input.required<FieldTree<Values>>();
  readonly fields = input.required<readonly MixedField[]>();
  protected readonly options = OPTIONS;
  protected readonly asNumber = (field: unknown): FieldTree<number> => field as FieldTree<number>;
  protected readonly asFlag = (field: unknown): FieldTree<boolean> => field as FieldTree<boolean>;
}
