import { withParent } from 'ngx-model-forms/private';
import { Dependent, tracking } from 'ngx-model-forms/private/core';
import { SignalNode } from '../controls/signal-control';

/**
 * Holds a node's latest published value. The app's objects lead here and not to the node, as they may
 * outlive the form, and must not keep it in memory.
 */
export interface Slot {
  published: unknown;
}

/**
 * A node's value is handed out in two copies: the published one for the app's signal, and the mirror
 * for Angular's fields. Each is kept until a value at or below the node changes, so an edit makes new
 * objects only on its way up to the root.
 */
export class Copies implements Dependent {
  readonly slot: Slot = { published: undefined };
  /** The node's own instance when the published value was made. */
  source: unknown;
  mirror: unknown;
  /** The value that `mirror` stands for. */
  mirrored: unknown;
  /** A row's index when its list was last mirrored. */
  position?: number;
  isPublishedStale = true;
  isMirrorStale = true;

  constructor(node: SignalNode) {
    tracking(this, () => node.track('deep'));
  }

  invalidate(): void {
    this.isPublishedStale = true;
    this.isMirrorStale = true;
  }
}

const copies = /* @__PURE__ */ new WeakMap<SignalNode, Copies>();

export function copiesOf(node: SignalNode): Copies {
  let known = copies.get(node);
  if (!known) {
    known = new Copies(node);
    copies.set(node, known);
  }
  return known;
}

/** The slot of the node that an object stands for. It tells which row is which when a list is written. */
export const owners = /* @__PURE__ */ new WeakMap<object, Slot>();

/** Lets the getters of a node's object call `parentOf`. */
export function linkToParent({ enclosingObject }: SignalNode, object: object): void {
  if (!enclosingObject) return;
  const { slot } = copiesOf(enclosingObject);
  withParent(object, () => slot.published);
}
