/** A piece of an app's own layout that a field's input refers to. */
export type Part = 'errors' | 'description';

const NONE: readonly never[] = [];

/** What is on the page for one control, in however many places it is shown. */
export class Presence {
  /** The id of its input. */
  id?: string;
  /** Set while a list's editor renders its rows in batches. */
  renderRow?: (index: number) => void;
  /** The outermost comes first, as an editor is mounted before the input inside it renders. */
  private elements: readonly Element[] = NONE;
  private parts: readonly Part[] = NONE;

  /** The element of the control's editor. */
  get element(): Element | undefined {
    return this.elements[0];
  }

  addElement(element: Element): void {
    this.elements = this.elements.concat([element]);
  }

  removeElement(element: Element): void {
    this.elements = withoutOne(this.elements, element);
  }

  has(part: Part): boolean {
    return this.parts.includes(part);
  }

  addPart(part: Part): void {
    this.parts = this.parts.concat([part]);
  }

  removePart(part: Part): void {
    this.parts = withoutOne(this.parts, part);
  }
}

function withoutOne<T>(items: readonly T[], item: T): T[] {
  const position = items.indexOf(item);
  return items.filter((_, index) => index !== position);
}

const presences = /* @__PURE__ */ new WeakMap<object, Presence>();

/** `node` is whatever stands for the control in its form. */
export function presenceOf(node: object): Presence {
  let presence = presences.get(node);
  if (!presence) {
    presence = new Presence();
    presences.set(node, presence);
  }
  return presence;
}

/** Whether an editor shows the control. */
export function isOnPage(node: object): boolean {
  return !!presences.get(node)?.element;
}
