import { signal, Signal } from '@angular/core';
import { FormFieldBinding } from '@angular/forms/signals';
import { NO_FINDINGS, sameItems } from 'ngx-model-forms/private';
import { focusableIn, focusedNear, focusMethods, presenceOf } from 'ngx-model-forms/private/core';
import { Flag, NO_APP_STATE, SignalNode } from '../controls/signal-control';
import { setAppState } from '../controls/validation';
import { boundInputAmong, boundInputs } from '../values/bound-inputs';
import { invalidateMirror } from '../values/mirror';
import { findingOfForeign } from './field-errors';
import { childField, Field, fieldAt, State } from './fields';
import { Reading, readingOf, sameAppState } from './readings';
import { resetInAngular } from './state-methods';

const FLAGS: readonly Flag[] = ['touched', 'dirty'];

/** A node, and the field that shows it in Angular. */
interface Pair {
  readonly node: SignalNode;
  readonly field: Field;
  readonly reading: Signal<Reading>;
  /** The reading that the node was last given. */
  taken?: Reading;
  /** Set where the field showed another node before, as when rows of single values are moved. */
  isSecondHand: boolean;
  releaseBindings?: () => void;
}

/** Lets a submit and the summary focus an element that has `[formField]`. */
function addBinding({ fieldNode }: SignalNode, binding: FormFieldBinding): () => void {
  const { element } = binding;
  const inner = (): HTMLElement | undefined =>
    Array.from(element.children, focusableIn).find((it) => !!it) ?? undefined;
  focusMethods.set(element, () => {
    binding.focus();
    if (!element.contains(focusedNear(element))) inner()?.focus();
  });
  return presenceOf(fieldNode).addElement(element);
}

/** Whether an input holds text that Angular's `reset` would throw away. */
function holdsInput({ field, taken }: Pair): boolean {
  const state = field();
  const isUnreadable = taken?.errors.some(({ kind }) => kind === 'parse');
  const isWaiting = state.formFieldBindings().length && state.controlValue() !== state.value();
  return !!isUnreadable || !!isWaiting;
}

/**
 * Keeps two things alike in the nodes and in Angular's fields: the flags, which either may set, and
 * what the app's schema and its bound inputs say, which only Angular knows.
 *
 * Angular's API sets a flag one field at a time, and clears flags only by `reset`, for a whole subtree.
 * So a flag that a node has lost is cleared that way, and the flags that are to stay are set again.
 */
export class Exchange {
  /** Grows when the mirror changes although no value has. */
  readonly bindingChanges = signal(0);
  private readonly pairs = new WeakMap<SignalNode, Pair>();
  private readonly shownBy = new WeakMap<Field, SignalNode>();
  /** The nodes that have gained a flag. */
  private readonly marked = new Set<SignalNode>();
  /** The flags that nodes have lost. */
  private readonly cleared = new Map<SignalNode, Set<Flag>>();
  private readonly loaded = new Set<SignalNode>();
  /** The form's revision when the fields were last read. */
  private readAt = 0;
  private hasNewStructure = false;
  private isRunning = false;

  constructor(
    private readonly root: SignalNode,
    private readonly rootField: Field,
    private readonly hasSchema: boolean,
  ) {}

  flagChanged(node: SignalNode, flag: Flag): void {
    if (node.control.ownFlags[flag]) this.marked.add(node);
    else this.cleared.set(node, (this.cleared.get(node) ?? new Set<Flag>()).add(flag));
  }

  loading(node: SignalNode): void {
    this.loaded.add(node);
  }

  structureChanged(): void {
    this.hasNewStructure = true;
  }

  /** Reads every field. Tracked. */
  read(): Pair[] {
    const pairs: Pair[] = [];
    const visit = (node: SignalNode, field: Field | undefined): void => {
      if (!field) return;
      const pair = this.pairOf(node, field);
      pair.reading();
      pairs.push(pair);
      if (node.kind !== 'value') node.track('value');
      for (const child of node.children) visit(child, childField(field, child.key));
    };
    visit(this.root, this.rootField);
    this.readAt = this.root.form.revision;
    return pairs;
  }

  /** Gives the nodes what the fields say, and then the fields what the nodes say. */
  run(alreadyRead?: Pair[]): void {
    if (this.isRunning) return;
    const pairs = alreadyRead ?? this.read();
    this.isRunning = true;
    try {
      this.hasNewStructure = false;
      this.root.control.form.changeAndReport(() => pairs.forEach((pair) => this.take(pair)));
      this.resetCleared(pairs);
      this.marked.clear();
      for (const pair of pairs) if (this.isCurrent(pair)) giveFlags(pair.node, pair.field());
    } finally {
      this.isRunning = false;
    }
  }

  /** Passes on what a change has done to the flags. It reads every field only where it must. */
  passOn(): void {
    if (this.isRunning) return;
    if (this.hasNewStructure || this.cleared.size || this.loaded.size) return this.run();
    for (const node of this.marked) {
      this.marked.delete(node);
      const state = this.stateOf(node);
      if (state) giveFlags(node, state);
    }
  }

  lastFieldOf(node: SignalNode): Field | undefined {
    return this.pairs.get(node)?.field;
  }

  stateOf(node: SignalNode): State | undefined {
    return fieldAt(this.rootField, node)?.();
  }

  /** Has Angular write what `debounce` holds back from a bound input, which it does on a touch. */
  flushInputs(): void {
    for (const node of this.root.subtree()) {
      const state = boundInputs.has(node) ? this.stateOf(node) : undefined;
      if (state && state.controlValue() !== state.value()) state.markAsTouched();
    }
  }

  /**
   * Touching a field has Angular write what it holds back, which may replace rows. Angular throws when
   * the field of such a row is read.
   */
  private isCurrent({ node, field }: Pair): boolean {
    if (node.isRemoved) return false;
    return node.form.revision === this.readAt || fieldAt(this.rootField, node) === field;
  }

  private pairOf(node: SignalNode, field: Field): Pair {
    const known = this.pairs.get(node);
    if (known?.field === field) return known;
    const pair: Pair = {
      ...known,
      node,
      field,
      reading: readingOf(node, field, this.hasSchema),
      isSecondHand: this.shownBy.has(field),
    };
    this.pairs.set(node, pair);
    this.shownBy.set(field, node);
    return pair;
  }

  private take(pair: Pair): void {
    const { node, taken } = pair;
    if (!this.isCurrent(pair)) return;
    const reading = pair.reading();
    pair.taken = reading;
    for (const flag of FLAGS) if (reading[flag]) this.takeFlag(pair, flag);
    if (reading === taken) return;
    if (!taken || !sameAppState(reading, taken)) takeAppState(node, reading);
    if (!sameItems(reading.bindings, taken?.bindings ?? [])) this.takeBindings(pair, reading);
  }

  private takeFlag({ node, field, isSecondHand }: Pair, flag: Flag): void {
    const { control, children } = node;
    if (control.ownFlags[flag] || isSecondHand || this.cleared.get(node)?.has(flag)) return;
    if (this.loaded.size && node.withAncestors().some((it) => this.loaded.has(it))) return;
    if (children.some(({ key }) => childField(field, key)?.()[flag]())) return;
    if (flag === 'touched') control.markAsTouched();
    else control.markAsDirty();
  }

  private takeBindings(pair: Pair, { bindings }: Reading): void {
    const { node } = pair;
    pair.releaseBindings?.();
    const releases = bindings.map((binding) => addBinding(node, binding));
    pair.releaseBindings = () => releases.forEach((release) => release());
    const input = boundInputAmong(bindings.map(({ element }) => element));
    if (input === boundInputs.get(node)) return;
    if (input) boundInputs.set(node, input);
    else boundInputs.delete(node);
    invalidateMirror(node);
    node.notify('state');
    this.bindingChanges.update((count) => count + 1);
  }

  private resetCleared(pairs: readonly Pair[]): void {
    const done = new Set<SignalNode>();
    for (const pair of pairs) {
      const { node } = pair;
      const isDue = pair.isSecondHand || this.loaded.has(node) || this.mayClear(node);
      pair.isSecondHand = false;
      if (node.parent && done.has(node.parent)) done.add(node);
      else if (isDue && this.isCurrent(pair)) {
        resetInAngular(pair.field());
        done.add(node);
      }
    }
    this.cleared.clear();
    this.loaded.clear();
  }

  /** A field with half-entered text keeps its flags, as clearing them would lose that text. */
  private mayClear(node: SignalNode): boolean {
    if (!this.cleared.has(node)) return false;
    return !node.subtree().some((it) => {
      const pair = this.pairs.get(it);
      return !!pair && this.isCurrent(pair) && holdsInput(pair);
    });
  }
}

function takeAppState(node: SignalNode, reading: Reading): void {
  const { disabled, hidden, readOnly, required, pending, errors } = reading;
  const saysNothing = !(disabled || hidden || readOnly || required || pending || errors.length);
  if (saysNothing) return setAppState(node, NO_APP_STATE);
  const findings = errors.length
    ? errors.map((error) => findingOfForeign(error, node.value))
    : NO_FINDINGS;
  setAppState(node, { disabled, hidden, readOnly, required, pending, findings });
}

function giveFlags({ control: { ownFlags } }: SignalNode, state: State): void {
  if (ownFlags.dirty) state.markAsDirty();
  if (ownFlags.touched && !state.touched()) state.markAsTouched({ skipDescendants: true });
}
