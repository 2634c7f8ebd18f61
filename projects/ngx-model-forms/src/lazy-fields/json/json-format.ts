import { defaultsOf, isPlain } from 'ngx-model-forms/private';
import { isCollection } from 'ngx-model-forms/private/core';
import { Field, libraryField, ModelField, TextFormat } from 'ngx-model-forms/private/fields';
import { faultInJson, JsonFault, MAX_JSON_DEPTH } from './json-faults';

type Parsed = ReturnType<TextFormat['parse']>;

const FAULTS: Readonly<Record<JsonFault['reason'], { key: string; message: string }>> = {
  syntax: { key: 'json', message: '{label} is not valid JSON: see line {line}, column {column}.' },
  number: {
    key: 'jsonNumber',
    message: '{label}: {text} on line {line} has too many digits for a number. Put it in quotes.',
  },
  key: {
    key: 'jsonKey',
    message: '{label}: the key {text} on line {line} is repeated, or is not allowed.',
  },
  depth: { key: 'jsonDepth', message: '{label} is nested more than {max} levels deep.' },
};

function refusal(source: string, { reason, offset, text }: JsonFault): Parsed {
  const lines = source.slice(0, offset).split('\n');
  const place = { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
  const params = reason === 'depth' ? { max: MAX_JSON_DEPTH } : { ...place, ...(text && { text }) };
  return { ...FAULTS[reason], params };
}

/** What the class declares the value to be, or starts it as. `fromJson` reads nothing else there. */
function expectedOf({ metadata, node }: Field): 'list' | 'object' | undefined {
  const { declaration } = metadata;
  const { parent, key } = node;
  const isItem = isCollection(parent);
  // An item has its list's declaration, unless `@Each` gives it one.
  const isOwn = !isItem || declaration !== parent?.property.declaration;
  if (declaration && isOwn) return declaration.kind === 'list' ? 'list' : 'object';
  if (isItem) return undefined;
  const initial = defaultsOf(parent?.type ?? Object)[key];
  if (Array.isArray(initial)) return 'list';
  return isPlain(initial) ? 'object' : undefined;
}

function parse(field: Field, text: string): Parsed {
  const expected = expectedOf(field);
  if (!text.trim()) return { value: expected === 'list' ? [] : null };
  const fault = faultInJson(text);
  if (fault) return refusal(text, fault);
  const value: unknown = JSON.parse(text);
  if (expected === 'list' && !Array.isArray(value)) {
    return { key: 'jsonList', message: '{label} must be a JSON list, in square brackets.' };
  }
  if (expected === 'object' && value !== null && !isPlain(value)) {
    return { key: 'jsonObject', message: '{label} must be a JSON object, in curly brackets.' };
  }
  return { value };
}

/** Indented JSON. Null is no text. */
export function jsonTextOf(value: unknown): string {
  const replacer = (_: string, part: unknown): unknown =>
    typeof part === 'bigint' ? String(part) : part;
  return value == null ? '' : JSON.stringify(value, replacer, 2);
}

/** The `textFormat` of the JSON editor, for a `<textarea modelInput>`. */
export function jsonFormat<V>(field: () => ModelField<V>): TextFormat {
  return {
    format: jsonTextOf,
    parse: (text) => parse(libraryField('jsonFormat()', field()), text),
  };
}
