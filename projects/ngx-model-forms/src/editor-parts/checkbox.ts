import { computed, Signal } from '@angular/core';
import { hasThreeStates, injectChoices } from '../field/choices/choices';
import { libraryField } from '../field/field';
import { ModelField } from '../field/model-field';

/** What the editor of a yes-or-no field does, in any look. */
export interface Checkbox {
  /** False for a boolean that may be null, which is shown as a choice of three. */
  readonly hasTwoStates: Signal<boolean>;
  isOn(): boolean;
  set(checked: boolean): void;
}

/** Whether a yes-or-no field is shown as a checkbox, and not as a choice of three. Tracked. */
export function isCheckbox(field: ModelField): boolean {
  return !hasThreeStates(libraryField('isCheckbox()', field)) || field.hint() === 'checkbox';
}

/** Needs an injection context. */
export function injectCheckbox(field: () => ModelField): Checkbox {
  const choices = injectChoices(field);
  return {
    hasTwoStates: computed(() => isCheckbox(field())),
    isOn: () => choices.selected()[0] === choices.all()[0],
    set(checked) {
      const [yes, no] = choices.all();
      choices.select([checked ? yes : no]);
    },
  };
}
