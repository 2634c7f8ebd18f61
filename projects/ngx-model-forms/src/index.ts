/**
 * Typed reactive forms, editors and displays from the runtime class of an annotated model.
 * @packageDocumentation
 */
export {
  AllowedValues,
  annotate,
  type Annotation,
  Attributes,
  type Choice,
  type ClassAnnotation,
  Column,
  Compare,
  compose,
  type Convention,
  type Conversion,
  Convert,
  CreditCard,
  Custom,
  DataType,
  type DataTypeName,
  defineRule,
  DeniedValues,
  DerivedTypes,
  Dictionary,
  Display,
  DisplayFormat,
  type DisplayFormatOptions,
  type DisplayOptions,
  Each,
  Email,
  type Eventually,
  FileExtensions,
  fromJson,
  type FromJsonOptions,
  Hidden,
  Ignore,
  type InputAttributes,
  JsonName,
  List,
  MaxFileSize,
  MaxLength,
  type Messages,
  Meta,
  MetadataType,
  MinLength,
  type ModelClass,
  ModelJsonError,
  type ModelMetadata,
  ModelRule,
  type ModelSchema,
  type ModelText,
  MultipleOf,
  Nested,
  OneOf,
  type OptionField,
  type OptionList,
  Options,
  type OptionsSettings,
  type OptionsSource,
  parentOf,
  Pattern,
  Phone,
  type PropertyMetadata,
  type PropertyName,
  type PropertyValue,
  Range,
  ReadOnly,
  Remote,
  type RemoteOptions,
  Required,
  RequiredTrue,
  rootOf,
  type Rule,
  type RuleDefinition,
  type RuleOptions,
  SameAs,
  type Severity,
  type Single,
  standardSchema,
  StringLength,
  toFormData,
  type ToFormDataOptions,
  toJson,
  type ToJsonOptions,
  type Translator,
  UIHint,
  Unique,
  Url,
  Uuid,
  validate,
  validateAsync,
  type ValidateOptions,
  type ValidationIssue,
  Value,
  WhenEmpty,
  Without,
  type Wording,
} from 'ngx-model-forms/private';

export { bootstrapClasses, withClasses } from './config/classes';
export type { ErrorVisibility, LazyComponent, ServerErrorReader } from './config/config';
export {
  type ModelFormsFeature,
  withConventions,
  withDisplays,
  withErrorVisibility,
  withFieldWrapper,
  withLocale,
  withMessages,
  withServerErrorReader,
  withTranslator,
  withTypeDisplay,
} from './config/features';
export { ModelDisplay } from './displays/model-display';
export { ModelTable } from './displays/model-table';
export { ModelValidationSummary } from './editors/built-in/model-validation-summary';
export { ModelEditor, type ModelEditorContext } from './editors/model-editor';
export { type Choices, injectChoices } from './field/choices/choices';
export { injectSearch, type Search } from './field/choices/search';
export { ModelDescription, ModelErrors, ModelLabel } from './field/field-parts';
export { injectField } from './field/inject-field';
export { ModelAttributes } from './field/model-attributes';
export type { EditorLayout, ModelField } from './field/model-field';
export type { Addition } from './field/rows/additions';
export { injectBatchedRows } from './field/rows/batched-rows';
export { type Entries, type EntryKey, injectEntries } from './field/rows/entries';
export { injectNestedObject, type NestedObject } from './field/rows/nested-object';
export { injectRows, type Rows } from './field/rows/rows';
export { ModelInput } from './field/text/model-input';
export type { DateFormat } from './field/text/notation';
export type { ModelChanges, ModelControl, ModelControls } from './forms/model-form';
export { ModelFormArray, ModelFormGroup } from './forms/model-form';
export { ModelFormFactory, type ModelFormOptions } from './forms/model-form-factory';
export { ModelMetadataService } from './forms/model-metadata-service';
export { ModelFormsModule } from './model-forms-module';
export { provideModelForms } from './provide-model-forms';
export { bindInputs } from './rendering/bind-inputs';
export { withEditors, withTypeEditor } from './rendering/editor-features';
export { lazy } from './rendering/lazy';
export { ModelOutlet } from './rendering/model-outlet';
