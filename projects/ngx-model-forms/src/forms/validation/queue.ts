import { AbstractControl } from '@angular/forms';
import { Dependent } from '../tree/dependencies';
import { Linked } from '../tree/structure';

/**
 * Why the library validates a control that Angular would have left alone.
 *
 * - `verdict`: something that its rules read has changed. If they still say the same, that is all.
 * - `status`: a child's status has changed, or its validators have.
 * - `value`: it has a new value to emit.
 */
export type Need = 'verdict' | 'status' | 'value';

const URGENCY: Record<Need, number> = { verdict: 0, status: 1, value: 2 };

/** Work that reruns before validation when what it read changes, and ends with its node. */
export interface Reaction extends Dependent {
  run(): void;
  stop(): void;
}

export interface Queued<Node> extends Linked<Node>, Dependent {}

/**
 * Angular validates a changed control and its ancestors. This validates whatever else the change
 * affects: each control once, children before parents.
 */
export class ValidationQueue<Node extends Queued<Node>> {
  /** Reactions that must run before the next validation. */
  readonly reactions = new Set<Reaction>();
  /** Nodes whose status the library changed silently, each with the control that caused it. */
  readonly unannounced = new Map<Node, AbstractControl>();
  private readonly needs = new Map<Node, Need>();
  /** What rules have thrown during the change under way. */
  private readonly faults = new Map<Dependent, unknown>();

  constructor(private readonly refresh: (node: Node, need: Need) => void) {}

  get isIdle(): boolean {
    return !this.needs.size && !this.reactions.size && !this.unannounced.size;
  }

  add(node: Node, need: Need): void {
    // A removed control is judged again when it comes back.
    if (node.released && need === 'verdict') return;
    const known = this.needs.get(node);
    if (!known || URGENCY[need] > URGENCY[known]) this.needs.set(node, need);
  }

  remove(node: Node): void {
    this.needs.delete(node);
  }

  runReactions(): void {
    for (const reaction of this.reactions) {
      this.reactions.delete(reaction);
      reaction.run();
    }
  }

  /** Validates what is queued, but for `origin` and its ancestors, which Angular is about to. */
  flush(origin?: Node): void {
    for (let due = this.deepestDue(origin); due.length; due = this.deepestDue(origin)) {
      for (const node of due) this.settle(node);
    }
  }

  /** Validates one node, if it is queued. */
  settle(node: Node): void {
    const need = this.needs.get(node);
    if (!need) return;
    this.needs.delete(node);
    try {
      this.refresh(node, need);
    } catch (error) {
      // A validator of the app's threw, which must not keep the rest from being validated.
      this.faults.set(node, error);
    }
  }

  /** Runs an app's callbacks for a dependent. If they throw, gives `onError`'s result instead. */
  attempt<D extends Dependent, T>(
    dependent: D,
    run: (dependent: D) => T,
    onError: (error: unknown) => T,
  ): T {
    try {
      const result = run(dependent);
      if (dependent.threw) this.faults.delete(dependent);
      dependent.threw = false;
      return result;
    } catch (error) {
      dependent.threw = true;
      this.faults.set(dependent, error);
      return onError(error);
    }
  }

  thrown(): unknown[] {
    return this.faults.size ? [...new Set(this.faults.values())] : [];
  }

  forgetThrown(): void {
    if (this.faults.size) this.faults.clear();
  }

  private deepestDue(origin: Node | undefined): Node[] {
    this.runReactions();
    if (!this.needs.size) return [];
    const leftToAngular = new Set(origin?.lineage());
    const byDepth: Node[][] = [];
    for (const node of this.needs.keys()) {
      if (leftToAngular.has(node)) continue;
      const depth = node.lineage().length;
      byDepth[depth] ??= [];
      byDepth[depth].push(node);
    }
    return byDepth.at(-1) ?? [];
  }
}
