import type { FormNode } from './form-node';
import { NodeControl, UpdateOptions } from './node-control';

/**
 * A load guard keeps a load's values in place while its events go out.
 *
 * Subscribers take those events for edits. One may clear the city because the country changed,
 * which would lose the city that was just loaded. So `load` and `reset` emit inside
 * `LoadGuards.during`, and until the outermost one ends, `setValue`, `patchValue` and `reset` do
 * nothing to a protected control. A subscriber may still load or reset the same control, or one
 * above it, and that supersedes the guard. Changes to rows cannot be refused, so
 * `loading/restore.ts` undoes them afterwards.
 */
export interface LoadGuard<C extends NodeControl = NodeControl> {
  /** The control that was loaded or reset. */
  readonly top: FormNode<C>;
  /** The extra controls that were given no value, and so are the app's to set. */
  readonly free: Set<FormNode>;
  /** Set once a later load or reset has replaced all that this guard protects. */
  superseded?: boolean;
  /** Set while the changes that subscribers make must emit no events. */
  muted?: boolean;
}

/** How often a control may emit from inside its own events. */
const MAX_ECHOES = 2;

/** The guards of the loads and resets that are under way in one form. */
export class LoadGuards {
  private guards: LoadGuard[] = [];
  /** The controls whose updates are under way, one inside another. */
  private readonly updating: FormNode[] = [];

  get isEmpty(): boolean {
    return !this.guards.length;
  }

  /** Whether a guard keeps the node's value as it is. */
  protects(node: FormNode): boolean {
    return !!this.guardOf(node);
  }

  /**
   * Whether the node is protected by the guard of an ancestor. Loading or resetting the node would
   * undo a part of that load.
   */
  protectsFromAbove(node: FormNode): boolean {
    const guard = this.guardOf(node);
    return !!guard && guard.top !== node;
  }

  /** Runs `work` while the values at and below `top` are protected. */
  during(top: FormNode, work: (guard: LoadGuard) => void): void {
    const isOutermost = this.isEmpty;
    for (const earlier of this.guards) {
      if (earlier.top.withAncestors().includes(top)) earlier.superseded = true;
    }
    const guard: LoadGuard = { top, free: new Set() };
    this.guards.push(guard);
    try {
      work(guard);
    } finally {
      // An inner guard lasts until the outermost one ends, as the events of that one are still
      // going out.
      if (isOutermost) this.guards = [];
    }
  }

  /**
   * Validates a control while a guard is up. A subscriber that writes until a value is right, as
   * `if (total !== sum) patchValue({ total: sum })` does, would loop for good while its writes are
   * refused. So a control that emits from inside its own events too often is validated silently.
   */
  breakingLoops(
    node: FormNode,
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

  private guardOf(node: FormNode): LoadGuard | undefined {
    if (this.isEmpty || node.isRemoved) return undefined;
    const ancestors = node.withAncestors();
    return this.guards.find(({ top, free, superseded }) => {
      const depth = ancestors.indexOf(top);
      return !superseded && depth >= 0 && !ancestors.slice(0, depth).some((it) => free.has(it));
    });
  }
}
