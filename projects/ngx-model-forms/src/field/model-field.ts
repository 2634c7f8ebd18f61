import { Signal, TemplateRef, Type } from '@angular/core';
import { PropertyMetadata, Rule, Severity, ValidationIssue } from 'ngx-model-forms/private';
import { ModelControl } from 'ngx-model-forms/reactive';

/**
 * What an editor or a field wrapper gets as its `field` input: all that a view needs of a form.
 * `control` is the one member that depends on reactive forms. Only the library implements it, and a
 * release may add members.
 */
export interface ModelField<V = unknown> {
  /** The Angular control. An editor enters values with `setValue`, not through this. */
  readonly control: ModelControl<V>;
  /** The property's metadata, from the runtime class. Reading it is tracked. */
  readonly metadata: PropertyMetadata;
  /** The id for the input. The label points to it. */
  readonly id: string;
  /** True where something else shows the label, help and errors. */
  readonly bare: boolean;
  /** The value, including what the user has entered and `updateOn` still holds back. Under `@Convert`, it is of the data type. */
  readonly value: Signal<V>;
  /** The label, translated. */
  readonly label: Signal<string>;
  /** The help. Empty if there is none. */
  readonly description: Signal<string>;
  /** The placeholder. Empty if there is none. */
  readonly prompt: Signal<string>;
  /** The legend that `@Display({ group })` puts it under. Empty if there is none. */
  readonly group: Signal<string>;
  /** The text before the input. Empty if there is none. */
  readonly prefix: Signal<string>;
  /** The text after the input. Empty if there is none. */
  readonly suffix: Signal<string>;
  /** What `@Attributes` gives the input. Null stands for none. */
  readonly attributes: Signal<Readonly<Record<string, string | null>>>;
  /** Those of the property's rules that make it invalid if they fail now. An input may enforce them. */
  readonly rules: Signal<readonly Rule[]>;
  /** The least and the greatest value that the `@Range` rules in force allow. */
  readonly range: Signal<{ readonly min?: number | Date; readonly max?: number | Date }>;
  /** The errors and warnings to show now. */
  readonly issues: Signal<readonly ValidationIssue[]>;
  /** The messages of `issues`. */
  readonly messages: Signal<readonly string[]>;
  /** The lines to show under the field: its messages, and one while it is being checked. */
  readonly notes: Signal<readonly { readonly text: string; readonly kind: Severity | 'pending' }[]>;
  /**
   * `issues`, with those of every field inside, and paths that start here. `fields` leads from a
   * child down to the field that shows the issue, and is empty for this field's own.
   */
  readonly allIssues: Signal<
    readonly (ValidationIssue & { readonly fields: readonly ModelField[] })[]
  >;
  /** Whether an error shows now: the value for `aria-invalid`. */
  readonly invalid: Signal<boolean>;
  /** Whether a `required` rule is in force now. */
  readonly required: Signal<boolean>;
  /** Whether the control is disabled. */
  readonly disabled: Signal<boolean>;
  /** Whether `@ReadOnly` holds, here or above. */
  readonly readOnly: Signal<boolean>;
  /** Whether `@Hidden` holds, here or above. A hidden field renders as nothing. */
  readonly hidden: Signal<boolean>;
  /** Whether the control is touched. */
  readonly touched: Signal<boolean>;
  /** Whether an asynchronous check is open. */
  readonly pending: Signal<boolean>;
  /** The ids of the help and messages that are on the page: the value for `aria-describedby`. */
  readonly describedBy: Signal<string | null>;
  /** The lower-case name that the editor was picked by. Empty if it was picked by class. */
  readonly hint: Signal<string>;
  /** The parameters of `@UIHint`. */
  readonly params: Signal<Readonly<Record<string, unknown>>>;
  /** The locale of numbers and dates. */
  readonly locale: Signal<string>;
  /** The fields of an object, hidden ones too, or a list's rows. Each lasts as long as its control. */
  readonly children: Signal<readonly ModelField[]>;
  /** The component that was picked to edit it, and its layout. Neither is set while it loads. */
  readonly editor: Signal<{ readonly component?: Type<unknown>; readonly layout?: EditorLayout }>;
  /** The component that goes around the editor. Undefined if none does, or the field is hidden. */
  readonly wrapper: Signal<Type<unknown> | undefined>;
  /** Enters a value as the user: it marks the control dirty, and follows `updateOn`. */
  setValue(value: V): void;
  /** Says that the user has left the field. */
  markAsTouched(): void;
  /** Moves the focus to its input, or to the first one inside it, after the form's `reveal`. */
  focus(): void;
  /** What `withClasses` adds to an element with these class names, the most specific first. Tracked. */
  classes(...names: string[]): string;
  /** The template that `*modelEditor` was given in place of the label or the help. Its `let field` is this. Tracked. */
  template(part: 'label' | 'description'): TemplateRef<unknown> | undefined;
  /** Words a text of the editor's own, through `withMessages` and `withTranslator`. */
  text(name: string, fallback: string, params?: Readonly<Record<string, unknown>>): string;
}

/**
 * What an editor shows by itself, as its `static readonly layout`: with `group`, its own legend;
 * with `complete`, label, help and errors (both unless `field.bare`); with `none`, nothing at all.
 */
export type EditorLayout = 'group' | 'complete' | 'none';
