/**
 * The factory, its controls, the annotations and the providers, with no editor or display.
 * @packageDocumentation
 */
export * from 'ngx-model-forms/model';
export {
  bootstrapClasses,
  type ErrorVisibility,
  type LazyComponent,
  type ModelFormsFeature,
  type ServerErrorReader,
  type SignalField,
  withClasses,
  withConventions,
  withDisplays,
  withErrorVisibility,
  withFieldWrapper,
  withLocale,
  withMessages,
  withServerErrorReader,
  withTranslator,
  withTypeDisplay,
} from 'ngx-model-forms/private/core';
export { type Conflict, type ConflictReview, reviewConflict } from 'ngx-model-forms/private/state';
export {
  type ModelChanges,
  type ModelControl,
  type ModelControls,
  ModelFormArray,
  ModelFormGroup,
} from './controls/model-form';
export { ModelFormFactory, type ModelFormOptions } from './model-form-factory';
export { ModelMetadataService } from './model-metadata-service';
export { provideModelForms } from './provide-model-forms';
export { rebase, restoreDraft, toDraft } from './unsaved-work';
