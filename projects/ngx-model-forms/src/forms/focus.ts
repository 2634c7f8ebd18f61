import { DOCUMENT } from '@angular/core';
import { ModelNode } from './node';

const FOCUSABLE =
  ':is(input,select,textarea,button,[tabindex]):not([type=hidden],[hidden],:disabled)';

/** The element itself if it takes focus, else the best one inside it: an input before a button. */
export function focusableIn(host: Element | null | undefined): HTMLElement | null | undefined {
  return host?.matches(FOCUSABLE)
    ? (host as HTMLElement)
    : (host?.querySelector<HTMLElement>(`[type=radio]:checked${FOCUSABLE}`) ??
        host?.querySelector<HTMLElement>(`${FOCUSABLE}:not(button)`) ??
        host?.querySelector<HTMLElement>(FOCUSABLE));
}

/** Where focus goes for a node: its editor, an app's `formControlName` input, or a child's. */
function focusTargetOf(node: ModelNode): HTMLElement | null | undefined {
  const document = node.form.services.injector.get(DOCUMENT);
  const scope = document.activeElement?.closest('form') ?? document;
  const name = JSON.stringify(String(node.key));
  let target = focusableIn(
    node.host ?? scope.querySelector(`.ng-invalid[formcontrolname=${name}]`),
  );
  for (const child of node.children) target ??= focusTargetOf(child);
  return target;
}

/** Focuses whichever of the nodes comes first on the page and can be seen. */
export function focusFirst(nodes: readonly ModelNode[]): void {
  const targets = nodes.flatMap((node) => focusTargetOf(node) ?? []);
  targets.sort((a, b) => (a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_PRECEDING ? 1 : -1));
  for (const target of targets) {
    target.focus();
    // An element in a closed tab or step refuses the focus.
    if ((target.getRootNode() as Document).activeElement === target) return;
  }
}
