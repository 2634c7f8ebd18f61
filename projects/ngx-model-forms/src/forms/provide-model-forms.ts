import { Provider } from '@angular/core';
import { ModelFormsFeature, provideFeatures } from 'ngx-model-forms/private/core';
import { ModelFormFactory } from './model-form-factory';
import { ModelMetadataService } from './model-metadata-service';

/** Configures the library for an app, a route or a component. It adds to what its parents provide. */
export function provideModelForms(...features: ModelFormsFeature[]): Provider[] {
  return [...provideFeatures(features), ModelFormFactory, ModelMetadataService];
}
