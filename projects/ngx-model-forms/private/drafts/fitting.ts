import { isNumericType, isTemporalType, isTextType } from '../metadata/data-type';
import { Property } from '../metadata/property';
import { choiceFinder, choicesOf } from '../options/choices';
import { isAtHand } from '../options/strict';
import { ISO_TIME, toDate } from '../values/dates';
import { parseDecimal } from '../values/numbers';
import { isEmpty, isObject } from '../values/shape';

/** What a class says of one place in it. */
export interface Declared {
  /** Undefined for a whole form. */
  readonly property: Property | undefined;
  /** The class's initial value. */
  readonly initial: unknown;
}

/** Whether the class leaves open what a property holds, as it does for one that starts as null. */
export function isUntyped({ property, initial }: Declared): boolean {
  return initial == null && property?.kind === 'value' && !property.typedBy && !property.options;
}

function representationOf(data: unknown): string {
  if (data instanceof Date) return 'date';
  return Array.isArray(data) ? 'list' : typeof data;
}

function spellsDataType(data: unknown, dataType: string): boolean {
  const isText = typeof data === 'string';
  if (isNumericType(dataType)) {
    return isText
      ? parseDecimal(data) !== undefined || /^-?[\d.]+$/.test(data)
      : !isObject(data) && typeof data !== 'boolean';
  }
  if (isTemporalType(dataType)) return !!toDate(data) || (isText && ISO_TIME.test(data));
  if (dataType === 'boolean') return isText || typeof data === 'boolean';
  // An app's own data type may hold anything.
  return isText || !(isTextType(dataType) || dataType === 'file');
}

/**
 * Whether a single value from a draft is still of the type that its property has. The class may have
 * changed since the draft was made.
 */
export function fitsField(data: unknown, declared: Declared): boolean {
  const { property } = declared;
  if (data == null || !property || property.ignored || isUntyped(declared)) return true;
  const { options, converter, dataType, typedBy } = property;
  const sample = converter ? converter.sample() : declared.initial;
  if (options) {
    // Blank text may only stand for "no choice yet", and says nothing of the choices' type.
    if (isEmpty(sample) || isEmpty(data)) return true;
    const choices = isAtHand(options) ? choicesOf(options, property) : [];
    return (
      representationOf(data) === representationOf(sample) || !!choiceFinder(choices, property)(data)
    );
  }
  if (sample != null && representationOf(data) !== representationOf(sample)) return false;
  if (isEmpty(data))
    return sample != null || spellsDataType(data, dataType) || isTemporalType(dataType);
  return !typedBy || (!!property.single && isObject(data)) || spellsDataType(data, dataType);
}
