import { isNumericType } from 'ngx-model-forms/private';
import { Facets } from '../document/facets';
import { SchemaPolicies } from '../options';
import { Names } from '../shapes/names';
import { Call } from './declaration';
import { call, callWith, json } from './expressions';
import { unchecked } from './keywords';
import { matchesEmpty } from './patterns';
import {
  leastUnder,
  lengthRules,
  NOT_BLANK_PATTERN,
  numberRules,
  patternRule,
  patternsOf,
  Reading,
} from './rules';
import { ValuePlan } from './value-plan';

interface Format {
  readonly dataType?: string;
  /** A rule that implies the data type, or the pattern that the text must match. */
  readonly rule?: 'Email' | 'Url' | 'Uuid' | RegExp;
}

/** Unlike `@Url`, it takes any scheme, such as `urn:`. */
const URI = /^[a-zA-Z][a-zA-Z\d+.-]*:\S*$/u;
const TIME = /^([01]\d|2[0-3]):[0-5]\d:([0-5]\d|60)(\.\d+)?([zZ]|[+-]\d\d:\d\d)?$/u;
const DECIMAL = /^-?\d+(\.\d+)?$/u;
/** Whole groups of four. Written in any other way, it overflows the stack on a large file. */
const BASE64 = /^(?=(?:....)*$)[A-Za-z\d+/]*={0,2}$/;

const WITH_SECONDS = [/* @__PURE__ */ callWith('DataType', 'time', { seconds: true })];

const FORMATS: Readonly<Record<string, Format>> = {
  email: { dataType: 'email', rule: 'Email' },
  'idn-email': { dataType: 'email', rule: 'Email' },
  url: { dataType: 'url', rule: 'Url' },
  uri: { dataType: 'url', rule: URI },
  iri: { dataType: 'url', rule: URI },
  uuid: { rule: 'Uuid' },
  uuid4: { rule: 'Uuid' },
  guid: { rule: 'Uuid' },
  byte: { rule: BASE64 },
  password: { dataType: 'password' },
  phone: { dataType: 'tel' },
  tel: { dataType: 'tel' },
  multiline: { dataType: 'multiline' },
  textarea: { dataType: 'multiline' },
  time: { dataType: 'time' },
  decimal: { dataType: 'number' },
  int64: { dataType: 'integer' },
  // These name the server's type, and add no rule.
  char: {},
  path: {},
  string: {},
};

export function isDate(facets: Facets): boolean {
  const format = facets.value('format');
  return format === 'date' || format === 'date-time';
}

export function holdsDigitsAsText(facets: Facets, { int64 }: SchemaPolicies): boolean {
  const format = facets.value('format');
  return int64 === 'text' && (format === 'int64' || format === 'uint64');
}

export function typed(dataType: string, type: string): ValuePlan {
  const declaring = [callWith('DataType', dataType)];
  return { type: [type], item: json(dataType), declaring, declaringItems: [], rules: [] };
}

function formatOf(facets: Facets, { policies, note }: Reading): Format {
  const place = facets.first('format');
  if (typeof place?.node !== 'string') return {};
  if (place.node === 'time' && policies.times === 'text') return { rule: TIME };
  if (Object.hasOwn(FORMATS, place.node)) return FORMATS[place.node];
  note(unchecked(place));
  return {};
}

function rulesOf({ rule }: Format): Call[] {
  if (!rule) return [];
  return [typeof rule === 'string' ? call(rule) : patternRule(rule)];
}

/** A `Date` has no text for a pattern to match. */
function datePlan(facets: Facets, { note }: Reading, names: Names): ValuePlan {
  for (const place of facets.each('pattern')) note(unchecked(place));
  return typed(facets.value('format') === 'date' ? 'date' : 'datetime', names.global('Date'));
}

export function textPlan(
  facets: Facets,
  reading: Reading,
  names: Names,
  isSecret?: boolean,
): ValuePlan {
  if (isDate(facets)) return datePlan(facets, reading, names);
  const format =
    isSecret && !facets.first('format') ? FORMATS['password'] : formatOf(facets, reading);
  const { dataType = 'text', rule } = format;
  const patterns = patternsOf(facets, reading);
  const least = leastUnder(facets, 'minLength');
  const counting = reading.policies.lengths === 'utf-16' ? {} : { codePoints: true };
  const plan = typed(dataType, 'string');
  const spellsNumber = isNumericType(dataType);
  const refusesBlank =
    least > 0 ||
    facets.each('pattern').some(({ node }) => node === NOT_BLANK_PATTERN) ||
    [...patterns, rule].some((it) => (it instanceof RegExp ? !matchesEmpty(it) : it)) ||
    dataType === 'time' ||
    spellsNumber;
  const isImplied = dataType === 'text' || typeof rule === 'string';
  return {
    ...plan,
    declaring: isImplied ? [] : plan.declaring,
    ...(dataType === 'time' && { declaring: WITH_SECONDS, declaringItems: WITH_SECONDS }),
    rules: [
      ...rulesOf(format),
      // Blank text is empty, and so is judged by `@Required` alone.
      ...lengthRules(facets, 'Length', least > 1 ? least : 0, counting),
      ...patterns.map(patternRule),
    ],
    blank: '',
    spellsNumber,
    refusesBlank: refusesBlank && !facets.hasBlankBranch,
  };
}

/** Only an initial value can tell a numeric type to stay text, and an item has none. */
export function asItem(plan: ValuePlan): ValuePlan {
  if (!plan.spellsNumber) return plan;
  return { ...plan, item: json('text'), rules: [patternRule(DECIMAL), ...plan.rules] };
}

export function numberPlan(
  kind: 'number' | 'integer',
  facets: Facets,
  reading: Reading,
): ValuePlan {
  const rules = numberRules(facets, reading);
  return holdsDigitsAsText(facets, reading.policies)
    ? { ...typed(kind, 'string'), rules, blank: '', refusesBlank: true, spellsNumber: true }
    : { ...typed(kind, 'number'), rules };
}
