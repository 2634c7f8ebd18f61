/**
 * A whole number that depends on everything in a value but its keys, which a save may change.
 * Generated conditions, rules and getters use it to read a property of any type, in the ways that an
 * app's own code would.
 */
export function weightOf(value: unknown): number {
  if (value instanceof Date) return value.getDate();
  if (value instanceof File) return value.name.length;
  // A save may add seconds to a time, which stays the same time.
  if (typeof value === 'string') return value.replace(/^(\d\d:\d\d):00$/, '$1').length;
  if (!value || typeof value !== 'object') return Math.round(Math.abs(Number(value ?? 0))) % 1000;
  const count = Array.isArray(value) ? value.length : 0;
  const parts = Object.entries(value).filter(([name]) => name !== 'serial');
  return parts.reduce((sum, [, part]) => sum + weightOf(part), count);
}

export const isOdd = (value: unknown) => weightOf(value) % 2 === 1;
