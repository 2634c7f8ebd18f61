import { untracked } from '@angular/core';
import { dataOf, defaultsOf } from 'ngx-model-forms/private';
import { FieldNode, isCollection } from 'ngx-model-forms/private/core';

// An edit gives a value of the kind that the field held: a `Date` or text, null or ''. Types are
// gone at run time, so the kind is told from a sample: one of the values that the field has had.

/** The class's initial value for the property. */
export function initialValueOf({ parent, key, loaded }: FieldNode): unknown {
  return parent && !isCollection(parent) ? defaultsOf(parent.type ?? Object)[key] : loaded;
}

/**
 * A value of the kind that the node stores, if it ever held one. It is not tracked: the kind stays
 * the same from one edit to the next, and its readers need not run for each.
 */
export function storedSampleOf(node: FieldNode): unknown {
  return untracked(() => {
    const { value, input, parent } = node;
    if (value == null && input.sample?.value != null) return input.sample.value;
    // A row that was added empty has only the other rows to go by.
    const sample =
      value ??
      node.loaded ??
      initialValueOf(node) ??
      (isCollection(parent) ? parent?.itemSample : undefined);
    input.setSample({ value: sample, container: parent?.value });
    return sample;
  });
}

/** Whether the node's sample was left behind by an earlier record, or by an object that was replaced. */
export function isSampleLeftOver({ input, parent }: FieldNode): boolean {
  return input.sample?.container !== parent?.value;
}

/** A value of the kind that the node's editors deal in. */
export function sampleOf(node: FieldNode): unknown {
  const { property } = node;
  return node.runInContext(
    () => dataOf(property, storedSampleOf(node)) ?? property.converter?.sample(),
  );
}

/** Whether null is a value that the node is known to take. */
export function isNullable(node: FieldNode): boolean {
  const { value, input, loaded } = node;
  const neverHadValue = (value ?? input.sample?.value) == null;
  return loaded == null || initialValueOf(node) === null || neverHadValue;
}

/** What clearing the field sets: null if it was loaded with that, else blank text for text. */
export function emptyValueOf(node: FieldNode): '' | null {
  return typeof sampleOf(node) === 'string' && node.loaded != null ? '' : null;
}
