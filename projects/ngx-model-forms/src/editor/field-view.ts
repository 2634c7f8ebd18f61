import { computed, isSignal, Signal } from '@angular/core';
import { Validators } from '@angular/forms';
import { ValidationIssue, Wording } from 'ngx-model-forms/model';
import { Config } from '../config/config';
import {
  defaultsOf,
  describe,
  isError,
  Property,
  wordMessage,
  wordText,
} from 'ngx-model-forms/private';
import { findingsAt, issueOf, labelOf, Located } from '../forms/issues';
import { ModelNode } from '../forms/node';
import { rowSampleOf } from '../forms/plan';
import { enter, leave } from '../forms/user-input';
import { inherits, resolveFor, snapshotOf } from '../forms/values';
import { ModelField } from './model-field';
import { NEXT_ID, Scope } from './scope';

export function showsNow({ node, finding }: Located, { showErrors }: Config): boolean {
  return (
    finding.source === 'server' ||
    showErrors({ control: node.control, submitted: !!node.submitted })
  );
}

/** One line under a field. */
export interface Note {
  readonly text: string;
  readonly class: string;
}

const NONE: readonly never[] = [];
const PRESSED = ':is(button,a,label,[type=submit],[type=radio],[type=checkbox]):active';

/** The methods that `asModelField` turns into signals. */
const SIGNALS = [
  'value',
  'label',
  'description',
  'prompt',
  'messages',
  'invalid',
  'required',
  'disabled',
  'readOnly',
  'hidden',
  'touched',
  'pending',
  'describedBy',
  'hint',
  'params',
  'locale',
] as const;

/**
 * A node as it is shown in one place. Reading any of its facts is tracked. They start as plain
 * methods, as a signal for each would add a third to a text field's heap.
 */
export class FieldView {
  /** The errors and warnings to show now. */
  readonly issues: Signal<readonly ValidationIssue[]> = computed(() => {
    const shown = findingsAt(this.state)
      .filter((located) => showsNow(located, this.scope.config))
      .map((located) => issueOf(located, this.wording, this.node.form.root));
    return shown.length ? shown : NONE;
  });
  declare private held?: Signal<unknown>;

  constructor(
    readonly node: ModelNode,
    readonly scope: Scope,
  ) {}

  /** Turns the facts into signals, for a component or a template of the app's. */
  asModelField(): ModelField {
    if (!isSignal(this.value)) {
      for (const name of SIGNALS) this[name] = computed<unknown>(this[name].bind(this)) as never;
    }
    return this as unknown as ModelField;
  }

  /** The node, for reading its state reactively. */
  get state(): ModelNode {
    this.node.track('state');
    return this.node;
  }

  get wording(): Wording {
    return this.scope.config.wording();
  }

  get control(): ModelField['control'] {
    return this.node.control as ModelField['control'];
  }

  get metadata(): Property {
    this.node.track('metadata');
    return this.node.property ?? describe({ '': {} }).properties[0];
  }

  get id(): string {
    this.node.track('metadata');
    return (this.node.id ??= this.scope.injector.get(NEXT_ID)());
  }

  get bare(): boolean {
    return true;
  }

  /** Whether the library's own wrapper surrounds the editor, with its help and messages. */
  protected get wrapped(): boolean {
    return false;
  }

  value(): unknown {
    const { node } = this;
    const { draft, value } = this.state;
    if (draft) return draft.value;
    if (node.kind === 'value') return value ?? null;
    return (this.held ??= computed(() => (node.track('deep'), snapshotOf(node))))();
  }

  label(): string {
    return labelOf(this.node, this.wording);
  }

  description(): string {
    return this.word('description');
  }

  prompt(): string {
    return this.word('prompt');
  }

  word(part: 'description' | 'prompt' | 'group'): string {
    const text = this.metadata[part];
    return text ? wordText(this.wording, resolveFor(this.node, text)) : '';
  }

  messages(): readonly string[] {
    return this.issues().map(({ message }) => message);
  }

  /** The messages, and while a check of this field is open, a line that says so. */
  notes(): readonly Note[] {
    const { kind, checks, control } = this.state;
    const notes = this.issues().map((it) => ({ text: it.message, class: `mf-${it.severity}` }));
    if (control.pending && (kind === 'value' || checks?.size)) {
      notes.push({ text: this.text('pending', 'Checking…'), class: 'mf-pending' });
    }
    return notes.length ? notes : NONE;
  }

  invalid(): boolean {
    return this.issues().some(isError);
  }

  required(): boolean {
    return this.state.control.hasValidator(Validators.required);
  }

  disabled(): boolean {
    return this.state.control.disabled;
  }

  readOnly(): boolean {
    return this.inherits('readOnly');
  }

  hidden(): boolean {
    return this.inherits('hidden');
  }

  private inherits(flag: 'hidden' | 'readOnly'): boolean {
    for (let { node } = this; node.parent; node = node.parent) node.track('metadata');
    return inherits(this.node, flag);
  }

  touched(): boolean {
    return this.state.control.touched;
  }

  pending(): boolean {
    return this.state.control.pending;
  }

  describedBy(): string | null {
    const { parts } = this.state;
    const ids = [
      this.description() && (this.wrapped || parts?.description) && `${this.id}-description`,
      this.notes().length && (this.wrapped || parts?.errors) && `${this.id}-errors`,
    ];
    return ids.filter(Boolean).join(' ') || null;
  }

  hint(): string {
    return '';
  }

  params(): Readonly<Record<string, unknown>> {
    return resolveFor(this.node, this.metadata.hintParams) ?? {};
  }

  locale(): string {
    return this.scope.config.locale();
  }

  /** Whether a user may not change it now. */
  locked(): boolean {
    return this.disabled() || this.readOnly();
  }

  /** The class's initial value for this property. */
  get initial(): unknown {
    const { parent, key, loaded } = this.node;
    return parent?.kind === 'object' ? defaultsOf(parent.type ?? Object)[key] : loaded;
  }

  /** Whether null is a value that this field is known to take. */
  get nullable(): boolean {
    const { loaded, sample, value } = this.node;
    return (loaded ?? null) === null || this.initial === null || (value ?? sample) == null;
  }

  /** A value of the kind that the field holds, if it ever held one. */
  get sample(): unknown {
    const { node } = this;
    return (node.sample = node.value ?? node.sample ?? node.loaded ?? this.initial ?? this.sibling);
  }

  /** For a row that was added empty, a value of its list. */
  private get sibling(): unknown {
    const { parent } = this.node;
    return parent?.kind === 'list' ? rowSampleOf(parent) : undefined;
  }

  /** What clearing the field sets: what it was loaded with if that was null, else blank text. */
  get emptyValue(): '' | null {
    return typeof this.sample === 'string' && this.node.loaded != null ? '' : null;
  }

  setValue(value: unknown): void {
    enter(this.node, { value });
  }

  markAsTouched(): void {
    const { node } = this;
    const { document, destroyRef } = this.scope;
    // Removing an input that has the focus blurs it, which is not the user's doing.
    if (destroyRef.destroyed || node.released) return;
    // A message that appeared while the pointer is down would move its target from under it.
    if (node.draft || !document.querySelector(PRESSED)) return leave(node);
    const listening = new AbortController();
    const unregister = destroyRef.onDestroy(() => listening.abort());
    const onRelease = (): void => {
      unregister();
      listening.abort();
      leave(node);
    };
    for (const type of ['mouseup', 'dragend']) {
      document.addEventListener(type, onRelease, { capture: true, signal: listening.signal });
    }
  }

  text(name: string, fallback: string, params?: Readonly<Record<string, unknown>>): string {
    return wordMessage(this.wording, [name], fallback, { label: this.label(), ...params });
  }
}
