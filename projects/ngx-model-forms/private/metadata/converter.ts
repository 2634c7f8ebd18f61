import { isEmpty } from '../values/shape';
import { isNumericType } from './data-type';

/** What `@Convert` takes. Neither function is given null or blank text. */
export interface Conversion<T = unknown, D = unknown> {
  /** Makes the app's value. It gets the kind of value that `write` gives, and may throw to refuse it. */
  read(data: D): T;
  /** Gives a value of the data type: a number or a `Date`, or text that spells one. */
  write(value: T): D;
}

export interface Converter {
  toData(value: unknown): unknown;
  /** Undefined for data that the app's type cannot stand for. */
  fromData(data: unknown): unknown;
  /** Some data of the kind that `write` gives. */
  sample(): unknown;
}

/** One value of a data type, in each form that a `read` may take. */
function probesFor(dataType: string): unknown[] {
  if (isNumericType(dataType)) return [1, '1'];
  const date = new Date(2000, 0, 2);
  if (dataType === 'date') return ['2000-01-02', date];
  if (dataType === 'time') return ['03:04', date];
  if (dataType === 'datetime') return ['2000-01-02T03:04:05Z', '2000-01-02T03:04:05', date];
  return dataType === 'boolean' ? [true] : [];
}

export function converterFor(dataType: string, conversion: Conversion): Converter {
  const toData = (value: unknown): unknown => (isEmpty(value) ? value : conversion.write(value));
  const fromData = (data: unknown): unknown => {
    if (isEmpty(data)) return null;
    try {
      const value = conversion.read(data);
      // Luxon does not throw, but makes an invalid object, which it writes as null.
      return toData(value) == null ? undefined : value;
    } catch {
      return undefined;
    }
  };
  // While a property is null, only trying tells whether `read` takes text, or a number or a `Date`.
  const probe = (): unknown =>
    probesFor(dataType)
      .map((data) => toData(fromData(data)))
      .find((data) => data != null);
  let sample: unknown;
  return { toData, fromData, sample: () => (sample ??= probe()) };
}
