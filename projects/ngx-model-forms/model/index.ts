/**
 * Annotations, rules, validation and JSON for model classes. It needs no Angular and no DOM.
 * @packageDocumentation
 */
export type {
  Annotation,
  ClassAnnotation,
  ModelClass,
  ModelText,
  PropertyName,
  PropertyValue,
} from './annotations/annotation';
export {
  Column,
  DataType,
  Display,
  DisplayFormat,
  type DisplayOptions,
  Hidden,
  Meta,
  Options,
  ReadOnly,
  UIHint,
} from './annotations/presentation';
export { annotate, compose, MetadataType, SameAs, Without } from './annotations/reuse';
export { DerivedTypes, Ignore, List, Nested } from './annotations/structure';
export { fromJson, type FromJsonOptions, ModelJsonError } from './json/from-json';
export { type ModelSchema, standardSchema } from './json/standard-schema';
export { toJson, type ToJsonOptions } from './json/to-json';
export type {
  Convention,
  DataTypeName,
  DisplayFormatOptions,
  Eventually,
  ModelMetadata,
  OptionList,
  OptionsSource,
  PropertyMetadata,
} from './metadata/model-metadata';
export { Compare } from './rules/compare';
export { Custom, ModelRule } from './rules/custom';
export { FileExtensions, MaxFileSize } from './rules/files';
export { MaxLength, MinLength, StringLength } from './rules/length';
export { AllowedValues, DeniedValues } from './rules/listed-values';
export { Pattern } from './rules/pattern';
export { Range } from './rules/range';
export { Remote, type RemoteOptions } from './rules/remote';
export { Required, RequiredTrue } from './rules/required';
export {
  defineRule,
  type Rule,
  type RuleDefinition,
  type RuleOptions,
  type Severity,
} from './rules/rule';
export { CreditCard, Email, Phone, Url } from './rules/text-formats';
export type { ValidationIssue } from './validation/finding';
export { validate, validateAsync, type ValidateOptions } from './validation/validate';
export type { Messages, Translator, Wording } from './validation/wording';

export * from './internal';
