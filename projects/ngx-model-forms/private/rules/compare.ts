import { Annotation, PropertyName } from '../annotations/annotation';
import { ruleArgumentError } from '../errors';
import { isTemporalType } from '../metadata/data-type';
import { describeDeclared } from '../metadata/describe';
import { ISO_TIME, localIso, toDate, toDateAs } from '../values/dates';
import { inSameUnit } from '../values/decimals';
import { sameAs } from '../values/equality';
import { isEmpty, isObject, Values } from '../values/shape';
import { BuiltInDefinition, Judged, valueRule } from './active-rule';
import { RuleOptions } from './rule';

interface Order {
  /** Whether it holds, given a number that is negative where the value comes first. */
  holds(difference: number): boolean;
  /** The name of its message, and the words. */
  readonly numbers: readonly [string, string];
  readonly dates?: readonly [string, string];
}

const ORDERS: Readonly<Record<string, Order>> = {
  '<': {
    holds: (difference) => difference < 0,
    numbers: ['compareBelow', 'must be less than'],
    dates: ['compareBefore', 'must be before'],
  },
  '<=': {
    holds: (difference) => difference <= 0,
    numbers: ['compareMax', 'cannot be more than'],
    dates: ['compareNotAfter', 'cannot be after'],
  },
  '>': {
    holds: (difference) => difference > 0,
    numbers: ['compareAbove', 'must be greater than'],
    dates: ['compareAfter', 'must be after'],
  },
  '>=': {
    holds: (difference) => difference >= 0,
    numbers: ['compareMin', 'cannot be less than'],
    dates: ['compareNotBefore', 'cannot be before'],
  },
  '!=': { holds: (difference) => difference !== 0, numbers: ['compareNot', 'must differ from'] },
};

/** A time of day or a date, as a number. NaN for anything else. */
function timeOf(value: unknown, dataType: string | undefined): number {
  const date = dataType === 'time' && toDate(value);
  const clock = date ? localIso(date).split('T')[1] : value;
  if (typeof clock === 'string' && ISO_TIME.test(clock)) return Date.parse(`1970-01-01T${clock}Z`);
  return toDateAs(dataType, value)?.getTime() ?? NaN;
}

/** NaN where the two have no order, which fails all but `!=`. */
function differenceOf(a: unknown, b: unknown, dataType: string | undefined): number {
  if (sameAs(dataType, a, b)) return 0;
  const numbers = inSameUnit(a, b);
  return numbers ? Number(numbers[0] - numbers[1]) : timeOf(a, dataType) - timeOf(b, dataType);
}

/** The other side, as data. A convention's `@Convert` is not on the class, but is on both sides. */
function otherSide(model: Values, name: string, own: Judged | undefined): unknown {
  const value = model[name];
  const isOwnType = isObject(value) && !(value instanceof Date);
  const converter =
    describeDeclared(model, name).converter ?? (isOwnType ? own?.converter : undefined);
  return converter ? converter.toData(value) : value;
}

function equality(property: string): Omit<BuiltInDefinition, 'key'> {
  return {
    message: '{label} must match {other}.',
    checksEmpty: true,
    // A box that was never filled (null) and one that was cleared ('') look the same to a user.
    test: (value, _params, model: Values, dataType, own) =>
      sameAs(dataType, value ?? '', otherSide(model, property, own) ?? ''),
    details: () => ({ property }),
  };
}

function ordering(property: string, is: string): Omit<BuiltInDefinition, 'key'> {
  if (!Object.hasOwn(ORDERS, is)) {
    throw ruleArgumentError('Compare', `Use one of ${Object.keys(ORDERS).join(' ')} for "is".`);
  }
  const { holds, numbers, dates = numbers } = ORDERS[is];
  return {
    message: '',
    messageFor: (dataType) => {
      const [id, words] = isTemporalType(dataType) ? dates : numbers;
      return { id, defaultMessage: `{label} ${words} {other}.` };
    },
    test: (value, _params, model: Values, dataType, own) => {
      const other = otherSide(model, property, own);
      // Beside a day, a moment counts as its day.
      const isDay = describeDeclared(model, property).dataType === 'date';
      return isEmpty(other) || holds(differenceOf(value, other, isDay ? 'date' : dataType));
    },
    details: () => ({ property, is }),
  };
}

/**
 * The value must equal another property of the same object. With `is`, a number, date or time must
 * stand in that order to it, and an empty side passes.
 */
export function Compare<M, K = string>(
  property: PropertyName<NoInfer<M>>,
  options: RuleOptions<M> & { is?: '<' | '<=' | '>' | '>=' | '!=' } = {},
): Annotation<M, K> {
  const definition = options.is ? ordering(property, options.is) : equality(property);
  return valueRule<{ property: string }>(
    Compare,
    { key: 'compare', pure: false, other: property, ...definition },
    { ...options, property },
  );
}
