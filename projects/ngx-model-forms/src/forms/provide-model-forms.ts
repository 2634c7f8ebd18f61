import { Injector, Provider, ProviderToken, Type } from '@angular/core';
import { ModelFormsFeature, provideFeatures } from 'ngx-model-forms/private/core';
import { ModelMetadataService } from './model-metadata-service';

const scopedServices: (() => Type<unknown>)[] = [];

/**
 * Has `provideModelForms` provide a service without naming it, which would make every app ship the
 * service. Gives the token for the injector of the scope that an instance is then made in.
 */
export function providedInEachScope(service: () => Type<unknown>): ProviderToken<Injector> {
  scopedServices.push(service);
  return Injector;
}

/** Configures the library for an app, a route or a component. It adds to what its parents provide. */
export function provideModelForms(...features: ModelFormsFeature[]): Provider[] {
  const services = scopedServices.map((service) => service());
  return [...provideFeatures(features), ...services, ModelMetadataService];
}
