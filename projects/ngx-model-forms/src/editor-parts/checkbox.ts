import { computed, Signal } from '@angular/core';
import { injectChoices } from '../field/choices/choices';
import { isCheckbox } from '../field/choices/is-checkbox';
import { ModelField } from '../field/model-field';

/** What the editor of a yes-or-no field does, in any look. */
export interface Checkbox {
  /** False for a boolean that may be null, which is shown as a choice of three. */
  readonly hasTwoStates: Signal<boolean>;
  isOn(): boolean;
  set(checked: boolean): void;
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
