import { Facets } from '../document/facets';
import { Note, Place } from '../document/place';
import { quote } from '../errors';
import { SchemaPolicies } from '../options';
import { isScalar } from '../shapes/enumerations';
import { Call } from './declaration';
import { call, callWith } from './expressions';
import { isWellFormed, unchecked } from './keywords';
import { regExpFor } from './patterns';

/** The pattern by which a schema says that text is not blank. */
export const NOT_BLANK_PATTERN = '\\S';

const INT32_MAX = 2_147_483_647;

export interface Reading {
  readonly policies: SchemaPolicies;
  readonly note: (note: Note) => void;
}

/** A bound that only says how large the server's type is. */
function isTypeLimit(bound: number): boolean {
  const size = Math.abs(bound);
  return size === INT32_MAX || bound === -INT32_MAX - 1 || size >= Number.MAX_SAFE_INTEGER;
}

function numbersUnder(facets: Facets, keyword: string): number[] {
  const numbers = facets
    .each(keyword)
    .filter(isWellFormed)
    .map(({ node }) => Number(node));
  return numbers.filter((it) => !isTypeLimit(it));
}

export function leastUnder(facets: Facets, keyword: string): number {
  return Math.max(0, ...numbersUnder(facets, keyword));
}

/** `@MinLength` and `@MaxLength`, from `minItems` and `maxItems` or another such pair. */
export function lengthRules(
  facets: Facets,
  unit: 'Length' | 'Items' | 'Properties',
  least: number,
  options: object = {},
): Call[] {
  const most = Math.min(...numbersUnder(facets, `max${unit}`));
  return [
    ...(least ? [callWith('MinLength', least, options)] : []),
    ...(most < Infinity ? [callWith('MaxLength', most, options)] : []),
  ];
}

interface Bound {
  readonly value: number;
  readonly exclusive: boolean;
}

/** The tightest bound at one end. OpenAPI 3.0 has a flag where JSON Schema has a number. */
function boundOf(
  facets: Facets,
  end: 'Minimum' | 'Maximum',
  { int32 }: SchemaPolicies,
): Bound | undefined {
  const bounds = facets.all.flatMap((schema) => {
    const [plain, exclusive] = [schema.get(end.toLowerCase()), schema.get(`exclusive${end}`)];
    return [
      ...(typeof plain === 'number' ? [{ value: plain, exclusive: exclusive === true }] : []),
      ...(typeof exclusive === 'number' ? [{ value: exclusive, exclusive: true }] : []),
    ];
  });
  const sign = end === 'Minimum' ? -1 : 1;
  const limit = end === 'Minimum' ? -INT32_MAX - 1 : INT32_MAX;
  const isInt32 = facets.value('format') === 'int32' || bounds.some(({ value }) => value === limit);
  return bounds
    .filter(({ value }) => !Number.isNaN(value) && !isTypeLimit(value))
    .concat(isInt32 && int32 === 'checked' ? { value: limit, exclusive: false } : [])
    .sort((a, b) => sign * (a.value - b.value) || Number(b.exclusive) - Number(a.exclusive))
    .at(0);
}

export function numberRules(facets: Facets, { note, policies }: Reading): Call[] {
  const steps = new Set(numbersUnder(facets, 'multipleOf'));
  const multiples = [...steps].map((step) => callWith('MultipleOf', step));
  const [min, max] = [boundOf(facets, 'Minimum', policies), boundOf(facets, 'Maximum', policies)];
  if (min && max && min.value > max.value) {
    note({
      place: facets.all[0],
      message: 'Its minimum is above its maximum, so neither is checked.',
    });
    return multiples;
  }
  if (!min && !max) return multiples;
  const ends = {
    minExclusive: min?.exclusive || undefined,
    maxExclusive: max?.exclusive || undefined,
  };
  return [callWith('Range', min?.value ?? null, max?.value ?? null, ends), ...multiples];
}

export function patternRule({ source, flags }: RegExp): Call {
  return call('Pattern', { kind: 'regExp', source, flags });
}

/** Every pattern that applies, as each of an `allOf` must match. */
export function patternsOf(facets: Facets, { policies, note }: Reading): RegExp[] {
  const places = facets.each('pattern').filter(isWellFormed);
  const distinct = new Map(places.map((place) => [String(place.node), place]));
  distinct.delete(NOT_BLANK_PATTERN);
  return [...distinct].flatMap(([pattern, place]) => {
    const regExp = regExpFor(pattern, policies.patterns === 'whole');
    if (!regExp)
      note({ place, message: `JavaScript cannot run ${quote(pattern)}, so it is not checked.` });
    return regExp ?? [];
  });
}

/** The values of a `not` that only lists some. */
function deniedBy(not: Place): unknown[] | undefined {
  const values = not.has('const') ? [not.get('const')] : not.get('enum');
  return not.keys.length === 1 && Array.isArray(values) && values.every(isScalar)
    ? values
    : undefined;
}

export function deniedValueRules(facets: Facets, { note }: Reading): Call[] {
  return facets.each('not').flatMap((not) => {
    const values = deniedBy(not);
    if (!values) note(unchecked(not));
    return values ? callWith('DeniedValues', values) : [];
  });
}
