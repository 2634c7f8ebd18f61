import {
  Directive,
  effect,
  ElementRef,
  ErrorHandler,
  inject,
  input,
  OnDestroy,
} from '@angular/core';
import { COMPOSITION_BUFFER_MODE } from '@angular/forms';
import { ariaOf, attributeWriter } from '../editor/field-attributes';
import { FieldView } from '../editor/field-view';
import { ModelField } from '../editor/model-field';
import { ModelNode } from '../forms/node';
import { enter } from '../forms/user-input';
import { stepFor } from './date-notation';
import { DateFormat, draftOf, isNumeric, notationOf, textOf } from './notation';

const TEXT_TYPES = ['text', 'password', 'email', 'tel', 'url'];
const TRIMMING_TYPES = ['email', 'url'];
const EVENTS = ['input', 'blur', 'compositionstart', 'compositionend'];

function inputTypeOf(field: FieldView, notation: string, text: string): string {
  if (notation) return isNumeric(notation) ? 'text' : notation.replace('datetime', '$&-local');
  const names = [field.hint(), field.metadata.dataType];
  const type = names.find((name) => TEXT_TYPES.includes(name)) ?? 'text';
  // Such a box would hide a space at either end, which the value would still have.
  return TRIMMING_TYPES.includes(type) && text !== text.trim() ? 'text' : type;
}

/**
 * Binds an `<input>` or a `<textarea>` to a field, as the built-in editors are bound: numbers and
 * dates, input methods, `updateOn` and ARIA.
 */
@Directive({
  selector: 'input[modelInput], textarea[modelInput]',
  exportAs: 'modelInput',
})
export class ModelInput<V = unknown> implements OnDestroy {
  /** The editor's field. */
  readonly field = input.required<ModelField<V>>();
  /** Makes a `date` field a text box that is written and read in this way. */
  readonly dateFormat = input<DateFormat>();

  private composing = false;
  private destroyed = false;
  private node?: ModelNode;
  /** The text that code last put in the box. It decides the box's type, which typing must not. */
  private given = '';
  private readonly listener = (event: Event): void => this.handle(event);
  private readonly element: HTMLInputElement = inject(ElementRef).nativeElement;
  private readonly buffers = inject(COMPOSITION_BUFFER_MODE, { optional: true });

  constructor() {
    const { element } = this;
    const isInput = element.tagName === 'INPUT';
    const write = attributeWriter(element);
    // A second writer, as spreading both sets of attributes into one object is slow.
    const writeAria = attributeWriter(element);
    // A host listener would have Angular check the template of every other field on each keystroke.
    for (const type of EVENTS) element.addEventListener(type, this.listener);
    // Text that was typed into a server-rendered page before the app started.
    let early = element.hasAttribute('id') && element.value !== element.defaultValue;
    if (early) {
      queueMicrotask(() => {
        early = false;
        if (!this.destroyed) this.read({ finished: true });
      });
    }
    effect(() => {
      const { view: field } = this;
      const notation = notationOf(field);
      const dates = this.dateFormat();
      const node = field.state;
      const { typed, unreadable, draft, value, control } = node;
      const locale = notation && field.locale();
      const asTyped = typed && (typed.locale === locale || (draft ?? { unreadable }).unreadable);
      const text = asTyped
        ? typed.text
        : textOf(draft ? draft.value : value, notation, locale, dates);
      if (!typed) this.given = text;
      const type = dates ? 'text' : inputTypeOf(field, notation, this.given);
      node.host ??= element;
      if (node.parent?.kind === 'list') node.track('position');
      write({
        type: isInput && type,
        name: String(node.key),
        step: type.includes('time') && stepFor(this.given),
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
      writeAria(ariaOf(field));
      this.node = node;
      // A browser sends no input event for a date that is only partly filled in.
      if (notation) element.onkeyup = type === 'text' ? null : () => this.readIfChanged();

      if (
        !early &&
        (element.value !== text || (notation && !typed && element.validity?.badInput))
      ) {
        element.value = text;
      }
    });
  }

  ngOnDestroy(): void {
    this.destroyed = true;
    for (const type of EVENTS) this.element.removeEventListener(type, this.listener);
    this.element.onkeyup = null;
    if (this.node?.host === this.element) this.node.host = undefined;
  }

  private get view(): FieldView {
    return this.field() as unknown as FieldView;
  }

  /** Puts text in the box as if the user had typed it, as a date picker does. */
  type(text: string): void {
    this.element.value = text;
    this.read({ finished: true });
  }

  private read({ finished } = { finished: false }): void {
    const { view: field, element } = this;
    const text = element.value;
    const partial = !!element.validity?.badInput;
    const draft = draftOf(field, { text, partial, finished, dates: this.dateFormat() });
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

  private handle({ type }: Event): void {
    if (this.view.scope.destroyRef.destroyed) return;
    try {
      if (type === 'blur') return this.leave();
      if (type !== 'input') this.composing = type === 'compositionstart';
      if (type !== 'compositionstart') this.read();
    } catch (error) {
      this.view.scope.injector.get(ErrorHandler).handleError(error);
    }
  }

  private leave(): void {
    const { composing } = this;
    this.composing = false;
    if (composing || this.readsNowThatItIsLeft()) this.read({ finished: true });
    else this.readIfChanged();
    this.view.markAsTouched();
  }

  private readsNowThatItIsLeft(): boolean {
    const { view: field, element } = this;
    const { draft, unreadable } = field.node;
    if (!element.value || !(draft ? draft.unreadable : unreadable) || this.dateFormat())
      return false;
    const entry = { text: element.value, partial: false, finished: true };
    return !isNumeric(notationOf(field)) && !draftOf(field, entry).unreadable;
  }
}
