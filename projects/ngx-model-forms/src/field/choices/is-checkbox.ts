import { libraryField } from '../field';
import { ModelField } from '../model-field';
import { hasThreeStates } from './choices';

/** Whether a yes-or-no field is shown as a checkbox, and not as a choice of three. Tracked. */
export function isCheckbox(field: ModelField): boolean {
  return !hasThreeStates(libraryField('isCheckbox()', field)) || field.hint() === 'checkbox';
}
