import { FormNode } from '../tree/form-node';

/**
 * The first item of a list that is not null. It shows what kind of value a null item stands for.
 */
export function itemSampleOf(items: unknown): unknown {
  return Array.isArray(items) ? items.find((item) => item != null) : undefined;
}

/** A value of the kind that a list's rows hold, if it has one or was loaded with one. */
export function itemSampleOfCollection(list: FormNode): unknown {
  return (
    list.children.find(({ value }) => value != null)?.value ??
    itemSampleOf(Object.values(list.baseline.value ?? []))
  );
}
