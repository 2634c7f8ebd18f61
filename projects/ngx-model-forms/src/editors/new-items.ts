import { ModelClass } from 'ngx-model-forms/model';
import { FieldView } from '../editor/field-view';
import {
  classLabelOf,
  classOf,
  construct,
  defaultsOf,
  derivedTypesOf,
  isA,
  isPlain,
  sentenceCase,
  wordText,
} from 'ngx-model-forms/private';

/** One thing that the user can add to a list, or put in place of null. */
export interface Addition {
  readonly text: string;
  readonly create: () => unknown;
}

/** The name of a class among its siblings: its `@Display`, or its discriminator. */
export function typeLabelOf(field: FieldView, type: ModelClass): string {
  const tag = derivedTypesOf(type).find((it) => it.type === type)?.tag;
  return wordText(
    field.wording,
    classLabelOf(type) ?? (tag && sentenceCase(tag)),
    defaultsOf(type),
  );
}

/** A blank of the same kind as `sample`. */
function blankLike(sample: unknown, dataType: string): unknown {
  if (Array.isArray(sample)) return [];
  if (isPlain(sample)) {
    return Object.fromEntries(Object.entries(sample).map(([key, it]) => [key, blankLike(it, '')]));
  }
  if (typeof sample === 'boolean' || dataType === 'boolean') return false;
  return typeof sample === 'string' ||
    (sample == null && !/^$|number|integer|currency|date/.test(dataType))
    ? ''
    : null;
}

/** The derived types of the declared class; failing that, that class or more of what is there. */
export function additionsTo(field: FieldView): Addition[] {
  const { node, metadata } = field;
  const isList = node.kind === 'list';
  const sample = isList
    ? (node.children[0]?.value ?? (node.loaded as unknown[])?.[0])
    : field.sample;
  const isObject =
    !isList ||
    node.children[0]?.kind === 'object' ||
    (!node.children.length &&
      !!sample &&
      typeof sample === 'object' &&
      !Array.isArray(sample) &&
      !(sample instanceof Date));
  const declared = metadata.type ?? (isObject && sample ? classOf(sample) : metadata.fallbackType);
  const derived = (declared ? derivedTypesOf(declared) : [])
    .map(({ type }) => type)
    .filter((type) => !metadata.type || isA(type, metadata.type));
  if (derived.length) {
    return [...new Set(derived)].map((type) => ({
      text: field.text('addType', 'Add {type}', { type: typeLabelOf(field, type) }),
      create: () => construct(type),
    }));
  }
  return [
    {
      text: isList ? field.text('addItem', 'Add to {label}') : field.text('add', 'Add {label}'),
      create: () =>
        declared && declared !== Object
          ? construct(declared)
          : blankLike(sample ?? (isList ? null : {}), metadata.dataType),
    },
  ];
}
