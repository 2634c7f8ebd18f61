import {
  Attributes,
  Column,
  Compare,
  Custom,
  defineRule,
  Display,
  Hidden,
  Ignore,
  JsonName,
  Meta,
  ReadOnly,
  Remote,
  Required,
  RequiredWith,
  WhenEmpty,
} from 'ngx-model-forms/model';
import { injecting } from './injection';
import { Decorator } from './leaf';
import { weightOf } from './weight';

/** What a trait may know of the property that it goes on. */
export interface Site {
  name: string;
  /** A condition on another property, of the same object or of one above. */
  isOdd: (model: object) => boolean;
  /** Another property of the same class, if there is one. */
  sibling: string | undefined;
  startsNull: boolean;
}

const Light = defineRule<unknown, { max: number }>({
  key: 'light',
  message: '{label} is too heavy.',
  test: injecting((value, { max }) => weightOf(value) <= max),
});

/** Annotations that any property may have, whatever its type. */
export const TRAITS: Record<string, (site: Site) => Decorator | undefined> = {
  required: () => Required(),
  requiredAtTimes: ({ isOdd }) =>
    Required({ when: isOdd, message: (model: object) => `{label} is needed: ${isOdd(model)}` }),
  requiredInDrafts: () => Required({ on: 'draft' }),
  custom: ({ isOdd }) =>
    Custom('custom', (value, model: object) => weightOf(value) % 5 !== +isOdd(model) + 2),
  ownRule: () => Light({ max: 20 }),
  remote: () =>
    Remote(
      'remote',
      injecting(async (value: unknown) => weightOf(value) !== 3),
      { debounce: 0 },
    ),
  compare: ({ sibling }) =>
    (sibling && Compare<Record<string, unknown>>(sibling, { is: '!=' })) || undefined,
  requiredWith: ({ sibling }) =>
    (sibling && RequiredWith<Record<string, unknown>>(sibling)) || undefined,
  hidden: () => Hidden(),
  hiddenAtTimes: ({ isOdd }) => Hidden(isOdd),
  readOnly: () => ReadOnly(),
  readOnlyAtTimes: ({ isOdd }) => ReadOnly(isOdd, { validate: false }),
  ignored: () => Ignore(),
  labelled: ({ name, isOdd }) => Display((model: object) => `${name} ${isOdd(model)}`),
  described: () => Display({ description: 'Help', prompt: 'Type here', group: 'Group', span: 6 }),
  helped: ({ isOdd }) =>
    Display({
      description: (model: object) => `Help ${isOdd(model)}`,
      group: injecting(() => 'Other'),
    }),
  attributes: ({ isOdd }) => Attributes((model: object) => ({ 'data-odd': isOdd(model) })),
  renamed: ({ name }) => JsonName(`${name}_key`),
  // A key that is left out is read as the class's initial value.
  omittedWhenEmpty: ({ startsNull }) => (startsNull ? WhenEmpty('omit') : undefined),
  omittedWhenNull: ({ startsNull }) =>
    startsNull ? WhenEmpty('omit', { onlyNull: true }) : undefined,
  column: () => Column(),
  meta: () => Meta('note', 1),
};
