import { badOptionError } from 'ngx-model-forms/private';

/** How to read what servers mean in different ways. The first choice of each is the default. */
export interface SchemaPolicies {
  /** Whether a required text may be blank where its other keywords let it. */
  readonly requiredText?: 'not-blank' | 'present';
  /** Whether a required list needs an item. */
  readonly requiredList?: 'present' | 'not-empty';
  /**
   * What JSON has for an optional property that is empty. `omit` leaves it out unless it is
   * nullable, `always-omit` leaves it out even then, and `null` takes it for nullable.
   */
  readonly optional?: 'omit' | 'always-omit' | 'null';
  /** What a form does with a `readOnly` property. */
  readonly readOnly?: 'show' | 'hide' | 'edit';
  /** Whether a `pattern` may match anywhere in the text, or must match all of it. */
  readonly patterns?: 'search' | 'whole';
  /** What `minLength` and `maxLength` count. */
  readonly lengths?: 'code-points' | 'utf-16';
  /** What holds an `int64`. Text keeps every digit, and is sent as text. */
  readonly int64?: 'number' | 'text';
  /** Whether `format: time` is a time of day, or text that may have an offset. */
  readonly times?: 'local' | 'text';
  /** What a form does with a deprecated property that it can do without. */
  readonly deprecated?: 'show' | 'hide';
  /** Whether an `int32` gets a rule for the bounds of that type. */
  readonly int32?: 'unchecked' | 'checked';
}

/** What `modelsFromSchema` and `codeFromSchema` take. */
export interface SchemaOptions extends SchemaPolicies {
  /** The names of the schemas to take, with all that they need. By default it is every one. */
  readonly only?: readonly string[];
  /**
   * Gives the parsed file for a relative `$ref`, by its path from the document's folder, or
   * undefined where there is none. It is never asked for a URL.
   */
  readonly readFile?: (path: string) => unknown;
  /** The document's own file name, by which other files may refer back to it. */
  readonly fileName?: string;
}

export const CHOICES: Readonly<Record<string, readonly string[]>> = {
  requiredText: ['not-blank', 'present'],
  requiredList: ['present', 'not-empty'],
  optional: ['omit', 'always-omit', 'null'],
  readOnly: ['show', 'hide', 'edit'],
  patterns: ['search', 'whole'],
  lengths: ['code-points', 'utf-16'],
  int64: ['number', 'text'],
  times: ['local', 'text'],
  deprecated: ['show', 'hide'],
  int32: ['unchecked', 'checked'],
} satisfies Record<keyof SchemaPolicies, unknown>;

export function checkPolicies(policies: SchemaPolicies): void {
  for (const [name, given] of Object.entries(policies)) {
    const choices = CHOICES[name];
    if (choices && given !== undefined && !choices.includes(given)) {
      throw badOptionError(name, given, choices);
    }
  }
}
