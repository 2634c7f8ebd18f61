import {
  classLabelOf,
  classOf,
  construct,
  derivedTypesOf,
  describeItem,
  isA,
  isObject,
  isPlain,
  ModelClass,
  Property,
  sentenceCase,
  withParent,
  wordRowName,
  wordText,
} from 'ngx-model-forms/private';
import { FieldNode } from 'ngx-model-forms/private/core';
import { Field } from '../field';
import { sampleOf } from '../samples';

/** One thing that the user can add to a list, or put in place of null. */
export interface Addition {
  /** The words for its button, such as "Add Phone". */
  readonly text: string;
  /** Makes a blank one. */
  create(): unknown;
}

/** A blank instance to call a class's label callback with. The callback may call `parentOf`. */
function blankIn({ node }: Field, type: ModelClass): object {
  return withParent(construct(type), () => node.model);
}

/** The name of a class among its siblings: its `@Display`, or its discriminator. */
export function typeLabelOf(field: Field, type: ModelClass, { union }: Property): string {
  const tag = (union ?? derivedTypesOf(type)).find((it) => it.type === type)?.tag;
  const label = classLabelOf(type) ?? (tag && sentenceCase(tag));
  return field.node.runInContext(() =>
    wordText(field.wording, label, typeof label === 'function' && blankIn(field, type)),
  );
}

/** A data type with one of these in its name has no blank text, and so starts as null. */
const NOT_TEXT = ['number', 'integer', 'currency', 'percent', 'date'];

/** A blank of the same kind as `sample`, or where that is missing, of the data type. */
function blankLike(sample: unknown, dataType?: string): unknown {
  if (Array.isArray(sample)) return [];
  if (isPlain(sample)) {
    return Object.fromEntries(Object.entries(sample).map(([key, it]) => [key, blankLike(it)]));
  }
  if (typeof sample === 'boolean' || dataType === 'boolean') return false;
  if (sample != null) return typeof sample === 'string' ? '' : null;
  return dataType && !NOT_TEXT.some((word) => dataType.includes(word)) ? '' : null;
}

/** The declared class, or that of an object which is or was there. */
function baseTypeOf(property: Property, example: unknown): ModelClass | undefined {
  return property.type ?? (isObject(example) ? classOf(example) : property.fallbackType);
}

/** The tagged classes that a property may hold, from its `@OneOf` or the `@DerivedTypes` around `type`. */
export function classesOf(
  { type: bound, union }: Property,
  type: ModelClass | undefined,
): ModelClass[] {
  const tagged = (union ?? (type ? derivedTypesOf(type) : [])).map((it) => it.type);
  return [...new Set(tagged)].filter((it) => !bound || isA(it, bound));
}

interface Addable {
  /** Describes what is to be added. */
  readonly property: Property;
  readonly type: ModelClass | undefined;
  /** What to make a blank of, where there is no class to construct. */
  readonly sample: unknown;
  readonly text: () => string;
}

/** The derived types of the class; failing that, the class itself, or more of what is there. */
function additionsFor(field: Field, { property, type, sample, text }: Addable): Addition[] {
  const { dataType, converter, single, entries, kind } = property;
  if (entries) return [{ text: text(), create: () => ({}) }];
  if (kind === 'list') return [{ text: text(), create: () => [] }];
  if (converter || single) return [{ text: text(), create: () => null }];
  const derived = classesOf(property, type);
  if (derived.length) {
    return derived.map((subclass) => ({
      text: field.text('addType', 'Add {type}', { type: typeLabelOf(field, subclass, property) }),
      create: () => construct(subclass),
    }));
  }
  const create = (): unknown =>
    type && type !== Object ? construct(type) : blankLike(sample, dataType);
  return [{ text: text(), create }];
}

function holdsObjects(children: readonly FieldNode[], sample: unknown): boolean {
  if (children.length) return children[0].kind === 'object';
  return !Array.isArray(sample) && !(sample instanceof Date);
}

/** What can be added to a list or a dictionary: nothing while it is read-only. Tracked. */
export function rowAdditions(list: Field): Addition[] {
  const { node, metadata, wording } = list;
  const { children } = node;
  if (node.readOnly) return [];
  const sample: unknown = children[0]?.value ?? Object.values(node.loaded ?? [])[0];
  const property = describeItem(metadata.entries ?? metadata, null);
  const isObjectRow = holdsObjects(children, sample);
  const type = baseTypeOf(property, isObjectRow ? sample : undefined);
  const text = (): string => {
    const name = node.runInContext(() =>
      wordRowName(wording, {
        property,
        type,
        item: () => type && blankIn(list, type),
        model: () => node.model,
      }),
    );
    return name
      ? list.text('addType', 'Add {type}', { type: name })
      : list.text('addItem', 'Add to {label}');
  };
  return additionsFor(list, { property, type, sample, text });
}

/** What can take the place of a null object. */
export function objectAdditions(field: Field): Addition[] {
  const sample = sampleOf(field.node);
  return additionsFor(field, {
    property: field.metadata,
    type: baseTypeOf(field.metadata, sample),
    sample: sample ?? {},
    text: () => field.text('add', 'Add {label}'),
  });
}
