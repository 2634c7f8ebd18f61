import { DOCUMENT, Injector } from '@angular/core';
import { PathSegment } from 'ngx-model-forms/private';
import { presenceOf } from './presence';

/** A control, as far as finding it on the page goes. */
export interface Focusable {
  readonly key: PathSegment;
  readonly children: readonly Focusable[];
}

const FOCUSABLE =
  ':is(input,select,textarea,button,[tabindex]):not([type=hidden],[hidden],:disabled)';

export function takesFocus(element: Element): element is HTMLElement {
  return element.matches(FOCUSABLE);
}

/** The element itself if it takes focus, else the best one inside it: an input before a button. */
export function focusableIn(host: Element): HTMLElement | null {
  if (takesFocus(host)) return host;
  return (
    host.querySelector<HTMLElement>(`[type=radio]:checked${FOCUSABLE}`) ??
    host.querySelector<HTMLElement>(`${FOCUSABLE}:not(button)`) ??
    host.querySelector<HTMLElement>(FOCUSABLE)
  );
}

/** The focused element in the document or the shadow root that holds `near`. */
export function focusedNear(near: Element): Element | null {
  const root: Node & Partial<DocumentOrShadowRoot> = near.getRootNode();
  return root.activeElement ?? null;
}

/** An input of the app's own, bound with `formControlName`, that shows an invalid control. */
function boundInputOf({ key }: Focusable, document: Document): Element | null {
  const scope = document.activeElement?.closest('form') ?? document;
  return scope.querySelector(`.ng-invalid[formcontrolname=${JSON.stringify(String(key))}]`);
}

/** Where focus goes for a control: its editor, an app's own input, or the first child's. */
function focusTargetOf(node: Focusable, document: Document): HTMLElement | null {
  const host = presenceOf(node).element ?? boundInputOf(node, document);
  let target = host && focusableIn(host);
  for (const child of node.children) target ??= focusTargetOf(child, document);
  return target;
}

function byPosition(a: Element, b: Element): number {
  return a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_PRECEDING ? 1 : -1;
}

/** Focuses whichever of the controls comes first on the page and can be seen. */
export function focusFirst(nodes: readonly Focusable[], injector: Injector): void {
  const targets = nodes.flatMap((node) => focusTargetOf(node, injector.get(DOCUMENT)) ?? []);
  for (const target of targets.sort(byPosition)) {
    target.focus();
    // An element in a closed tab or step refuses the focus.
    if (focusedNear(target) === target) return;
  }
}
