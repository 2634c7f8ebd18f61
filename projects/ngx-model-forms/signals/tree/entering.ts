import { isObject } from 'ngx-model-forms/private';
import { EnteredValue } from 'ngx-model-forms/private/core';
import { commit } from 'ngx-model-forms/private/state';
import { SignalNode } from '../controls/signal-control';
import { Write } from '../values/writing';
import { Field, fieldAt } from './fields';

/**
 * Passes what editors enter through Angular's `controlValue`, so that `debounce` holds it back as it
 * does for `[formField]`. Angular then writes the value to the form, and the node takes its input.
 */
export class Entering {
  private readonly unsent = new Set<SignalNode>();
  /** What Angular has been given and has yet to write. */
  private readonly sent = new Map<SignalNode, EnteredValue>();

  constructor(private readonly rootField: () => Field) {}

  add(node: SignalNode): void {
    this.unsent.add(node);
  }

  /** Whether a write is of a value that an editor has entered. */
  isEntered({ node, value }: Write): boolean {
    const entered = this.sent.get(node);
    return !!entered && Object.is(entered.value ?? null, value);
  }

  /** Called when Angular writes an entered value. The user may have typed on since. */
  arrive(node: SignalNode): void {
    const entered = this.sent.get(node);
    this.sent.delete(node);
    if (entered === node.input.uncommitted) commit(node);
  }

  /** Called after each change. */
  passOn(): void {
    for (const node of this.unsent) {
      this.unsent.delete(node);
      this.send(node);
    }
    for (const node of this.sent.keys())
      if (!node.input.uncommitted || node.isRemoved) this.recall(node);
  }

  private send(node: SignalNode): void {
    const entered = node.input.uncommitted;
    const state = entered && fieldAt(this.rootField(), node)?.();
    if (!entered || !state) return;
    const value = entered.value ?? null;
    // Angular gives a row another field when it becomes an object, and throws if a touch makes it do so.
    if (node.parent?.kind === 'list' && isObject(value) && !isObject(state.value()))
      return node.control.form.changeAndReport(() => commit(node));
    // Angular writes no value that a field has already, as null is when its text becomes unreadable.
    const isHeld = Object.is(value, state.value());
    this.sent.set(node, entered);
    state.controlValue.set(value);
    if (isHeld) node.control.form.changeAndReport(() => this.arrive(node));
  }

  /** Keeps Angular from writing a value that the node has taken or dropped meanwhile. */
  private recall(node: SignalNode): void {
    this.sent.delete(node);
    const state = fieldAt(this.rootField(), node)?.();
    if (state && !Object.is(state.controlValue(), state.value())) {
      state.controlValue.set(state.value());
    }
  }
}
