import { DataType, List, Options, UIHint } from 'ngx-model-forms/model';
import { injecting } from './injection';
import { isNumber, isText, Leaf, LIST_RULES, listOf, number } from './leaf';

const COLOURS = ['red', 'green', 'blue'];
const PEOPLE = [
  { id: 1, name: 'Ann' },
  { id: 2, name: 'Bob' },
];
type Person = (typeof PEOPLE)[number];
const BY_ID = {
  key: injecting(({ id }: Person) => id),
  label: injecting(({ name }: Person) => name),
};
const DIRECTORY = {
  ...BY_ID,
  search: injecting(async (typed: string) => PEOPLE.filter(({ name }) => name.includes(typed))),
  find: injecting(async (id: unknown) => PEOPLE.find((it) => it.id === id)),
};
const NO_DEBOUNCE = { debounce: 0 };
enum Size {
  Small,
  Large,
}

const coloursFor = (isOdd: (model: object) => boolean) => (model: object) =>
  isOdd(model) ? ['red', 'green'] : ['red', 'blue'];

const colour = (annotations: Leaf['annotations']): Leaf => ({
  meaning: 'text',
  samples: ['', ...COLOURS],
  holds: isText,
  annotations: (isOdd) => [DataType('text'), ...annotations(isOdd)],
  hints: ['select', 'radio', 'search'],
});

const colours = (annotations: Leaf['annotations']): Leaf => ({
  meaning: 'texts',
  samples: [[], ['red'], ['blue', 'green']],
  holds: listOf(isText),
  annotations: (isOdd) => [List('text'), ...annotations(isOdd)],
  hints: ['multiselect', 'checkboxes', 'tags'],
  rules: LIST_RULES,
});

/** The types of value that are chosen from options, or entered as tags. */
export const CHOICE_LEAVES: Record<string, Leaf> = {
  colour: colour(() => [Options(COLOURS)]),
  strictColour: colour((isOdd) => [Options(coloursFor(isOdd), { strict: true })]),
  lateColour: colour((isOdd) => [
    Options(async (model: object) => coloursFor(isOdd)(model), { strict: true }),
  ]),
  suggested: { ...colour(() => [Options(COLOURS), UIHint('suggest')]), hints: [] },
  suggestedTags: { ...colours(() => [Options(COLOURS), UIHint('suggest')]), hints: [] },
  colours: colours(() => [Options(COLOURS)]),
  strictColours: colours((isOdd) => [Options(coloursFor(isOdd), { strict: true })]),
  tags: { ...colours(() => [UIHint('tags')]), hints: [] },
  size: {
    ...number('number', () => [DataType('integer'), Options(Size)], ['select', 'radio']),
    samples: [0, 1],
    rules: [],
  },
  personId: {
    ...number('number', () => [
      DataType('integer'),
      Options([], { ...DIRECTORY, strict: true }),
      UIHint('search', NO_DEBOUNCE),
    ]),
    samples: [1, 2],
    rules: [],
  },
  personIds: {
    meaning: 'people',
    samples: [[], [2]],
    holds: listOf(isNumber),
    annotations: () => [List('integer'), Options([], DIRECTORY), UIHint('tags', NO_DEBOUNCE)],
    hints: [],
  },
  person: {
    meaning: 'person',
    samples: PEOPLE,
    holds: (value) => isNumber(Object(value).id),
    annotations: () => [Options(PEOPLE, BY_ID)],
    hints: ['select', 'radio', 'search'],
    needsInitialValue: true,
  },
};
