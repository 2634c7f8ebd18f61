import { Dependent } from 'ngx-model-forms/private/core';
import type { FormNode } from './form-node';
import { NodeControl } from './node-control';

/**
 * Why the library validates a control that Angular would have left alone.
 *
 * - `verdict`: something that its rules read has changed. If they still say the same, that is all.
 * - `status`: a child's status has changed, or its validators have.
 * - `value`: it has a new value to emit.
 */
export type Reason = 'verdict' | 'status' | 'value';

const URGENCY: Record<Reason, number> = { verdict: 0, status: 1, value: 2 };

/** A dependent that calls the app's code, which may throw. */
export interface Fallible extends Dependent {
  /** Whether its last run threw. A submit runs it again. */
  threw?: boolean;
}

/**
 * Work that runs again, before validation, when what it read changes: a model rule, a getter or a
 * source of options. It stops when its node is removed.
 */
export interface Reaction extends Fallible {
  run(): void;
  stop(): void;
}

/**
 * The queue validates what a change affects beyond the changed control and its ancestors, which
 * Angular validates.
 *
 * When a value changes, each rule that read it adds its node here, with a `Reason`, and each
 * reaction that read it is added to `reactions`. `flush` runs the reactions first, as they may set
 * values and add nodes. It then validates the deepest nodes, silently. A node whose status changes
 * adds its parent, so each control is validated once, children before parents. `flush` runs just
 * before Angular validates the changed control, so that the ancestors emit their final status, and
 * again when the outermost change ends. The statuses that changed silently are emitted last.
 *
 * An error that a rule throws is kept until the change ends, so that one faulty rule leaves no
 * other control unvalidated.
 */
export class ValidationQueue<C extends NodeControl> {
  /** Reactions that must run before the next validation. */
  readonly reactions = new Set<Reaction>();
  /** Nodes whose status the library changed silently, each with the control that caused it. */
  readonly unemitted = new Map<FormNode<C>, C>();
  private readonly reasons = new Map<FormNode, Reason>();
  /** What rules have thrown during the change under way. */
  private readonly thrownErrors = new Map<Dependent, unknown>();

  get isIdle(): boolean {
    return !this.reasons.size && !this.reactions.size && !this.unemitted.size;
  }

  add(node: FormNode, reason: Reason): void {
    // A removed control's rules run again when it is put back.
    if (node.isRemoved && reason === 'verdict') return;
    const known = this.reasons.get(node);
    if (!known || URGENCY[reason] > URGENCY[known]) this.reasons.set(node, reason);
  }

  remove(node: FormNode): void {
    this.reasons.delete(node);
  }

  runReactions(): void {
    for (const reaction of this.reactions) {
      this.reactions.delete(reaction);
      reaction.run();
    }
  }

  /**
   * Validates what is queued, except `changed` and its ancestors, which Angular is about to
   * validate.
   */
  flush(changed?: FormNode): void {
    for (let due = this.deepestDue(changed); due.length; due = this.deepestDue(changed)) {
      for (const node of due) this.validateIfQueued(node);
    }
  }

  /** Validates one node, if it is queued. */
  validateIfQueued(node: FormNode): void {
    const reason = this.reasons.get(node);
    if (!reason) return;
    this.reasons.delete(node);
    try {
      node.form.backEnd.validateQueued(node, reason);
    } catch (error) {
      // A validator of the app's threw, which must not keep the rest from being validated.
      this.thrownErrors.set(node, error);
    }
  }

  /** Runs an app's callbacks for a dependent. If they throw, gives `onError`'s result instead. */
  catching<D extends Fallible, T>(
    dependent: D,
    run: (dependent: D) => T,
    onError: (error: unknown) => T,
  ): T {
    try {
      const result = run(dependent);
      if (dependent.threw) this.thrownErrors.delete(dependent);
      dependent.threw = false;
      return result;
    } catch (error) {
      dependent.threw = true;
      this.thrownErrors.set(dependent, error);
      return onError(error);
    }
  }

  thrown(): unknown[] {
    return this.thrownErrors.size ? [...new Set(this.thrownErrors.values())] : [];
  }

  forgetThrown(): void {
    if (this.thrownErrors.size) this.thrownErrors.clear();
  }

  private deepestDue(changed: FormNode | undefined): FormNode[] {
    this.runReactions();
    if (!this.reasons.size) return [];
    const leftToAngular = new Set(changed?.withAncestors());
    const byDepth: FormNode[][] = [];
    for (const node of this.reasons.keys()) {
      if (leftToAngular.has(node)) continue;
      const depth = node.withAncestors().length;
      byDepth[depth] ??= [];
      byDepth[depth].push(node);
    }
    return byDepth.at(-1) ?? [];
  }
}
