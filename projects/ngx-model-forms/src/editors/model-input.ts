import { Directive, effect, ElementRef, inject, input } from '@angular/core';
import { COMPOSITION_BUFFER_MODE } from '@angular/forms';
import { ariaOf, attributeWriter } from '../editor/field-attributes';
import type { FieldView } from '../editor/field-view';
import type { ModelField } from '../editor/model-field';
import { enter } from '../forms/user-input';
import { DateFormat, draftOf, isNumeric, notationOf, textOf } from './notation';

function inputTypeOf(field: FieldView, notation: string): string {
  if (notation) return isNumeric(notation) ? 'text' : notation.replace('datetime', '$&-local');
  const names = [field.hint(), field.metadata.dataType];
  return names.find((name) => /^(text|password|email|tel|url)$/.test(name)) ?? 'text';
}

/**
 * Binds an `<input>` or a `<textarea>` to a field, as the built-in editors are bound: numbers and
 * dates, input methods, `updateOn` and ARIA.
 */
@Directive({
  selector: 'input[modelInput], textarea[modelInput]',
  exportAs: 'modelInput',
  host: {
    '(input)': 'read()',
    '(blur)': 'leave()',
    '(compositionstart)': 'composing = true',
    '(compositionend)': 'composing = false; read()',
  },
})
export class ModelInput<V = unknown> {
  /** The editor's field. */
  readonly field = input.required<ModelField<V>>();
  /** Makes a `date` field a text box that is written and read in this way. */
  readonly dateFormat = input<DateFormat>();

  /** @internal */
  protected composing = false;
  private readonly element: HTMLInputElement = inject(ElementRef).nativeElement;
  private readonly buffers = inject(COMPOSITION_BUFFER_MODE, { optional: true });

  constructor() {
    const { element } = this;
    const write = attributeWriter(element);
    // Text that was typed into a server-rendered page before the app started.
    let early = element.hasAttribute('id') && element.value !== element.defaultValue;
    if (early) {
      queueMicrotask(() => {
        early = false;
        this.read();
      });
    }
    effect(() => {
      const { view: field } = this;
      const notation = notationOf(field);
      const dates = this.dateFormat();
      const type = dates ? 'text' : inputTypeOf(field, notation);
      const { typed, unreadable, draft, value, control, key } = field.state;
      write({
        type: element.tagName === 'INPUT' && type,
        ...ariaOf(field),
        name: String(key),
        inputmode:
          notation === 'integer'
            ? 'numeric'
            : isNumeric(notation)
              ? 'decimal'
              : /email|tel|url/.test(type) && type,
        placeholder: field.word('prompt'),
        readonly: field.readOnly() && 'readonly',
        disabled: control.disabled && 'disabled',
        'aria-busy': control.pending && 'true',
      });
      // A browser sends no input event for a date that is only partly filled in.
      if (notation) element.onkeyup = type === 'text' ? null : () => this.readIfChanged();

      const locale = notation && field.locale();
      const asTyped = typed && (typed.locale === locale || (draft ?? { unreadable }).unreadable);
      const text = asTyped
        ? typed.text
        : textOf(draft ? draft.value : value, notation, locale, dates);
      if (
        !early &&
        (element.value !== text || (notation && !typed && element.validity?.badInput))
      ) {
        element.value = text;
      }
    });
  }

  private get view(): FieldView {
    return this.field() as unknown as FieldView;
  }

  /** Puts text in the box as if the user had typed it, as a date picker does. */
  type(text: string): void {
    this.element.value = text;
    this.read();
  }

  /** @internal */
  protected read(): void {
    const { view: field, element } = this;
    const text = element.value;
    const draft = draftOf(field, text, !!element.validity?.badInput, this.dateFormat());
    // As in Angular: Android keyboards compose every word, so there composed text counts at once.
    const hold = this.composing && (this.buffers ?? !/android \d/i.test(navigator.userAgent));
    enter(field.node, draft, { text, locale: notationOf(field) && field.locale() }, hold);
  }

  private readIfChanged(): void {
    const { draft, unreadable } = this.view.node;
    const { validity, value } = this.element;
    const known = !!(draft ?? { unreadable }).unreadable;
    if (validity.badInput ? !known : known && !value) this.read();
  }

  /** @internal */
  protected leave(): void {
    const { composing } = this;
    this.composing = false;
    if (composing) this.read();
    else this.readIfChanged();
    this.view.markAsTouched();
  }
}
