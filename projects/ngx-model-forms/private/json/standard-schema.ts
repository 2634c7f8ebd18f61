import { ModelClass } from '../annotations/annotation';
import { isError, ValidationIssue } from '../validation/finding';
import { validate, ValidateOptions } from '../validation/validate';
import { LimitError } from '../errors';
import { splitPath } from '../values/path';
import { fromJson, FromJsonOptions, ModelJsonError } from './reading/from-json';

/** A Standard Schema (version 1) whose output is an instance of `T`. */
export interface ModelSchema<T> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) =>
      | { readonly value: T; readonly issues?: undefined }
      | {
          readonly issues: readonly {
            readonly message: string;
            readonly path: readonly (string | number)[];
          }[];
        };
    readonly types?: { readonly input: unknown; readonly output: T };
  };
}

/** A class as a Standard Schema: `fromJson`, then `validate`. Warnings do not fail it. */
export function standardSchema<T extends object>(
  type: ModelClass<T>,
  options: ValidateOptions & FromJsonOptions = {},
): ModelSchema<T> {
  return {
    '~standard': {
      version: 1,
      vendor: 'ngx-model-forms',
      validate: (data) => {
        let issues: readonly Pick<ValidationIssue, 'path' | 'message'>[];
        try {
          const value = fromJson(type, data, options);
          issues = validate(value, options).filter(isError);
          if (!issues.length) return { value };
        } catch (error) {
          if (error instanceof ModelJsonError) issues = error.issues;
          else if (error instanceof LimitError) issues = [{ path: '', message: error.message }];
          else throw error;
        }
        return { issues: issues.map(({ message, path }) => ({ message, path: splitPath(path) })) };
      },
    },
  };
}
