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
export {
  type ModelChanges,
  type ModelControl,
  type ModelControls,
  ModelFormArray,
  ModelFormGroup,
} from './controls/model-form';
export { type Conflict, type ConflictReview, reviewConflict } from './merging/conflicts';
export { restoreDraft, toDraft } from './merging/drafts';
export { rebase } from './merging/rebase';
export { ModelFormFactory, type ModelFormOptions } from './model-form-factory';
export { ModelMetadataService } from './model-metadata-service';
export { provideModelForms } from './provide-model-forms';
