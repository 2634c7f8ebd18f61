import { Signal } from '@angular/core';
import { PropertyMetadata, ValidationIssue } from 'ngx-model-forms/model';
import { ModelControl } from '../forms/model-form';

/** What an editor or a field wrapper gets as its `field` input. */
export interface ModelField<V = unknown> {
  readonly control: ModelControl<V>;
  /** The property's metadata, from the runtime class. Reading it is tracked. */
  readonly metadata: PropertyMetadata;
  /** The id for the input. The label points to it. */
  readonly id: string;
  /** True where something else shows the label, help and errors. */
  readonly bare: boolean;
  /** The value, including what the user has entered and `updateOn` still holds back. */
  readonly value: Signal<V>;
  readonly label: Signal<string>;
  readonly description: Signal<string>;
  readonly prompt: Signal<string>;
  /** The errors and warnings to show now. */
  readonly issues: Signal<readonly ValidationIssue[]>;
  /** The messages of `issues`. */
  readonly messages: Signal<readonly string[]>;
  /** Whether an error shows now: the value for `aria-invalid`. */
  readonly invalid: Signal<boolean>;
  readonly required: Signal<boolean>;
  readonly disabled: Signal<boolean>;
  readonly readOnly: Signal<boolean>;
  readonly touched: Signal<boolean>;
  readonly pending: Signal<boolean>;
  /** The ids of the help and messages that are on the page: the value for `aria-describedby`. */
  readonly describedBy: Signal<string | null>;
  /** The lower-case name that the editor was picked by. Empty if it was picked by class. */
  readonly hint: Signal<string>;
  /** The parameters of `@UIHint`. */
  readonly params: Signal<Readonly<Record<string, unknown>>>;
  readonly locale: Signal<string>;
  /** Enters a value as the user: it marks the control dirty, and follows `updateOn`. */
  setValue(value: V): void;
  /** Says that the user has left the field. */
  markAsTouched(): void;
  /** Words a text of the editor's own, through `withMessages` and `withTranslator`. */
  text(name: string, fallback: string, params?: Readonly<Record<string, unknown>>): string;
}

/**
 * What an editor shows by itself, as its `static readonly layout`: with `group`, its own legend;
 * with `complete`, label, help and errors (both unless `field.bare`); with `none`, nothing at all.
 */
export type EditorLayout = 'group' | 'complete' | 'none';
