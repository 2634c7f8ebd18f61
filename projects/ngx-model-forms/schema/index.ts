/**
 * OpenAPI and JSON Schema, both ways. It needs no Angular.
 * @packageDocumentation
 */
export { codeFromSchema } from './classes/code-from-schema';
export { modelsFromSchema, type SchemaModels } from './classes/models-from-schema';
export { SchemaError, type SchemaWarning } from './errors';
export { type JsonSchemaTarget } from './json-schema/dialect';
export {
  type ModelJsonSchema,
  standardJsonSchema,
  toJsonSchema,
  type ToJsonSchemaOptions,
} from './json-schema/to-json-schema';
export { type SchemaOptions, type SchemaPolicies } from './options';
