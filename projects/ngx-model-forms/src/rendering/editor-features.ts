import { Type } from '@angular/core';
import { ModelClass } from 'ngx-model-forms/private';
import {
  feature,
  LazyComponent,
  ModelFormsFeature,
  Registry,
  registryOf,
} from 'ngx-model-forms/private/core';
import { createOwnEditor } from './own-editor';

function addingEditors(added: Registry): ModelFormsFeature {
  return feature(({ editors }) => ({ editors: new Map([...editors, ...added]), createOwnEditor }));
}

/** Registers editors by hint or data type. Names ignore case. */
export function withEditors(
  components: Readonly<Record<string, Type<unknown> | LazyComponent>>,
): ModelFormsFeature {
  return addingEditors(registryOf(components));
}

/** Registers the editor for a class and its subclasses. */
export function withTypeEditor(
  type: ModelClass,
  component: Type<unknown> | LazyComponent,
): ModelFormsFeature {
  return addingEditors(new Map([[type, component]]));
}
