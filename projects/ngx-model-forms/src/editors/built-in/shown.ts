import { ModelField } from '../../field/model-field';

/** Whether a field takes up any room on the page. */
export function isShown(field: ModelField): boolean {
  return !field.hidden() && field.editor().layout !== 'none';
}
