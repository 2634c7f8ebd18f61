import { afterNextRender, DestroyRef, DOCUMENT, Injector, untracked } from '@angular/core';
import { FieldNode } from '../node/field-node';
import { isInUnrenderedRow, presenceOf } from './presence';

const FOCUSABLE =
  ':is(input,select,textarea,button,[tabindex]):not([type=hidden],[hidden],:disabled)';

/** By host element, the `focus` methods of the components that have their own. */
export const focusMethods = /* @__PURE__ */ new WeakMap<Element, () => void>();

export function takesFocus(element: Element): element is HTMLElement {
  return element.matches(FOCUSABLE) || focusMethods.has(element);
}

export function focusOn(element: HTMLElement | null, options?: FocusOptions): void {
  const ownMethod = element && focusMethods.get(element);
  if (ownMethod) ownMethod();
  else element?.focus(options);
}

/**
 * The element itself if it takes focus, else the best one inside it: an input that can be edited,
 * then a read-only one, then a button. Of a group of radio buttons, it is the checked one.
 */
export function focusableIn(host: Element): HTMLElement | null {
  if (takesFocus(host)) return host;
  const find = (selector: string): HTMLElement | null => host.querySelector(FOCUSABLE + selector);
  // A combobox that has no search makes its input read-only, and can still be edited.
  const first = find(':not(button,[readonly]:not([role=combobox]))') ?? find(':not(button)');
  const checked = first?.matches('[type=radio]') ? find('[type=radio]:checked') : null;
  const isSameGroup = checked && checked.getAttribute('name') === first?.getAttribute('name');
  return isSameGroup ? checked : (first ?? find(''));
}

/** The focused element in the document or the shadow root that holds `near`. */
export function focusedNear(near: Element): Element | null {
  const root: Node & Partial<DocumentOrShadowRoot> = near.getRootNode();
  return root.activeElement ?? null;
}

/** An input of the app's own, bound with `formControlName`, that shows an invalid control. */
function boundInputOf({ key }: FieldNode, document: Document): Element | null {
  let focused = document.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  const scope = focused?.closest('form') ?? document;
  return scope.querySelector(`.ng-invalid[formcontrolname=${JSON.stringify(String(key))}]`);
}

/** The id of the box for a dictionary entry's key, from that of the entry's own input. */
export function keyIdOf(id: string): string {
  return `${id}-key`;
}

/** The element with an id in the document or the shadow root that holds `near`. */
export function elementNear(near: Element, id: string): Element | null {
  const root: Node & Partial<NonElementParentNode> = near.getRootNode();
  return root.getElementById?.(id) ?? null;
}

function invalidKeyOf(node: FieldNode): Element | undefined {
  const { id } = presenceOf(node);
  const dictionary = node.parent && presenceOf(node.parent).element;
  const box = id && dictionary ? elementNear(dictionary, keyIdOf(id)) : null;
  return box?.getAttribute('aria-invalid') === 'true' ? box : undefined;
}

/**
 * The input that the node's label points to, or else its editor. In an editor of chips, that input
 * is not the first.
 */
function editorOf(node: FieldNode): Element | undefined {
  const { element, id } = presenceOf(node);
  if (element && focusMethods.has(element)) return element;
  const labelled = element?.querySelector(`input[id="${id}"]`);
  return labelled && takesFocus(labelled) ? labelled : element;
}

/** Where focus goes for a control: its editor, an app's own input, or the first child's. */
function focusTargetOf(node: FieldNode, document: Document): HTMLElement | null {
  const host = invalidKeyOf(node) ?? editorOf(node) ?? boundInputOf(node, document);
  let target = host && focusableIn(host);
  for (const child of node.children) target ??= focusTargetOf(child, document);
  return target;
}

/**
 * For an item of a list that one editor shows whole, as tags are: the element to focus in that
 * editor.
 */
function listTargetOf({ parent }: FieldNode): HTMLElement | null {
  const host = parent?.kind === 'list' ? editorOf(parent) : undefined;
  return host ? focusableIn(host) : null;
}

/** Has each list render the first of its rows that holds one of these controls. */
function renderRowsOf(nodes: readonly FieldNode[]): void {
  const asked = new Set<FieldNode>();
  const ask = ({ parent, key }: FieldNode): void => {
    if (!parent || asked.has(parent)) return;
    asked.add(parent);
    ask(parent);
    presenceOf(parent).rows?.render(Number(key));
  };
  nodes.forEach(ask);
}

/**
 * Sorts elements by their position. `compareDocumentPosition` walks past every sibling, so it is
 * used only for elements in different shadow roots.
 */
function inPageOrder(targets: HTMLElement[]): HTMLElement[] {
  if (targets.length < 2) return targets;
  const root: Node & Partial<ParentNode> = targets[0].getRootNode();
  const all = Array.from(root.querySelectorAll?.(FOCUSABLE) ?? []);
  const positions = new Map(all.map((element, position) => [element, position]));
  return targets.sort((a, b) => {
    const [first, second] = [positions.get(a), positions.get(b)];
    if (first !== undefined && second !== undefined) return first - second;
    return a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_PRECEDING ? 1 : -1;
  });
}

/** Focuses whichever of the controls comes first on the page and can be seen, if one can. */
export function focusFirst(
  nodes: readonly FieldNode[],
  injector: Injector,
  options?: FocusOptions,
): boolean {
  return untracked(() => {
    const document = injector.get(DOCUMENT);
    renderRowsOf(nodes);
    const targets = nodes
      .filter((it) => !isInUnrenderedRow(it))
      .flatMap((it) => focusTargetOf(it, document) ?? listTargetOf(it) ?? []);
    return inPageOrder(targets).some((target) => {
      focusOn(target, options);
      // An element in a closed tab or step refuses the focus.
      return target.contains(focusedNear(target));
    });
  });
}

const RETRY_DELAY = 50;
const RETRIES = 40;

/**
 * Calls `focusFirst` after the next render, and resolves then. A tab may still be sliding open, or
 * an editor loading, so it goes on trying for two seconds, unless the user presses a key or clicks.
 */
export async function focusOnceShown(
  nodes: readonly FieldNode[],
  injector: Injector,
): Promise<void> {
  const lifetime = injector.get(DestroyRef);
  const document = injector.get(DOCUMENT);
  await new Promise<void>((resolve) => {
    afterNextRender(resolve, { injector });
    setTimeout(resolve, RETRY_DELAY);
  });
  const trying = new AbortController();
  for (const type of ['keydown', 'pointerdown']) {
    document.addEventListener(type, () => trying.abort(), { capture: true, signal: trying.signal });
  }
  const attempt = (left: number): void => {
    const isOver = trying.signal.aborted || lifetime.destroyed;
    if (isOver || focusFirst(nodes, injector) || !left) trying.abort();
    else setTimeout(() => attempt(left - 1), RETRY_DELAY);
  };
  attempt(RETRIES);
}
