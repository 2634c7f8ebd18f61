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

export type { ErrorVisibility, LazyComponent } from './config/config';
export {
  type ModelFormsFeature,
  withConventions,
  withDisplays,
  withErrorVisibility,
  withFieldWrapper,
  withLocale,
  withMessages,
  withTranslator,
  withTypeDisplay,
} from './config/features';
export { lazy } from './config/lazy';
export type { Choice } from './config/option-loading';
export { ModelDisplay } from './directives/model-display';
export { ModelEditor, type ModelEditorContext } from './directives/model-editor';
export { ModelTable } from './directives/model-table';
export { ModelValidationSummary } from './directives/model-validation-summary';
export { withEditors, withTypeEditor } from './editor/editor-features';
export { ModelDescription, ModelErrors, ModelLabel } from './editor/field-parts';
export type { EditorLayout, ModelField } from './editor/model-field';
export { type Choices, injectChoices } from './editors/choices';
export { ModelInput } from './editors/model-input';
export type { DateFormat } from './editors/notation';
export type { ModelChanges, ModelControl, ModelControls } from './forms/model-form';
export { ModelFormArray, ModelFormGroup } from './forms/model-form';
export { ModelFormFactory, type ModelFormOptions } from './forms/model-form-factory';
export { ModelMetadataService } from './forms/model-metadata-service';
export { ModelFormsModule } from './model-forms-module';
export { provideModelForms } from './provide-model-forms';
