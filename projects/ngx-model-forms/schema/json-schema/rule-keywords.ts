import {
  ActiveRule,
  choicesOf,
  isAtHand,
  isPlain,
  Property,
  Values,
} from 'ngx-model-forms/private';
import { anchorsOf, compiles } from '../declarations/patterns';
import { isScalar } from '../shapes/enumerations';
import { Dialect } from './dialect';

/** What a rule is to be said of. */
export interface Subject {
  readonly property: Property;
  /** Its JSON type, if it has one. */
  readonly type: unknown;
  readonly dialect: Dialect;
}

const LENGTHS: Readonly<Record<string, string>> = {
  string: 'Length',
  array: 'Items',
  object: 'Properties',
};

/** The values of `@Options`, where they are known without asking and JSON has them as they are. */
export function offeredValues(property: Property): unknown[] | undefined {
  const { options, optionSettings } = property;
  if (!isAtHand(options) || optionSettings?.search) return undefined;
  const values =
    Array.isArray(options) || isPlain(options)
      ? choicesOf(options, property).map(({ value }) => value)
      : [];
  return values.length && values.every(isScalar) ? values : undefined;
}

function patternKeywords(pattern: unknown): Values | undefined {
  const { source, flags } = pattern instanceof RegExp ? pattern : new RegExp(String(pattern));
  if (/[imsv]/.test(flags) || !compiles(source, 'u')) return undefined;
  const { start, end } = anchorsOf(source);
  return { pattern: start && end ? source : `^(?:${source})$` };
}

function rangeKeywords(
  { min, max, minExclusive, maxExclusive }: ActiveRule['params'],
  dialect: Dialect,
): Values {
  const bound = (end: 'Minimum' | 'Maximum', value: unknown, exclusive: unknown): Values =>
    typeof value === 'number' && Number.isFinite(value)
      ? dialect.bound(end, value, !!exclusive)
      : {};
  return { ...bound('Minimum', min, minExclusive), ...bound('Maximum', max, maxExclusive) };
}

function listKeywords({ key, params }: ActiveRule, property: Property): Values | undefined {
  const values = key === 'options' ? offeredValues(property) : params['values'];
  if (!Array.isArray(values) || !values.length || !values.every(isScalar)) return undefined;
  const listing = { enum: [...new Set(values)] };
  return key === 'deniedValues' ? { not: listing } : listing;
}

export function isRequiredRule({ key, takesData }: ActiveRule): boolean {
  return key === 'required' && !!takesData;
}

/** For `@RequiredWith`, the properties that it goes with. */
export function triggersOf({ key, params }: ActiveRule): string[] | undefined {
  const others = params['others'];
  return key === 'required' && Array.isArray(others) ? others : undefined;
}

/** Whether a rule on a list judges each of its items. */
export function judgesItems({ key }: ActiveRule): boolean {
  return key === 'options' || key === 'allowedValues' || key === 'deniedValues';
}

/** The keywords that say what a rule says. Undefined where none can. */
export function keywordsFor(
  rule: ActiveRule,
  { property, type, dialect }: Subject,
): Values | undefined {
  const { key, params } = rule;
  // An app's own rule may have the key of a built-in one.
  if (!rule.takesData) return undefined;
  if (judgesItems(rule)) return listKeywords(rule, property);
  const isNumber = type === 'number' || type === 'integer';
  const isText = type === 'string' && !['date', 'datetime', 'file'].includes(property.dataType);
  const unit = isText || type !== 'string' ? LENGTHS[String(type)] : undefined;
  switch (key) {
    case 'required':
      return rule.messageId === 'requiredTrue' ? { enum: [true] } : {};
    case 'minlength':
      return unit ? { [`min${unit}`]: Math.ceil(Number(params['min'])) } : undefined;
    case 'maxlength':
      if (params['max'] === Infinity) return {};
      return unit ? { [`max${unit}`]: Math.floor(Number(params['max'])) } : undefined;
    case 'range':
      return isNumber ? rangeKeywords(params, dialect) : undefined;
    case 'multipleOf':
      return isNumber ? { multipleOf: params['step'] } : undefined;
    case 'pattern':
      return isText ? patternKeywords(params['pattern']) : undefined;
    case 'email':
    case 'uuid':
      return isText ? { format: key } : undefined;
    case 'url':
      return isText
        ? { format: 'uri', pattern: '^([hH][tT][tT][pP][sS]?|[fF][tT][pP])://' }
        : undefined;
    case 'unique':
      return type === 'array' && params['key'] === undefined ? { uniqueItems: true } : undefined;
    default:
      return undefined;
  }
}
