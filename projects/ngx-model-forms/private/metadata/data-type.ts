/** A built-in data type, or an app's own. */
export type DataTypeName =
  | 'text'
  | 'multiline'
  | 'password'
  | 'email'
  | 'tel'
  | 'url'
  | 'number'
  | 'integer'
  | 'currency'
  | 'percent'
  | 'boolean'
  | 'date'
  | 'time'
  | 'datetime'
  | 'file'
  | (string & {});

export type NumericType = 'number' | 'integer' | 'currency' | 'percent';
export type TemporalType = 'date' | 'time' | 'datetime';

const TEXT_TYPES: readonly string[] = ['text', 'multiline', 'password', 'email', 'tel', 'url'];

export function isTextType(name: string): boolean {
  return TEXT_TYPES.includes(name);
}

export function isNumericType(name: string | undefined): name is NumericType {
  return name === 'number' || name === 'integer' || name === 'currency' || name === 'percent';
}

export function isTemporalType(name: string | undefined): name is TemporalType {
  return name === 'date' || name === 'time' || name === 'datetime';
}

/** Whether JSON writes a value of this type as one text, number or boolean. */
export function isScalarType(name: string): boolean {
  return isTextType(name) || isNumericType(name) || isTemporalType(name) || name === 'boolean';
}
