import { isPlain } from 'ngx-model-forms/private';
import { Note, Place } from '../document/place';
import { quote } from '../errors';

/** Keywords that say what is valid, and that no annotation stands for. */
const UNCHECKED = [
  ...['if', 'dependentRequired', 'dependentSchemas', 'dependencies', 'contains'],
  ...['patternProperties', 'propertyNames', 'unevaluatedItems', '$dynamicRef', '$recursiveRef'],
  ...[
    'contentSchema',
    'formatMinimum',
    'formatMaximum',
    'formatExclusiveMinimum',
    'formatExclusiveMaximum',
  ],
];

const isNumber = (value: unknown): boolean => typeof value === 'number' && !Number.isNaN(value);
const isCount = (value: unknown): boolean => Number.isInteger(value) && Number(value) >= 0;
const isBoolean = (value: unknown): boolean => typeof value === 'boolean';
const isText = (value: unknown): boolean => typeof value === 'string';
const isBound = (value: unknown): boolean => isNumber(value) || isBoolean(value);

/** What the value of a keyword must be, for it to mean anything. */
const WELL_FORMED: Readonly<Record<string, (value: unknown) => boolean>> = {
  minLength: isCount,
  maxLength: isCount,
  minItems: isCount,
  maxItems: isCount,
  minProperties: isCount,
  maxProperties: isCount,
  minimum: isNumber,
  maximum: isNumber,
  exclusiveMinimum: isBound,
  exclusiveMaximum: isBound,
  multipleOf: (value) => Number.isFinite(value) && Number(value) > 0,
  pattern: isText,
  format: isText,
  uniqueItems: isBoolean,
  nullable: isBoolean,
  readOnly: isBoolean,
  required: Array.isArray,
  enum: Array.isArray,
};

export function isWellFormed({ key, node }: Place): boolean {
  return !Object.hasOwn(WELL_FORMED, key) || WELL_FORMED[key](node);
}

function saysNothing({ key, node, keys }: Place): boolean {
  if (key === 'propertyNames') return keys.every((it) => it === 'type');
  return node === true || (isPlain(node) && !keys.length);
}

/** What is lost of one schema, whatever kind of value it is for. `kept` are places that became rules. */
export function notesOn(schema: Place, kept: readonly Place[] = []): Note[] {
  return schema.keys.flatMap((keyword) => {
    const place = schema.at(keyword);
    if (kept.length && place.keys.length && place.keys.every((key) => kept.includes(place.at(key))))
      return [];
    if (!isWellFormed(place)) {
      return {
        place,
        message: `${quote(place.node)} is not a value for ${keyword}, and is ignored.`,
      };
    }
    const isUnchecked = UNCHECKED.includes(keyword) && !saysNothing(place);
    return isUnchecked ? unchecked(place) : [];
  });
}

export function unchecked(place: Place): Note {
  const isFormat = place.key === 'format';
  return {
    place,
    message: `${isFormat ? `The format ${quote(place.node)}` : 'This rule'} is not checked.`,
  };
}
