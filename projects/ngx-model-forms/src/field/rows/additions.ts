import {
  classLabelOf,
  classOf,
  construct,
  defaultsOf,
  derivedTypesOf,
  isA,
  isObject,
  isPlain,
  ModelClass,
  sentenceCase,
  wordText,
} from 'ngx-model-forms/private';
import { ModelNode } from '../../forms/tree/node';
import { FieldFacts } from '../field-facts';
import { sampleOf } from '../samples';

/** One thing that the user can add to a list, or put in place of null. */
export interface Addition {
  /** The words for its button, such as "Add Phone". */
  readonly text: string;
  /** Makes a blank one. */
  create(): unknown;
}

/** The name of a class among its siblings: its `@Display`, or its discriminator. */
export function typeLabelOf({ wording }: FieldFacts, type: ModelClass): string {
  const tag = derivedTypesOf(type).find((it) => it.type === type)?.tag;
  return wordText(wording, classLabelOf(type) ?? (tag && sentenceCase(tag)), defaultsOf(type));
}

/** A data type with one of these in its name has no blank text, and so starts as null. */
const NOT_TEXT = ['number', 'integer', 'currency', 'date'];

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
function baseTypeOf({ metadata }: FieldFacts, example: unknown): ModelClass | undefined {
  return metadata.type ?? (isObject(example) ? classOf(example) : metadata.fallbackType);
}

interface Offer {
  readonly type: ModelClass | undefined;
  /** What to make a blank of, where there is no class to construct. */
  readonly sample: unknown;
  readonly text: () => string;
}

/** The derived types of the class; failing that, the class itself, or more of what is there. */
function additionsFor(field: FieldFacts, { type, sample, text }: Offer): Addition[] {
  const { type: bound, dataType } = field.metadata;
  const derived = (type ? derivedTypesOf(type) : [])
    .map((it) => it.type)
    .filter((it) => !bound || isA(it, bound));
  if (derived.length) {
    return [...new Set(derived)].map((subclass) => ({
      text: field.text('addType', 'Add {type}', { type: typeLabelOf(field, subclass) }),
      create: () => construct(subclass),
    }));
  }
  const create = (): unknown =>
    type && type !== Object ? construct(type) : blankLike(sample, dataType);
  return [{ text: text(), create }];
}

function holdsObjects({ children }: ModelNode, sample: unknown): boolean {
  if (children.length) return children[0].kind === 'object';
  return !Array.isArray(sample) && !(sample instanceof Date);
}

/** What can be added to a list. */
export function rowAdditions(list: FieldFacts): Addition[] {
  const { node } = list;
  const loaded = node.baseline.value;
  const sample = node.children[0]?.value ?? (Array.isArray(loaded) ? loaded[0] : undefined);
  return additionsFor(list, {
    type: baseTypeOf(list, holdsObjects(node, sample) ? sample : undefined),
    sample,
    text: () => list.text('addItem', 'Add to {label}'),
  });
}

/** What can take the place of a null object. */
export function objectAdditions(field: FieldFacts): Addition[] {
  const sample = sampleOf(field.node);
  return additionsFor(field, {
    type: baseTypeOf(field, sample),
    sample: sample ?? {},
    text: () => field.text('add', 'Add {label}'),
  });
}
