import {
  AllowedValues,
  Convert,
  CreditCard,
  DataType,
  DeniedValues,
  Display,
  DisplayFormat,
  Email,
  FileExtensions,
  List,
  MaxFileSize,
  MaxLength,
  MinLength,
  MultipleOf,
  Options,
  Pattern,
  Phone,
  Range,
  RequiredTrue,
  StringLength,
  UIHint,
  Url,
  Uuid,
  Value,
} from 'ngx-model-forms/model';
import { injecting } from './injection';

/** An annotation for any class. Generated classes have no types to check it against. */
export type Decorator = (target: never) => void;

/** A type of value that one editor edits whole. */
export interface Leaf {
  /** Values of two leaves mean the same only if the leaves have the same meaning. */
  meaning: string;
  /** Some values, as JSON. The first is the blank one. */
  samples: unknown[];
  /** The model's value for a sample, where that is not the sample itself. */
  read?: (sample: never) => unknown;
  /** Whether a value other than null is of this type. */
  holds: (value: unknown) => boolean;
  /** `isOdd` is a condition on the rest of the model. */
  annotations: (isOdd: (model: object) => boolean) => Decorator[];
  hints: string[];
  rules?: (() => Decorator)[];
  /** Set where only the class's initial value tells the type, which thus cannot be null or an item. */
  needsInitialValue?: boolean;
}

export class Money {
  constructor(readonly amount: number) {}
}

const isText = (value: unknown) => typeof value === 'string';
const isNumber = (value: unknown) => typeof value === 'number';
const isDate = (value: unknown) => value instanceof Date;
const isFile = (value: unknown) => isText(value) || value instanceof File;
const matches = (pattern: RegExp) => (value: unknown) => isText(value) && pattern.test(value);
const listOf = (holds: Leaf['holds']) => (value: unknown) =>
  Array.isArray(value) && value.every(holds);

const TEXT_RULES = [
  () => MinLength(2),
  () => MaxLength(4),
  () => StringLength(5, { min: 1, severity: 'warning' }),
  () => Pattern(/[a-z]+/, { except: 'draft' }),
  () => DeniedValues(['abc']),
  CreditCard,
  Uuid,
];
const NUMBER_RULES = [() => Range(0, 10), () => MultipleOf(5), () => AllowedValues([0, 2, 20])];
const LIST_RULES = [() => MinLength(1), () => MaxLength(2)];
const FILE_RULES = [() => FileExtensions(['txt']), () => MaxFileSize(2)];

const text = (type: string, meaning = 'text', rules = TEXT_RULES): Leaf => ({
  meaning,
  samples: ['', 'abc', 'a@b', '15'],
  holds: isText,
  annotations: () => [DataType(type)],
  hints: [type],
  rules,
});

const number = (meaning: string, annotations: Leaf['annotations'], hints: string[] = []): Leaf => ({
  meaning,
  samples: [0, 2, 15, 1234.5],
  holds: isNumber,
  annotations,
  hints,
  rules: NUMBER_RULES,
});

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

export const LEAVES: Record<string, Leaf> = {
  text: { ...text('text'), hints: ['text', 'hidden'] },
  untypedText: { ...text('text'), annotations: () => [], needsInitialValue: true },
  multiline: { ...text('multiline'), samples: ['', 'abc', 'two\nlines'] },
  password: text('password', 'password'),
  email: text('email', 'text', [Email]),
  tel: text('tel', 'text', [Phone]),
  url: text('url', 'text', [Url]),

  number: number('number', () => [DataType('number')], ['number']),
  untypedNumber: { ...number('number', () => []), needsInitialValue: true },
  integer: {
    ...number('number', () => [DataType('integer')], ['integer']),
    samples: [0, 2, 15],
    holds: Number.isInteger,
  },
  euros: number('euros', () => [
    DataType('currency'),
    DisplayFormat({ format: { currency: 'EUR' } }),
  ]),
  dollars: number('dollars', () => [DataType('currency'), UIHint('currency', { currency: 'USD' })]),
  percent: number('percent', () => [DataType('percent')], ['percent']),
  percentByHint: number('percent', () => [DataType('number'), UIHint('percent')]),
  metres: number('number', () => [DataType('number'), Display({ suffix: 'm' })]),
  decimalText: {
    ...number('decimal text', () => [DataType('number')]),
    samples: ['', '2', '0.125'],
    holds: matches(/^(-?\d+(\.\d+)?)?$/),
    needsInitialValue: true,
  },
  bigint: {
    meaning: 'bigint',
    samples: ['0', '15', '12345678901234567890'],
    read: BigInt,
    holds: (value) => typeof value === 'bigint',
    annotations: () => [DataType('integer')],
    hints: [],
    needsInitialValue: true,
  },
  money: {
    ...number('money', () => [
      Convert('currency', {
        read: injecting((it: number) => new Money(it)),
        write: injecting((it: Money) => it.amount),
      }),
    ]),
    read: (amount: number) => new Money(amount),
    holds: (value) => value instanceof Money && isNumber(value.amount),
  },

  boolean: {
    meaning: 'boolean',
    samples: [false, true],
    holds: (value) => typeof value === 'boolean',
    annotations: () => [DataType('boolean')],
    hints: ['boolean', 'checkbox', 'radio'],
    rules: [RequiredTrue],
  },
  yesOrNo: {
    meaning: 'yes or no',
    samples: ['N', 'Y'],
    holds: matches(/^[YN]$/),
    annotations: () => [UIHint('checkbox', { trueValue: 'Y', falseValue: 'N' })],
    hints: [],
    needsInitialValue: true,
  },

  date: {
    meaning: 'date',
    samples: ['2026-03-04', '2020-05-07'],
    read: (day: string) => new Date(`${day}T00:00`),
    holds: isDate,
    annotations: () => [DataType('date')],
    hints: ['date'],
    rules: [() => Range(new Date(2026, 0, 1), null)],
  },
  dayText: {
    meaning: 'day text',
    samples: ['', '2026-03-04'],
    holds: matches(/^(\d{4}-\d\d-\d\d)?$/),
    annotations: () => [DataType('date')],
    hints: [],
    needsInitialValue: true,
  },
  time: {
    meaning: 'time',
    samples: ['09:30', '17:45'],
    holds: matches(/^(\d\d:\d\d)?$/),
    annotations: () => [DataType('time')],
    hints: ['time'],
  },
  datetime: {
    meaning: 'datetime',
    samples: ['2026-03-04T09:30:00.000Z', '2020-05-07T23:00:00.000Z'],
    read: (moment: string) => new Date(moment),
    holds: isDate,
    annotations: () => [DataType('datetime')],
    hints: ['datetime'],
  },

  file: {
    meaning: 'file',
    samples: ['a.txt', 'b.pdf'],
    holds: isFile,
    annotations: () => [DataType('file')],
    hints: ['file'],
    rules: FILE_RULES,
  },
  photo: {
    meaning: 'file',
    samples: ['/files/a.txt?signature=1', 'b.png'],
    holds: isFile,
    annotations: () => [DataType('file'), UIHint('file', { preview: true })],
    hints: [],
    rules: FILE_RULES,
  },
  files: {
    meaning: 'files',
    samples: [[], ['a.txt', 'b.pdf']],
    holds: listOf(isFile),
    annotations: () => [List('file')],
    hints: [],
    rules: FILE_RULES,
  },

  colour: colour(() => [Options(COLOURS)]),
  strictColour: colour((isOdd) => [Options(coloursFor(isOdd), { strict: true })]),
  lateColour: colour((isOdd) => [
    Options(async (model: object) => coloursFor(isOdd)(model), { strict: true }),
  ]),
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

  point: {
    meaning: 'point',
    samples: [
      [0, 0],
      [1, 2],
    ],
    holds: listOf(isNumber),
    annotations: () => [Value(), List('number')],
    hints: [],
    needsInitialValue: true,
  },
  literal: {
    meaning: 'literal',
    samples: [
      { width: 0, note: '' },
      { width: 2, note: 'abc' },
    ],
    holds: (value) => {
      const { width, note } = Object(value);
      return (width === null || isNumber(width)) && isText(note);
    },
    annotations: () => [],
    hints: ['object'],
    needsInitialValue: true,
  },
};
