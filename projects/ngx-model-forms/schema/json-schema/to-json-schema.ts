import {
  checkScenario,
  conventionsOf,
  FromJsonOptions,
  ModelClass,
  ModelSchema,
  spellingFor,
  standardSchema,
  ToJsonOptions,
  ValidateOptions,
  warnOnce,
} from 'ngx-model-forms/private';
import { notAModelClassError, SchemaWarning } from '../errors';
import { Dialect, JsonSchemaTarget } from './dialect';
import { SchemaWriter } from './schema-writer';

declare const ngDevMode: unknown;

/** What `toJsonSchema` takes. */
export interface ToJsonSchemaOptions
  extends Pick<ValidateOptions, 'scenario' | 'conventions'>, Pick<ToJsonOptions, 'naming'> {
  /** `draft-2020-12` by default. */
  readonly target?: JsonSchemaTarget;
  /** Hears of each rule that the schema cannot hold. By default they go to the console, once. */
  readonly onWarning?: (warning: SchemaWarning) => void;
}

/** A Standard Schema that is also a Standard JSON Schema (version 1). */
export interface ModelJsonSchema<T> {
  readonly '~standard': ModelSchema<T>['~standard'] & {
    readonly jsonSchema: {
      readonly input: (options: { readonly target: string }) => Record<string, unknown>;
      readonly output: (options: { readonly target: string }) => Record<string, unknown>;
    };
  };
}

function write(
  type: ModelClass,
  target: string,
  options: ToJsonSchemaOptions,
): Record<string, unknown> {
  const { scenario, onWarning = ({ message }) => warnOnce(type, message) } = options;
  const writer = new SchemaWriter({
    dialect: new Dialect(target),
    scenario,
    conventions: conventionsOf(options),
    naming: spellingFor(options),
  });
  const schema = writer.document(type);
  if (typeof ngDevMode === 'undefined' || ngDevMode) checkScenario(type, scenario);
  for (const warning of writer.warnings.values()) onWarning(warning);
  return schema;
}

/** The JSON Schema of what `toJson` writes for a valid instance of a class, or of a tagged subclass. */
export function toJsonSchema(
  type: ModelClass,
  options: ToJsonSchemaOptions = {},
): Record<string, unknown> {
  if (typeof type !== 'function') throw notAModelClassError('toJsonSchema()');
  return write(type, options.target ?? 'draft-2020-12', options);
}

/** `standardSchema`, with `toJsonSchema` for libraries that ask a schema for its JSON Schema. */
export function standardJsonSchema<T extends object>(
  type: ModelClass<T>,
  options: ValidateOptions & FromJsonOptions & Omit<ToJsonSchemaOptions, 'target'> = {},
): ModelJsonSchema<T> {
  if (typeof type !== 'function') throw notAModelClassError('standardJsonSchema()');
  const convert = ({ target }: { readonly target: string }): Record<string, unknown> =>
    write(type, target, options);
  const standard = standardSchema(type, options)['~standard'];
  return { '~standard': { ...standard, jsonSchema: { input: convert, output: convert } } };
}
