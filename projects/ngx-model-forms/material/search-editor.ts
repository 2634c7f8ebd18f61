import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  DOCUMENT,
  ElementRef,
  inject,
  viewChild,
} from '@angular/core';
import { MatAutocompleteModule, MatAutocompleteTrigger } from '@angular/material/autocomplete';
import { MatChipsModule } from '@angular/material/chips';
import { MatFormFieldModule } from '@angular/material/form-field';
import { MatInput } from '@angular/material/input';
import { Choice, injectSearch, ModelAttributes, ModelDescription } from 'ngx-model-forms';
import { FieldText } from 'ngx-model-forms/private/fields';
import { takeSearchKey } from 'ngx-model-forms/private/lazy-fields';
import { FormFieldEditor, MaterialState } from './form-field-editor';

/** One choice, found by typing. For a list: its texts or choices as chips, and a box to add more. */
@Component({
  selector: 'model-material-search-editor',
  imports: [
    FieldText,
    MatAutocompleteModule,
    MatChipsModule,
    MatFormFieldModule,
    MatInput,
    MaterialState,
    ModelAttributes,
    ModelDescription,
  ],
  templateUrl: './search-editor.html',
  styleUrl: './editor.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MaterialSearchEditor extends FormFieldEditor {
  static readonly likeBuiltIn = true;
  protected readonly search = injectSearch(this.field);
  private readonly box = viewChild.required<ElementRef<HTMLInputElement>>('box');
  private readonly trigger = viewChild.required(MatAutocompleteTrigger);

  private readonly document = inject(DOCUMENT);

  /** A press anywhere on the panel, also on its padding, must leave the focus in the box. */
  private readonly keepFocus = (event: Event): void => {
    const panel = this.trigger().autocomplete.panel?.nativeElement;
    if (event.composedPath().includes(panel)) event.preventDefault();
  };

  /** The trigger writes this to the box when an option is picked, before the pick is known. */
  protected readonly textFor = (): string => this.search.text();

  constructor() {
    super();
    afterRenderEffect({ write: () => this.showText() });
    inject(DestroyRef).onDestroy(() => this.stopKeepingFocus());
  }

  /** Material makes the panel itself, and has no output for its events. */
  protected startKeepingFocus(): void {
    this.document.addEventListener('mousedown', this.keepFocus, true);
  }

  protected paste(event: ClipboardEvent): void {
    this.search.paste(event);
    this.showText();
  }

  /** No choice stands for the line that offers another try. */
  protected pick(choice: Choice | undefined): void {
    if (choice) {
      this.search.pick(choice);
      return this.showText();
    }
    this.search.retry();
    queueMicrotask(() => this.trigger().openPanel());
  }

  /** Before Material's own listeners, while the panel is as the user saw it. */
  protected press(event: KeyboardEvent): void {
    const { key, isComposing } = event;
    const trigger = this.trigger();
    const isOpen = trigger.panelOpen;
    const isForPanel = isOpen && (key === 'Escape' || (key === 'Enter' && !!trigger.activeOption));
    if (isComposing || this.field().readOnly() || isForPanel) return;
    const list = { isOpen, close: () => this.close() };
    if (takeSearchKey(key, this.field(), this.search, list)) event.preventDefault();
  }

  protected leave(): void {
    this.stopKeepingFocus();
    this.search.settle();
    this.close();
    this.field().markAsTouched();
  }

  private stopKeepingFocus(): void {
    this.document.removeEventListener('mousedown', this.keepFocus, true);
  }

  private close(): void {
    this.trigger().closePanel();
    this.showText();
  }

  /** Typing and its end may both come before a render, so that no binding sees a change. */
  private showText(): void {
    const box = this.box().nativeElement;
    const text = this.search.text();
    if (box.value !== text) box.value = text;
  }
}
