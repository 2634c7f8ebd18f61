import { inject, InjectionToken } from '@angular/core';
import { ModelField } from 'ngx-model-forms/private/fields';

/** Provided by a row of a table: says whether that row shows an object's fields as its cells. */
export const ROW_IN_CELLS = /* @__PURE__ */ new InjectionToken<{
  showsFieldsOf(field: ModelField): boolean;
}>('RowInCells');

/** Whether a table shows this object's fields, so that its class picker must not. Needs an injection context. */
export function injectIsInCells(field: () => ModelField): () => boolean {
  const tableRow = inject(ROW_IN_CELLS, { optional: true });
  return () => !!tableRow?.showsFieldsOf(field());
}
