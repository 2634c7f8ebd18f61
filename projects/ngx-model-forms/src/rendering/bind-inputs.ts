import { computed, Type } from '@angular/core';
import { Choice, sameItems } from 'ngx-model-forms/private';
import { componentOf, LazyComponent, lazyComponent } from 'ngx-model-forms/private/core';
import { Choices, finderFor, injectChoices } from '../field/choices/choices';
import { Field } from '../field/field';
import { ModelField } from '../field/model-field';
import { Binder, bindings, Inputs, ValueBridge } from './binding';

/**
 * What a component that was given choices takes as its value: the field's own value, a whole
 * `Choice`, or a choice's `value`.
 */
type ChoiceForm = 'none' | 'choice' | 'value';

function choiceFormIn(inputs: Inputs, all: readonly Choice[]): ChoiceForm {
  const isChoices = (given: unknown): boolean =>
    given === all || (Array.isArray(given) && given.length > 0 && all.includes(given[0]));
  const given = Object.values(inputs);
  if (!given.some(isChoices)) return 'none';
  // As in `optionValue: 'value'` or `bindValue: 'value'`
  return given.includes('value') ? 'value' : 'choice';
}

/**
 * Passes choices to a component and back. The component gets the very objects of its options, so
 * that it need not compare by content.
 */
function bridgeFor(field: Field, choices: Choices, inputs: () => Inputs): ValueBridge {
  const choiceForm = computed(() => choiceFormIn(inputs(), choices.all()));
  const value = computed(
    () => {
      if (choiceForm() === 'none') return field.value();
      const chosen = choices.selected().map((it) => (choiceForm() === 'value' ? it.value : it));
      return choices.multiple() ? chosen : (chosen[0] ?? null);
    },
    { equal: (a, b) => a === b || (Array.isArray(a) && Array.isArray(b) && sameItems(a, b)) },
  );
  return {
    value,
    enter(reported) {
      if (choiceForm() === 'none') return field.setValue(reported);
      const all = new Set<unknown>(choices.all());
      const find = finderFor(field, choices.all());
      // A component may let the user type a value of their own.
      const choiceFor = (it: unknown): Choice =>
        all.has(it) ? Object(it) : (find(it) ?? { value: it, label: String(it) });
      const given: unknown[] = choices.multiple() ? [reported].flat() : [reported];
      choices.select(given.filter((it) => it != null).map(choiceFor));
    },
  };
}

/**
 * Makes an editor of a component that needs inputs. `inputs` runs again whenever a signal that it
 * read changes. A component that is given `choices.all()` gets and reports choices, or only their
 * values if one of the inputs is the text `'value'`.
 */
export function bindInputs(
  component: Type<unknown> | LazyComponent,
  inputs: (field: ModelField, choices: Choices) => Readonly<Record<string, unknown>>,
): LazyComponent {
  const bound = lazyComponent((injector) => componentOf(component, injector));
  const binder: Binder = (field) => {
    const choices = injectChoices(() => field);
    const current = computed(() => inputs(field, choices));
    return { inputs: current, bridge: bridgeFor(field, choices, current) };
  };
  bindings.set(bound, binder);
  return bound;
}
