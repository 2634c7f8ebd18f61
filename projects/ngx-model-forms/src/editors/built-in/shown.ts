import { ModelField } from 'ngx-model-forms/private/fields';

/** Whether a field takes up any room on the page. */
export function isShown(field: ModelField): boolean {
  return !field.hidden() && field.editor().layout !== 'none';
}
