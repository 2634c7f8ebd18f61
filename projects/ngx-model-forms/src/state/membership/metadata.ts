import {
  describeEntry,
  describeItem,
  describeValueOrText,
  isObject,
  PathSegment,
  Property,
  sentenceCase,
} from 'ngx-model-forms/private';
import { FormNode } from '../tree/form-node';
import { itemSampleOfCollection } from '../values/items';

/** A property as it is edited by a control of this kind, which an app may have chosen. */
export function propertyFor(kind: Property['kind'], property: Property): Property {
  // One `FormControl` serves a list of choices as well as an array does.
  const fits = kind === property.kind || (kind === 'value' && property.options);
  return fits ? property : { ...property, kind };
}

/**
 * The metadata that the model has for a child of `parent`. Undefined where the class has no such
 * property.
 */
export function propertyAt(
  parent: FormNode,
  key: PathSegment,
  value: unknown,
): Property | undefined {
  if (parent.entries) {
    return describeEntry(parent.entries, String(key), value ?? itemSampleOfCollection(parent));
  }
  if (parent.kind === 'object') return parent.classMetadata?.property(String(key));
  const item = parent.property && describeItem(parent.property, value);
  if (!item || item.fallbackType || parent.structure.extra) return item;
  const sibling = parent.children.find(({ kind }) => kind === 'object');
  return { ...item, fallbackType: sibling?.type };
}

/** Metadata for an extra control: a label from its name, and a data type from its value. */
export function extraProperty(name: string, value: unknown): Property {
  const isSimple = value instanceof Date || !(isObject(value) || typeof value === 'function');
  return { ...describeValueOrText(isSimple ? value : null), name, label: sentenceCase(name) };
}
