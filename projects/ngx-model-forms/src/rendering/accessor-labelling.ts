import { DestroyRef } from '@angular/core';
import {
  elementNear,
  focusableIn,
  focusMethods,
  focusOn,
  presenceOf,
} from 'ngx-model-forms/private/core';
import { Field } from '../field/field';
import { ariaOf, attributeWriter, ElementAttributes } from '../field/field-attributes';
import { ownAttributesOf } from '../field/field-texts';

const INPUTS = 'input,select,textarea,[role=switch],[role=checkbox]';

/** The one element that a user of the component lands on, or else the component itself. */
function realInputOf(host: Element): Element {
  for (const selector of ['[role=combobox]', INPUTS, '[role=slider],[role=textbox]']) {
    const found = host.querySelectorAll(selector);
    if (found.length) return found.length === 1 ? found[0] : host;
  }
  return host;
}

/** Has the field's label point to an id that a component needs for itself. */
function useComponentId({ node }: Field, target: Element): void {
  const isUsable = !!target.id && elementNear(target, target.id) === target;
  if (isUsable) presenceOf(node).replaceId(target.id);
}

function labelElementOf({ id }: Field, near: Element): Element | null {
  const root: Node & Partial<ParentNode> = near.getRootNode();
  return root.querySelector?.(`label[for="${CSS.escape(id)}"]`) ?? null;
}

/** Does for any element what a `<label>` does for an input. Returns the label's id. */
function tieLabel(label: Element, target: Element, id: string, lifetime: DestroyRef): string {
  label.id ||= id;
  const focus = (): void => focusOn(focusableIn(target));
  label.addEventListener('click', focus);
  lifetime.onDestroy(() => label.removeEventListener('click', focus));
  return label.id;
}

/**
 * Ties a component that knows nothing of fields to its label, help and errors. A lone input stands
 * for the component; otherwise the component is a named group. Returns what to run in an effect.
 */
export function labelling(field: Field, host: Element, lifetime: DestroyRef): () => void {
  const target = realInputOf(host);
  const label = labelElementOf(field, host);
  useComponentId(field, target);
  const needsId = !target.id;
  const takesLabel = 'labels' in target && (needsId || target.id === field.id);
  // A component may set `aria-label` itself, as a select does to what is chosen.
  const labelId =
    !takesLabel &&
    label &&
    tieLabel(label, focusMethods.has(host) ? host : target, `${field.id}-label`, lifetime);
  const becomesGroup = !takesLabel && target === host && !host.getAttribute('role');
  // ARIA has no "required" for a group.
  const ofGroup: ElementAttributes = becomesGroup ? { role: 'group', 'aria-required': null } : {};
  const write = attributeWriter(target);
  return () =>
    write({
      ...ownAttributesOf(field.node),
      ...ariaOf(field),
      id: needsId && field.id,
      'aria-label': !takesLabel && field.label(),
      'aria-labelledby': labelId,
      ...ofGroup,
    });
}
