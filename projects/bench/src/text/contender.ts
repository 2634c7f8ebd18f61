import type { Injector, Type } from '@angular/core';

export const MAX_LENGTH = 20;

/** A built form: required text fields with a maximum length, each holding `ok`. */
export interface Built {
  /** The inputs of the component that renders it. */
  readonly inputs: Record<string, unknown>;
  values(): Record<string, unknown>;
  valid(): boolean;
}

export interface Contender {
  readonly component: Type<unknown>;
  /** Does what an app's source does once, such as declaring a class. Returns what is timed. */
  prepare(names: readonly string[]): (injector: Injector) => Built;
}

export function fieldNames(count: number): string[] {
  return Array.from({ length: count }, (_, index) => `field${index}`);
}

export function valuesFor(names: readonly string[], value = 'ok'): Record<string, string> {
  return Object.fromEntries(names.map((name) => [name, value]));
}

/** A class as the compiler writes it, with a field for each name. */
export function classWith(names: readonly string[]): new () => Record<string, string> {
  const fields = names.map((name) => `${name} = 'ok';`).join('');
  return new Function(`return class { ${fields} }`)();
}
