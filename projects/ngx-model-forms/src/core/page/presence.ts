import { untracked } from '@angular/core';
import { FieldNode } from '../node/field-node';
import { Dependency, isTracking } from '../tracking/dependency';

/** A piece of an app's own layout that a field's input refers to. */
export type LayoutPart = 'errors' | 'description';

const NONE: readonly never[] = [];

/** A list's editor that leaves some rows out, as it renders them in batches or a page at a time. */
export interface RowRenderer {
  hasRendered(index: number): boolean;
  /** Renders a row at once. */
  render(index: number): void;
}

/** What is on the page for one node, in however many places it is shown. */
export class Presence {
  rows?: RowRenderer;
  private inputId?: string;
  /** The outermost comes first, as an editor is mounted before the input inside it renders. */
  private elements: readonly Element[] = NONE;
  private parts: readonly LayoutPart[] = NONE;
  // Few views follow these, so each is made for the first that does.
  private idChanges?: Dependency;
  private contentChanges?: Dependency;

  /** The element of the node's editor. Tracked. */
  get element(): Element | undefined {
    this.trackContent();
    return this.elements[0];
  }

  /** The id of the node's input, if it has been given one. Not tracked: see `trackId`. */
  get id(): string | undefined {
    return this.inputId;
  }

  /** Makes the running view follow `replaceId`. */
  trackId(): void {
    if (isTracking()) (this.idChanges ??= new Dependency()).track();
  }

  /** Gives the input its first id. Nothing can have shown another, so no view is told. */
  assignId(id: string): string {
    return (this.inputId = id);
  }

  replaceId(id: string): void {
    this.inputId = id;
    untracked(() => this.idChanges?.notify());
  }

  /** Notes that an element edits the node. Returns how to take that back. */
  addElement(element: Element): () => void {
    this.elements = this.elements.concat([element]);
    this.contentChanged();
    return () => {
      this.elements = withoutOne(this.elements, element);
      this.contentChanged();
    };
  }

  /** Tracked. */
  has(part: LayoutPart): boolean {
    this.trackContent();
    return this.parts.includes(part);
  }

  /** Notes that a part is on the page. Returns how to take that back. */
  addPart(part: LayoutPart): () => void {
    this.parts = this.parts.concat([part]);
    this.contentChanged();
    return () => {
      this.parts = withoutOne(this.parts, part);
      this.contentChanged();
    };
  }

  private trackContent(): void {
    if (isTracking()) (this.contentChanges ??= new Dependency()).track();
  }

  private contentChanged(): void {
    if (this.contentChanges) untracked(() => this.contentChanges?.notify());
  }
}

function withoutOne<T>(items: readonly T[], item: T): T[] {
  const position = items.indexOf(item);
  return items.filter((_, index) => index !== position);
}

const presences = /* @__PURE__ */ new WeakMap<FieldNode, Presence>();

export function presenceOf(node: FieldNode): Presence {
  let presence = presences.get(node);
  if (!presence) {
    presence = new Presence();
    presences.set(node, presence);
  }
  return presence;
}

/** Whether an editor shows the node. Tracked. */
export function isOnPage(node: FieldNode): boolean {
  return !!presenceOf(node).element;
}

/** Whether the node is in a row that is not on the page now, but that its list can render. */
export function isInUnrenderedRow({ parent, key }: FieldNode): boolean {
  if (!parent) return false;
  return presenceOf(parent).rows?.hasRendered(Number(key)) === false || isInUnrenderedRow(parent);
}
