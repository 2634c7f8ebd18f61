import { ChangeDetectionStrategy, Component, input, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FieldTree, FormRoot } from '@angular/forms/signals';
import { ModelEditor, ModelValidationSummary } from 'ngx-model-forms';
import { modelForm, SignalFormOptions } from 'ngx-model-forms/signals';
import { show } from '../page';

@Component({
  selector: 'model-test-signal-form',
  imports: [FormRoot, ModelEditor, ModelValidationSummary],
  template: `
    <form [formRoot]="form()">
      <ng-container *modelEditor="form()" />
      <model-validation-summary [form]="form()" />
      <button type="submit">Save</button>
    </form>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SignalFormHost {
  readonly form = input.required<FieldTree<object>>();
}

export function open<T extends object>(instance: T, options?: SignalFormOptions<T>) {
  const model = signal(instance);
  return { model, form: TestBed.runInInjectionContext(() => modelForm(model, options)) };
}

export async function openPage<T extends object>(instance: T, options?: SignalFormOptions<T>) {
  const opened = open(instance, options);
  return { ...opened, page: await show(SignalFormHost, { form: opened.form }) };
}

/** `kind: message` for each error at or below a field. */
export const errorsIn = (field: () => { errorSummary(): { kind: string; message?: string }[] }) =>
  field()
    .errorSummary()
    .map(({ kind, message }) => `${kind}: ${message}`);

/** The path of each symbol on any object in a value. */
export function symbolsIn(value: unknown, path = '', seen = new Set<unknown>()): string[] {
  if (!value || typeof value !== 'object' || seen.has(value)) return [];
  seen.add(value);
  return [
    ...Object.getOwnPropertySymbols(value).map((symbol) => `${path}/${String(symbol)}`),
    ...Object.entries(value).flatMap(([key, part]) => symbolsIn(part, `${path}/${key}`, seen)),
  ];
}
