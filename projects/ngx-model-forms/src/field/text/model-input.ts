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
import { isNumericType, isTemporalType } from 'ngx-model-forms/private';
import { FieldNode, focusedNear, presenceOf } from 'ngx-model-forms/private/core';
import { Field, libraryField } from '../field';
import { ariaOf, attributeWriter } from '../field-attributes';
import { isDisabled } from '../field-state';
import { currentValueOf, inAppType } from '../field-value';
import { ModelField } from '../model-field';
import { waitsForRelease } from '../pressing';
import { boxAttributesOf, holdsParts, inputTypeOf } from './input-attributes';
import {
  DateFormat,
  Notation,
  notationOf,
  readBox,
  readFormatted,
  TextFormat,
  textOf,
} from './notation';
import { lengthOfMatch, restingTextOf } from './resting-text';

const EVENTS = ['input', 'focus', 'blur', 'compositionstart', 'compositionend'];

/**
 * The locale that a box's text is in. Plain text has none, so its box does not follow a change of
 * locale.
 */
function localeFor(field: Field, notation: Notation | undefined): string {
  return notation ? field.scope.config.locale() : '';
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
  /** Has the value written and read in this way, whatever its data type. */
  readonly textFormat = input<TextFormat>();

  private readonly element: HTMLInputElement = inject(ElementRef).nativeElement;
  private readonly buffers = inject(COMPOSITION_BUFFER_MODE, { optional: true });
  private readonly writeBox = attributeWriter(this.element);
  // A second writer, as spreading both sets of attributes into one object is slow.
  private readonly writeAria = attributeWriter(this.element);
  private readonly listener = (event: Event): void => this.handle(event);
  private composing = false;
  /** Whether the user is in the box. At other times, money and percentages are formatted. */
  private editing = false;
  /** Whether the last blur was only that of the window, so that the user comes back to type on. */
  private keptFocus = false;
  private destroyed = false;
  /** Set until text that was typed into a server-rendered page before the app started is read. */
  private hasEarlyText = false;
  /** The text that code last put in the box. It decides the box's type, which typing must not. */
  private given = '';
  /** The node whose presence on the page has this element. */
  private node?: FieldNode;
  private takeOffPage?: () => void;

  constructor() {
    // A host listener would have Angular check the template of every other field on each keystroke.
    for (const type of EVENTS) this.element.addEventListener(type, this.listener);
    this.keepEarlyText();
    effect(() => this.render());
  }

  ngOnDestroy(): void {
    this.destroyed = true;
    for (const type of EVENTS) this.element.removeEventListener(type, this.listener);
    this.element.onkeyup = null;
    this.belongTo(undefined);
  }

  /** Puts text in the box as if the user had typed it, as a date picker does. */
  type(text: string): void {
    this.element.value = text;
    this.read({ finished: true });
  }

  /** Whether the box takes no typing: the field is read-only, or a `@Value` that shows as JSON. */
  isReadOnly(): boolean {
    const { ownField: field } = this;
    return field.node.readOnly || (!this.textFormat() && holdsParts(field));
  }

  private get notation(): Notation | undefined {
    return this.textFormat() ? undefined : notationOf(this.ownField);
  }

  private get ownField(): Field {
    return libraryField('modelInput', this.field());
  }

  private keepEarlyText(): void {
    const { element } = this;
    const isServerRendered = element.hasAttribute('id');
    if (!isServerRendered || element.value === element.defaultValue) return;
    this.hasEarlyText = true;
    queueMicrotask(() => {
      this.hasEarlyText = false;
      if (!this.destroyed) this.read({ finished: true });
    });
  }

  private render(): void {
    const { ownField: field, element, notation } = this;
    const text = this.textToShow(field, notation);
    const { typed } = field.node.input;
    if (!typed) this.given = text;
    const { given } = this;
    const type = this.dateFormat() ? 'text' : inputTypeOf(field, notation, given);
    this.writeBox(
      boxAttributesOf(field, { notation, type, given, isReadOnly: this.isReadOnly() }, element),
    );
    this.writeAria(ariaOf(field));
    this.belongTo(field.node);
    // A browser sends no input event for a date that is only partly filled in.
    if (notation) element.onkeyup = type === 'text' ? null : () => this.readIfChanged();

    if (this.hasEarlyText) return;
    // A partly filled date input has an empty `value` too, so only setting that again clears it.
    const showsOldPartialDate = !!notation && !typed && element.validity?.badInput;
    if (element.value !== text || showsOldPartialDate) element.value = text;
  }

  /** What the user typed, unless code has set the value since, or another locale writes it now. */
  private textToShow(field: Field, notation: Notation | undefined): string {
    const { input } = field.node;
    const { typed } = input;
    // The resting text is worked out also while the user is in the box, so that its signals stay
    // tracked.
    const resting = isNumericType(notation) ? restingTextOf(field, notation) : undefined;
    if (resting !== undefined && (!this.editing || field.node.readOnly)) return resting;
    const locale = localeFor(field, notation);
    // Unreadable text does not keep a disabled field from being saved, so that shows its value.
    if (typed && (input.isUnreadable ? !isDisabled(field.node) : typed.locale === locale))
      return typed.text;
    const value = currentValueOf(field);
    const format = this.textFormat();
    if (format) return format.format(value);
    if (value && holdsParts(field)) return JSON.stringify(value);
    return textOf(value, notation, locale, this.dateFormat());
  }

  private belongTo(node: FieldNode | undefined): void {
    if (node === this.node) return;
    this.takeOffPage?.();
    this.takeOffPage = node && presenceOf(node).addElement(this.element);
    this.node = node;
  }

  private read({ finished }: { finished: boolean }): void {
    const { ownField: field, element } = this;
    const text = element.value;
    const partial = !!element.validity?.badInput;
    const format = this.textFormat();
    const entered = format
      ? readFormatted(format, text)
      : readBox(field, { text, partial, finished, dates: this.dateFormat() });
    const typed = { text, locale: localeFor(field, this.notation), isFinished: finished };
    field.node.enter(inAppType(field.node, entered), {
      typed,
      isDeferred: this.composing && this.buffersComposition(),
    });
  }

  /** As in Angular: Android keyboards compose every word, so there composed text counts at once. */
  private buffersComposition(): boolean {
    return this.buffers ?? !/android \d/i.test(navigator.userAgent);
  }

  /** Reads a date box that has become partly filled, or has been emptied, without an event. */
  private readIfChanged(): void {
    if (this.textFormat()) return;
    const { validity, value } = this.element;
    const { isUnreadable } = this.ownField.node.input;
    const becamePartial = validity.badInput && !isUnreadable;
    const becameEmpty = !validity.badInput && isUnreadable && !value;
    if (becamePartial || becameEmpty) this.read({ finished: false });
  }

  private handle({ type }: Event): void {
    const { isDestroyed, injector } = this.ownField.scope;
    if (isDestroyed()) return;
    try {
      switch (type) {
        case 'focus':
          return this.beginEditing();
        case 'blur':
          return this.leave();
        case 'compositionstart':
          this.composing = true;
          return;
        case 'compositionend':
          this.composing = false;
          return this.read({ finished: false });
        default:
          this.editing = true;
          return this.read({ finished: false });
      }
    } catch (error) {
      injector.get(ErrorHandler).handleError(error);
    }
  }

  private leave(): void {
    const wasComposing = this.composing;
    this.composing = false;
    if (wasComposing || this.readsNowThatItIsLeft()) this.read({ finished: true });
    else this.readIfChanged();
    this.keptFocus = focusedNear(this.element) === this.element;
    this.setEditing(false);
    this.field().markAsTouched();
  }

  private beginEditing(): void {
    const { element } = this;
    // A click puts its caret into the text that the user aimed at, which must stay until then.
    if (waitsForRelease(this.ownField.scope, () => this.editAtCaret(), element)) return;
    // New text ends the selection that a Tab or `select()` made.
    if (this.setEditing(true) && !this.keptFocus) element.select();
  }

  private editAtCaret(): void {
    const { element } = this;
    const { value: formatted, selectionStart, selectionEnd } = element;
    if (focusedNear(element) !== element || !this.setEditing(true)) return;
    const inPlainText = (position: number | null): number =>
      lengthOfMatch(element.value, formatted.slice(0, position ?? 0));
    element.setSelectionRange(inPlainText(selectionStart), inPlainText(selectionEnd));
  }

  /** Swaps a number's formatted text and its plain one, at once, as the next key may follow. Returns whether they differ. */
  private setEditing(editing: boolean): boolean {
    const { ownField: field, element, notation } = this;
    this.editing = editing;
    if (!isNumericType(notation) || this.hasEarlyText) return false;
    const text = this.textToShow(field, notation);
    if (text === element.value) return false;
    element.value = text;
    return true;
  }

  /** A date with an early year is unreadable only for as long as it may be half typed. */
  private readsNowThatItIsLeft(): boolean {
    const { ownField: field } = this;
    const text = this.element.value;
    if (!text || !field.node.input.isUnreadable || this.dateFormat()) return false;
    const content = { text, partial: false, finished: true };
    return isTemporalType(this.notation) && !readBox(field, content).unreadable;
  }
}
