import { inject, Injectable } from '@angular/core';
import { ModelClass, ModelMetadata } from 'ngx-model-forms/model';
import { CONFIG } from '../config/config';
import { defaultsOf, describe, isInstance, notAnInstanceError } from 'ngx-model-forms/private';

/** Reads what a model's annotations say, with the app's conventions applied. */
@Injectable({ providedIn: 'root' })
export class ModelMetadataService {
  private readonly config = inject(CONFIG);

  /** The metadata of a class, or of an instance's runtime class and own properties. */
  getMetadata(instanceOrClass: object | ModelClass): ModelMetadata {
    const instance =
      typeof instanceOrClass === 'function'
        ? defaultsOf(instanceOrClass as ModelClass)
        : instanceOrClass;
    if (!isInstance(instance)) throw notAnInstanceError('getMetadata()', instance);
    return describe(instance, this.config.conventions);
  }
}
