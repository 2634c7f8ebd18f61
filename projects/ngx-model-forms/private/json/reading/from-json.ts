import { ModelClass } from '../../annotations/annotation';
import { notAClassError, placeOf } from '../../errors';
import { ValidationIssue } from '../../validation/finding';
import { conventionsOf, ValidateOptions } from '../../validation/validate';
import { Reader } from './reader';

/** What `fromJson` takes. */
export interface FromJsonOptions extends Pick<ValidateOptions, 'conventions'> {
  /** What to do with a key that the class does not have. `ignore` by default. */
  readonly unknown?: 'ignore' | 'keep' | 'reject';
  /**
   * Makes `toJson` give back what came, but for the edits: the spelling of keys, unknown and
   * missing keys, and the notation of each value.
   */
  readonly roundTrip?: boolean;
}

/** Thrown by `fromJson` for data that it could only read by guessing or by losing something. */
export class ModelJsonError extends Error {
  override readonly name = 'ModelJsonError';

  constructor(
    type: ModelClass,
    /** One issue for each bad path. */
    readonly issues: readonly ValidationIssue[],
  ) {
    super(
      `ngx-model-forms: The data cannot be read as ${placeOf(type)}.` +
        issues.map(({ path, message }) => `\n- ${path || '(root)'}: ${message}`).join(''),
    );
  }
}

/**
 * Turns parsed JSON into an instance of `type`, or of the subclass that its discriminator names.
 * Throws a `ModelJsonError` that lists every path it cannot read.
 */
export function fromJson<T extends object>(
  type: ModelClass<T>,
  data: unknown,
  options: FromJsonOptions = {},
): T {
  if (typeof type !== 'function') throw notAClassError('fromJson()');
  const reader = new Reader(type, data, { ...options, conventions: conventionsOf(options) });
  const model = reader.read();
  if (reader.issues.length) throw new ModelJsonError(type, reader.issues);
  // eslint-disable-next-line @typescript-eslint/consistent-type-assertions -- it was built as `type`, or as a subclass
  return model as T;
}
