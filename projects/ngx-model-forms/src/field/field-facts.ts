import { computed, Signal } from '@angular/core';
import { Validators } from '@angular/forms';
import {
  dataOf,
  describeValueOrText,
  Property,
  sameValue,
  ValidationIssue,
  Wording,
  wordMessage,
  wordText,
} from 'ngx-model-forms/private';
import { ClassState } from '../config/config';
import { isPending } from '../forms/submitting/readiness';
import { ModelNode } from '../forms/tree/node';
import { findingsAt, issueOf, Located } from '../forms/validation/issues';
import { labelOf } from '../forms/validation/labels';
import { inherits, modelOf, resolveFor } from '../forms/values/live-value';
import { snapshotOf } from '../forms/values/snapshot';
import { Part, presenceOf } from '../page/presence';
import { ModelField } from './model-field';
import { isShownByList } from './on-page';
import { Placement } from './placement';
import { NEXT_ID, Scope } from './scope';

const NONE: readonly never[] = [];
const AFFIXES = ['prefix', 'suffix'] as const;
const NO_ATTRIBUTES = {};

/** The node's metadata, tracked. A whole form is nobody's property, and counts as an object. */
export function metadataOf(node: ModelNode): Property {
  node.track('metadata');
  return node.property ?? describeValueOrText({});
}

/** Whether the node, or anything that holds it, is hidden or read-only now. Tracked. */
export function isFlagged(node: ModelNode, flag: 'hidden' | 'readOnly'): boolean {
  for (let level = node; level.parent; level = level.parent) level.track('metadata');
  return inherits(node, flag);
}

/**
 * Works out what there is to show of a node. Each method is tracked, and few keep their result,
 * so that a text box, of which a page may have thousands, can read a dozen without a signal for each.
 */
export class FieldFacts {
  // Every rendered field has several readers of these two.
  readonly label = computed(() => labelOf(this.node, this.wording));
  readonly notes: ModelField['notes'] = computed(() => this.listNotes());
  /** Keeps the issues' words, so that an app's message callbacks run once for all readers. */
  private worded?: Signal<readonly ValidationIssue[]>;
  /** One copy of an object or a list, which lasts until something in it changes. */
  private snapshot?: Signal<unknown>;
  /** What `@Convert` writes, which would be a new object each time. */
  private converted?: Signal<unknown>;

  constructor(
    readonly node: ModelNode,
    readonly scope: Scope,
    readonly placement: Placement,
  ) {}

  /** The node, for reading its state reactively. */
  get state(): ModelNode {
    this.node.track('state');
    return this.node;
  }

  get wording(): Wording {
    return this.scope.config.wording();
  }

  get metadata(): Property {
    return metadataOf(this.node);
  }

  get id(): string {
    this.node.track('metadata');
    const presence = presenceOf(this.node);
    presence.id ??= this.scope.injector.get(NEXT_ID)();
    return presence.id;
  }

  showsNow({ node, finding }: Located): boolean {
    const { control, input } = (isShownByList(node) && node.parent) || node;
    const { showErrors } = this.scope.config;
    // Until the choices have come, the text in a search box may yet name one.
    if (input.waiting?.isLoading) return false;
    return finding.source === 'server' || showErrors({ control, submitted: input.submitted });
  }

  value(): unknown {
    const { converter, each } = this.metadata;
    if (!converter && !each) return this.heldValue();
    this.converted ??= computed(() => dataOf(this.metadata, this.heldValue()), {
      equal: sameValue,
    });
    return this.converted();
  }

  private heldValue(): unknown {
    const node = this.state;
    if (node.input.draft) return node.input.draft.value;
    if (node.kind === 'value') return node.value ?? null;
    this.snapshot ??= computed(() => {
      node.track('deep');
      return snapshotOf(node);
    });
    return this.snapshot();
  }

  description(): string {
    return this.word(this.metadata.description);
  }

  prompt(): string {
    return this.word(this.metadata.prompt);
  }

  group(): string {
    return this.word(this.metadata.group);
  }

  prefix(): string {
    return this.word(this.metadata.prefix);
  }

  suffix(): string {
    return this.word(this.metadata.suffix);
  }

  attributes(): Readonly<Record<string, string | null>> {
    const { node } = this;
    const sources = this.metadata.attributes;
    if (!sources.length) return NO_ATTRIBUTES;
    const all = sources.map((source) =>
      source(
        () => modelOf(node),
        () => node.place(),
      ),
    );
    return Object.assign({}, ...all);
  }

  classes(...names: string[]): string {
    return this.scope.config.classes?.of(names, (state) => this.isIn(state)) ?? '';
  }

  /** The errors and warnings to show now. */
  issues(): readonly ValidationIssue[] {
    if (!this.shownFindings().length) return NONE;
    this.worded ??= computed(() =>
      this.shownFindings().map((located) => issueOf(located, this.wording, this.node.form.root)),
    );
    return this.worded();
  }

  messages(): readonly string[] {
    return this.issues().map(({ message }) => message);
  }

  invalid(): boolean {
    return this.notes().some(({ kind }) => kind === 'error');
  }

  required(): boolean {
    return this.state.control.hasValidator(Validators.required);
  }

  disabled(): boolean {
    return this.state.control.disabled;
  }

  readOnly(): boolean {
    return isFlagged(this.node, 'readOnly');
  }

  hidden(): boolean {
    return isFlagged(this.node, 'hidden');
  }

  touched(): boolean {
    return this.state.control.touched;
  }

  pending(): boolean {
    return isPending(this.state);
  }

  describedBy(): string | null {
    // A part tells the node's state when it comes or goes.
    const { state } = this;
    const parts: Part[] = [];
    if (this.description()) parts.push('description');
    if (this.notes().length) parts.push('errors');
    const onPage = parts.filter(
      (part) => this.placement.hasBuiltInWrapper() || presenceOf(state).has(part),
    );
    const affixes = this.placement.hasAffixes() ? AFFIXES.filter((it) => this[it]()) : NONE;
    return [...affixes, ...onPage].map((part) => `${this.id}-${part}`).join(' ') || null;
  }

  hint(): string {
    return this.placement.hint();
  }

  params(): Readonly<Record<string, unknown>> {
    return resolveFor(this.node, this.metadata.hintParams) ?? {};
  }

  locale(): string {
    return this.scope.config.locale();
  }

  text(name: string, fallback: string, params?: Readonly<Record<string, unknown>>): string {
    return wordMessage(this.wording, [name], fallback, { label: this.label(), ...params });
  }

  private shownFindings(): Located[] {
    const node = this.state;
    const found = findingsAt(node);
    if (node.kind === 'list')
      found.push(...node.children.filter(isShownByList).flatMap(findingsAt));
    // The box for a dictionary's key shows what is wrong with that.
    return found.filter(
      (it) => it.finding !== it.node.input.typedKey?.problem && this.showsNow(it),
    );
  }

  private isIn(state: ClassState): boolean {
    if (state === 'readonly') return this.readOnly();
    if (state === 'valid') return this.touched() && this.state.control.valid;
    return this[state]();
  }

  private listNotes(): ReturnType<ModelField['notes']> {
    const notes = this.issues().map(({ message, severity }) => ({ text: message, kind: severity }));
    if (!this.isChecking()) return notes.length ? notes : NONE;
    return [...notes, { text: this.text('pending', 'Checking…'), kind: 'pending' }];
  }

  /** An object or a list is also pending for the checks of its fields, which say so themselves. */
  private isChecking(): boolean {
    const { kind, control, validation, input } = this.state;
    if (input.waiting?.isLoading) return true;
    return control.pending && (kind === 'value' || validation.checks?.isEmpty === false);
  }

  private word(text: Property['description']): string {
    return text ? wordText(this.wording, resolveFor(this.node, text)) : '';
  }
}
