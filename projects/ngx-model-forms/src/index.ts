/**
 * Typed reactive forms, editors and displays from the runtime class of an annotated model.
 * @packageDocumentation
 */
export {
  AllowedValues,
  annotate,
  type Annotation,
  type ClassAnnotation,
  Column,
  Compare,
  compose,
  type Convention,
  CreditCard,
  Custom,
  DataType,
  type DataTypeName,
  defineRule,
  DeniedValues,
  DerivedTypes,
  Display,
  DisplayFormat,
  type DisplayFormatOptions,
  type DisplayOptions,
  Email,
  type Eventually,
  FileExtensions,
  fromJson,
  type FromJsonOptions,
  Hidden,
  Ignore,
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
  Nested,
  type OptionList,
  Options,
  type OptionsSource,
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
  type Rule,
  type RuleDefinition,
  type RuleOptions,
  SameAs,
  type Severity,
  standardSchema,
  StringLength,
  toFormData,
  type ToFormDataOptions,
  toJson,
  type ToJsonOptions,
  type Translator,
  UIHint,
  Url,
  validate,
  validateAsync,
  type ValidateOptions,
  type ValidationIssue,
  Without,
  type Wording,
} from 'ngx-model-forms/model';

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
export type { Choice } from './field/choices/option-loading';
export { ModelDescription, ModelErrors, ModelLabel } from './field/field-parts';
export { injectField } from './field/inject-field';
export type { EditorLayout, ModelField } from './field/model-field';
export type { Addition } from './field/rows/additions';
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
export { withEditors, withTypeEditor } from './rendering/editor-features';
export { lazy } from './rendering/lazy';
export { ModelOutlet } from './rendering/model-outlet';
