import { Property } from '../metadata/property';
import { isEmpty, isObject } from './shape';

/** Whether `@WhenEmpty` applies: the value is empty, or is a list or a dictionary with no items. */
export function isVacant({ whenEmpty, entries }: Property, value: unknown): boolean {
  if (!whenEmpty) return false;
  if (Array.isArray(value)) return !value.length;
  return entries && isObject(value) ? !Object.keys(value).length : isEmpty(value);
}
