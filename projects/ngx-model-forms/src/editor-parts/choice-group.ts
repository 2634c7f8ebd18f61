import { computed, Signal } from '@angular/core';
import { Choice } from 'ngx-model-forms/model';
import { Choices, injectChoices } from '../field/choices/choices';
import { ModelField } from '../field/model-field';

/** What a group of radio buttons or of checkboxes does, in any look. */
export interface ChoiceGroup {
  readonly choices: Choices;
  /** One for each box. Null stands for "not set", the third state of a boolean. */
  readonly boxes: Signal<readonly (Choice | null)[]>;
  labelOf(box: Choice | null): string;
  isOn(box: Choice | null): boolean;
  set(box: Choice | null, checked: boolean): void;
  /** Takes a `focusout` event of the group, and marks the field touched if the focus has left that. */
  leave(group: Element, event: FocusEvent): void;
}

/** Needs an injection context. */
export function injectChoiceGroup(field: () => ModelField): ChoiceGroup {
  const choices = injectChoices(field);
  const { all, multiple, select, selected, threeState } = choices;
  const chosen = computed(() => new Set(selected()));
  const isOn = (box: Choice | null): boolean => (box ? chosen().has(box) : !chosen().size);
  return {
    choices,
    boxes: computed(() => (threeState() && !field().required() ? [...all(), null] : all())),
    labelOf: (box) => box?.label ?? field().text('notSet', 'Not set'),
    isOn,
    set(box, checked) {
      if (multiple()) select(all().filter((it) => (it === box ? checked : isOn(it))));
      else if (checked) select(box ? [box] : []);
    },
    leave(group, { relatedTarget }) {
      const staysInside = Array.from(group.querySelectorAll('*')).some(
        (it) => it === relatedTarget,
      );
      if (!staysInside) field().markAsTouched();
    },
  };
}
