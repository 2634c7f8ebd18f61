import { inject, Injectable } from '@angular/core';
import {
  defaultsOf,
  describe,
  isInstance,
  ModelClass,
  ModelMetadata,
  notAnInstanceError,
} from 'ngx-model-forms/private';
import { CONFIG } from 'ngx-model-forms/private/core';

function isClass(value: unknown): value is ModelClass {
  return typeof value === 'function';
}

/** Reads what a model's annotations say, with the app's conventions applied. */
@Injectable({ providedIn: 'root' })
export class ModelMetadataService {
  private readonly config = inject(CONFIG);

  /** The metadata of a class, or of an instance's runtime class and own properties. */
  getMetadata(instanceOrClass: object | ModelClass): ModelMetadata {
    const instance = isClass(instanceOrClass) ? defaultsOf(instanceOrClass) : instanceOrClass;
    if (!isInstance(instance)) throw notAnInstanceError('getMetadata()', instance);
    return describe(instance, this.config.conventions);
  }
}
