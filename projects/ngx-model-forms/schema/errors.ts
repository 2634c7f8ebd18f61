import { modelError } from 'ngx-model-forms/private';

/** Something that could not be expressed, and what was done in its place. */
export interface SchemaWarning {
  /** A JSON pointer such as `#/components/schemas/Order`, after the file's path if it is another. */
  readonly pointer: string;
  readonly message: string;
}

/** Thrown for a document that is broken or past a limit. */
export class SchemaError extends Error {
  override readonly name = 'SchemaError';

  constructor(
    /** Where the fault is, as in a `SchemaWarning`. */
    readonly pointer: string,
    /** The fault and its mend, without the place. */
    readonly problem: string,
  ) {
    super(`ngx-model-forms: ${pointer}: ${problem}`);
  }
}

/** A document's value, short enough for one line of a message. */
export function quote(value: unknown): string {
  const text = JSON.stringify(value) ?? String(value);
  return text.length > 120 ? `${text.slice(0, 120)}…` : text;
}

export function notAModelClassError(caller: string): Error {
  return modelError(`${caller} needs a model class`, 'Pass the class itself, not an instance.');
}
