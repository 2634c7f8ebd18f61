import {
  APP_ID,
  computed,
  DOCUMENT,
  inject,
  InjectionToken,
  Injector,
  Signal,
} from '@angular/core';
import { Validators } from '@angular/forms';
import type { ValidationIssue, Wording } from 'ngx-model-forms/model';
import { Config, CONFIG } from '../config/config';
import { defaultsOf, describe, isError, Property, wordMessage, wordText } from '../engine';
import { foreignControlError } from '../errors';
import { findingsAt, issueOf, labelOf, Located } from '../forms/issues';
import { ModelNode, nodeOf } from '../forms/node';
import { enter, leave } from '../forms/user-input';
import { inherits, resolveFor, snapshotOf } from '../forms/values';
import type { ModelField } from './model-field';

/** Counts per application, so that a server gives the same ids on every request. */
const NEXT_ID = new InjectionToken<() => string>('ModelFieldIds', {
  factory: () => {
    const app = inject(APP_ID);
    let count = 0;
    return () => `${app}-mf${count++}`;
  },
});

/** The place in a template where fields are shown. */
export interface Scope {
  readonly config: Config;
  readonly injector: Injector;
}

export function injectScope(): Scope {
  return { config: inject(CONFIG), injector: inject(Injector) };
}

export function nodeFor(user: string, control: unknown): ModelNode {
  const node = nodeOf(control);
  if (!node) throw foreignControlError(user, control);
  return node;
}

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

/** A node as it is shown in one place. Each signal is made when first asked for. */
export class FieldView implements ModelField {
  declare private signals?: Record<string, Signal<unknown>>;

  constructor(
    readonly node: ModelNode,
    readonly scope: Scope,
  ) {}

  /** The signal of that name, made on first use. */
  protected derive<T>(name: string, compute: () => T, equal?: (a: T, b: T) => boolean): Signal<T> {
    return ((this.signals ??= {})[name] ??= computed(compute, { equal })) as Signal<T>;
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

  get value(): Signal<unknown> {
    const { node } = this;
    const isField = node.kind === 'value';
    const held = this.derive('held', () => (node.track('deep'), snapshotOf(node)));
    return this.derive('value', () => {
      const { draft, value } = this.state;
      return draft ? draft.value : isField ? (value ?? null) : held();
    });
  }

  get label(): Signal<string> {
    return this.derive('label', () => labelOf(this.node, this.wording));
  }

  get description(): Signal<string> {
    return this.derive('description', () => this.word('description'));
  }

  get prompt(): Signal<string> {
    return this.derive('prompt', () => this.word('prompt'));
  }

  word(part: 'description' | 'prompt' | 'group'): string {
    return wordText(this.wording, resolveFor(this.node, this.metadata[part]));
  }

  get issues(): Signal<readonly ValidationIssue[]> {
    return this.derive('issues', () => {
      const shown = findingsAt(this.state)
        .filter((located) => showsNow(located, this.scope.config))
        .map((located) => issueOf(located, this.wording, this.node.form.root));
      return shown.length ? shown : NONE;
    });
  }

  get messages(): Signal<readonly string[]> {
    return this.derive('messages', () => this.issues().map(({ message }) => message));
  }

  /** The messages, and while a check of this field is open, a line that says so. */
  get notes(): Signal<readonly Note[]> {
    return this.derive('notes', () => {
      const { kind, checks, control } = this.state;
      const notes = this.issues().map((it) => ({ text: it.message, class: `mf-${it.severity}` }));
      if (control.pending && (kind === 'value' || checks?.size)) {
        notes.push({ text: this.text('pending', 'Checking…'), class: 'mf-pending' });
      }
      return notes.length ? notes : NONE;
    });
  }

  get invalid(): Signal<boolean> {
    return this.derive('invalid', () => this.issues().some(isError));
  }

  get required(): Signal<boolean> {
    return this.derive('required', () => this.state.control.hasValidator(Validators.required));
  }

  get disabled(): Signal<boolean> {
    return this.derive('disabled', () => this.state.control.disabled);
  }

  get readOnly(): Signal<boolean> {
    return this.derive('readOnly', () => this.inherits('readOnly'));
  }

  get hidden(): Signal<boolean> {
    return this.derive('hidden', () => this.inherits('hidden'));
  }

  private inherits(flag: 'hidden' | 'readOnly'): boolean {
    for (const node of this.node.lineage()) node.track('metadata');
    return inherits(this.node, flag);
  }

  get touched(): Signal<boolean> {
    return this.derive('touched', () => this.state.control.touched);
  }

  get pending(): Signal<boolean> {
    return this.derive('pending', () => this.state.control.pending);
  }

  get describedBy(): Signal<string | null> {
    return this.derive('describedBy', () => {
      const { parts } = this.state;
      const ids = [
        (this.wrapped || parts?.description) && this.description() && `${this.id}-description`,
        (this.wrapped || parts?.errors) && this.notes().length && `${this.id}-errors`,
      ];
      return ids.filter(Boolean).join(' ') || null;
    });
  }

  get hint(): Signal<string> {
    return this.derive('hint', () => '');
  }

  get params(): Signal<Readonly<Record<string, unknown>>> {
    return this.derive('params', () => resolveFor(this.node, this.metadata.hintParams) ?? {});
  }

  get locale(): Signal<string> {
    return this.derive('locale', this.scope.config.locale);
  }

  /** Whether a user may not change it now. */
  locked(): boolean {
    return this.disabled() || this.readOnly();
  }

  /** The class's initial value for this property. */
  private get initial(): unknown {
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
    return (node.sample = node.value ?? node.sample ?? node.loaded ?? this.initial);
  }

  /** What clearing the field sets: what it was loaded with if that was null, else blank text. */
  get emptyValue(): '' | null {
    return typeof this.sample === 'string' && this.node.loaded != null ? '' : null;
  }

  setValue(value: unknown): void {
    enter(this.node, { value });
  }

  markAsTouched(): void {
    const document = this.scope.injector.get(DOCUMENT);
    // A message that appeared while the pointer is down would move its target from under it.
    if (
      this.node.draft ||
      !document.querySelector(
        ':is(button,a,label,[type=submit],[type=radio],[type=checkbox]):active',
      )
    ) {
      return leave(this.node);
    }
    const released = new AbortController();
    for (const type of ['mouseup', 'dragend']) {
      document.addEventListener(
        type,
        () => {
          released.abort();
          leave(this.node);
        },
        { capture: true, signal: released.signal },
      );
    }
  }

  text(name: string, fallback: string, params?: Readonly<Record<string, unknown>>): string {
    return wordMessage(this.wording, [name], fallback, { label: this.label(), ...params });
  }
}
