import { TestBed } from '@angular/core/testing';
import { ModelMetadataService } from 'ngx-model-forms';

export const metadata = (of: object) => TestBed.inject(ModelMetadataService).getMetadata(of);
export const names = (of: object) => metadata(of).properties.map(({ name }) => name);
export const keys = (of: object, name: string) =>
  metadata(of)
    .property(name)
    ?.rules.map(({ key }) => key);
