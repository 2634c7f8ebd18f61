import {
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
import { CHOICE_LEAVES } from './choice-leaves';
import { injecting } from './injection';
import { isNumber, isText, Leaf, listOf, number } from './leaf';
import { VALUE_LEAVES } from './value-leaves';

export class Money {
  constructor(readonly amount: number) {}
}

const isDate = (value: unknown) => value instanceof Date;
const isFile = (value: unknown) => isText(value) || value instanceof File;
const matches = (pattern: RegExp) => (value: unknown) => isText(value) && pattern.test(value);
const TEXT_RULES = [
  () => MinLength(2),
  () => MaxLength(4),
  () => StringLength(5, { min: 1, severity: 'warning' }),
  () => Pattern(/[a-z]+/, { except: 'draft' }),
  () => DeniedValues(['abc']),
  CreditCard,
  Uuid,
];
const FILE_RULES = [() => FileExtensions(['txt']), () => MaxFileSize(2)];

const text = (type: string, meaning = 'text', rules = TEXT_RULES): Leaf => ({
  meaning,
  samples: ['', 'abc', 'a@b', '15'],
  holds: isText,
  annotations: () => [DataType(type)],
  hints: [type],
  rules,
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
  timeWithSeconds: {
    meaning: 'time',
    samples: ['09:30:00', '17:45:00'],
    holds: matches(/^(\d\d:\d\d(:\d\d)?)?$/),
    annotations: () => [DataType('time', { seconds: true })],
    hints: [],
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

  ...CHOICE_LEAVES,
  ...VALUE_LEAVES,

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
