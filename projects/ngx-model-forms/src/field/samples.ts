import { dataOf, defaultsOf } from 'ngx-model-forms/private';
import { rowSampleOf } from '../forms/loading/plan';
import { ModelNode } from '../forms/tree/node';

// An edit gives a value of the kind that the field held: a `Date` or text, null or ''. Types are
// gone at run time, so the kind is told from the values that the field has had.

/** By list, until the form changes. In a list of nulls, every row would search all the others. */
const rowSamples = /* @__PURE__ */ new WeakMap<ModelNode, { revision: number; sample: unknown }>();

/** The class's initial value for the property. */
export function initialValueOf({ parent, key, baseline }: ModelNode): unknown {
  return parent && !parent.isCollection ? defaultsOf(parent.type ?? Object)[key] : baseline.value;
}

/** For a row that was added empty, a value of its list. */
function siblingOf({ parent }: ModelNode): unknown {
  if (!parent?.isCollection) return undefined;
  const { revision } = parent.form;
  if (rowSamples.get(parent)?.revision !== revision) {
    rowSamples.set(parent, { revision, sample: rowSampleOf(parent) });
  }
  return rowSamples.get(parent)?.sample;
}

/** A value of the kind that the field holds, if it ever held one. */
export function heldSampleOf(node: ModelNode): unknown {
  const held = node.value ?? node.sample?.value;
  const value = held ?? node.baseline.value ?? initialValueOf(node) ?? siblingOf(node);
  const isNew = node.value != null || held == null;
  if (isNew) node.sample = { value, holder: node.parent?.value };
  return value;
}

/** Whether the field's sample was left behind by an earlier record, or by an object that was replaced. */
export function isSampleLeftOver({ sample, parent }: ModelNode): boolean {
  return sample?.holder !== parent?.value;
}

/** A value of the kind that the field's editors deal in. */
export function sampleOf(node: ModelNode): unknown {
  const { property } = node;
  return dataOf(property, heldSampleOf(node)) ?? property?.converter?.sample();
}

/** Whether null is a value that the field is known to take. */
export function isNullable(node: ModelNode): boolean {
  const neverHeldValue = (node.value ?? node.sample?.value) == null;
  return node.baseline.value == null || initialValueOf(node) === null || neverHeldValue;
}

/** What clearing the field sets: null if it was loaded with that, else blank text for text. */
export function emptyValueOf(node: ModelNode): '' | null {
  return typeof sampleOf(node) === 'string' && node.baseline.value != null ? '' : null;
}
