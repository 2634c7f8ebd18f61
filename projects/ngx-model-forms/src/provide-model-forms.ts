import { inject, InjectionToken, Provider } from '@angular/core';
import { Config, CONFIG, configOf, defaultSettings, Settings } from './config/config';
import { applyFeature, ModelFormsFeature } from './config/features';
import { ModelFormFactory } from './forms/model-form-factory';
import { ModelMetadataService } from './forms/model-metadata-service';

const FEATURES = new InjectionToken<ModelFormsFeature[][]>('ModelFormsFeatures');

function extendConfig(): Config {
  const parent: Settings = inject(CONFIG, { skipSelf: true, optional: true }) ?? defaultSettings();
  return configOf(inject(FEATURES, { self: true }).flat().reduce(applyFeature, parent));
}

/** Configures the library for an app, a route or a component. It adds to what its parents provide. */
export function provideModelForms(...features: ModelFormsFeature[]): Provider[] {
  return [
    { provide: FEATURES, useValue: features, multi: true },
    { provide: CONFIG, useFactory: extendConfig },
    ModelFormFactory,
    ModelMetadataService,
  ];
}
