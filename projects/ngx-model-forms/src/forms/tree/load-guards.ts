import { UpdateOptions } from './angular-control';
import type { ControlNode } from './control-node';

/**
 * A load or a reset whose events are going out. Subscribers take those for edits, and may clear the
 * city because the country changed, so until it ends nothing overwrites the values that it gave.
 */
export interface LoadGuard {
  readonly subject: ControlNode;
  /** The extra controls that were given no value, and so are the app's to set. */
  readonly free: Set<ControlNode>;
  /** Set once a later load or reset has covered the subject. */
  superseded?: boolean;
  /** Set while whatever subscribers do is silent. */
  muted?: boolean;
}

/** How often a control may emit from inside its own events. */
const MAX_ECHOES = 2;

/** The loads and resets under way in one form. */
export class LoadGuards {
  private guards: LoadGuard[] = [];
  /** The controls whose updates are under way, one inside another. */
  private readonly updating: ControlNode[] = [];

  get isEmpty(): boolean {
    return !this.guards.length;
  }

  /** Whether a load or reset keeps the node's value as it is. */
  protects(node: ControlNode): boolean {
    return !!this.guardOf(node);
  }

  /** Whether a load or reset of the node would only undo a part of one that is under way. */
  protectsFromAbove(node: ControlNode): boolean {
    const guard = this.guardOf(node);
    return !!guard && guard.subject !== node;
  }

  /** Runs `work` while the values at and below `subject` are held. */
  during(subject: ControlNode, work: (guard: LoadGuard) => void): void {
    const isOutermost = this.isEmpty;
    for (const earlier of this.guards) {
      if (earlier.subject.lineage().includes(subject)) earlier.superseded = true;
    }
    const guard: LoadGuard = { subject, free: new Set() };
    this.guards.push(guard);
    try {
      work(guard);
    } finally {
      // An inner hold lasts too, as the events of the outer one are still going out.
      if (isOutermost) this.guards = [];
    }
  }

  /**
   * A subscriber that writes until a value is right, as `if (total !== sum) patchValue({ total: sum })`
   * does, would go on for good while that is refused. So such an echo falls silent.
   */
  breakingLoops(
    node: ControlNode,
    options: UpdateOptions | undefined,
    validate: (options: UpdateOptions | undefined) => void,
  ): void {
    const { guards, updating } = this;
    const echoes = updating.filter((it) => it === node).length;
    const isSilent = echoes > MAX_ECHOES || guards.some(({ muted }) => muted);
    updating.push(node);
    try {
      validate(isSilent ? { ...options, emitEvent: false } : options);
    } finally {
      updating.pop();
    }
  }

  private guardOf(node: ControlNode): LoadGuard | undefined {
    if (this.isEmpty || node.isRemoved) return undefined;
    const lineage = node.lineage();
    return this.guards.find(({ subject, free, superseded }) => {
      const depth = lineage.indexOf(subject);
      return !superseded && depth >= 0 && !lineage.slice(0, depth).some((it) => free.has(it));
    });
  }
}
