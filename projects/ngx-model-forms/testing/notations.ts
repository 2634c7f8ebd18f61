import { DataType, Options } from 'ngx-model-forms/model';

// The ways that servers write values, each as a function of a whole number. They share no code with
// the library, so that they can judge it.

export enum Stage {
  NotStarted,
  InReview,
  SignedOff,
}

export interface ValueKind {
  readonly initial: unknown;
  readonly marks: () => unknown[];
  /** The model's value. Neighbouring numbers give different ones. */
  readonly value: (n: number) => unknown;
  readonly notations: readonly ((n: number) => unknown)[];
}

const two = (n: number) => String(n).padStart(2, '0');
const ymd = (date: Date) => [date.getFullYear(), date.getMonth() + 1, date.getDate()];
const hms = (date: Date) => [date.getHours(), date.getMinutes(), date.getSeconds()];

const day = (n: number) => new Date(2020, 0, 1 + n);
const dayText = (n: number, dash = '-') => ymd(day(n)).map(two).join(dash);
const dayNotations = [
  (n) => dayText(n),
  (n) => dayText(n, '/'),
  (n) => `${dayText(n)}T00:00:00`,
  (n) => `${dayText(n)}T23:00:00.000000Z`,
  (n) => ymd(day(n)),
  (n) => Date.parse(dayText(n)),
  (n) => `/Date(${Date.parse(`${dayText(n)}T00:00+05:30`)}+0530)/`,
];

// In the afternoon, when no clocks change, and never on a full minute.
const moment = (n: number) => new Date(2020, 0, 1 + n, 12 + (n % 9), n % 60, 1 + (n % 59));
const clock = (n: number) => hms(moment(n)).map(two).join(':');
const utc = (n: number, hours = 0) =>
  new Date(+moment(n) + hours * 3_600_000).toISOString().slice(0, 19);
const momentNotations = [
  (n) => `${utc(n)}Z`,
  (n) => `${utc(n)}.000000Z`,
  (n) => `${utc(n, 5.5)}.000+05:30`,
  (n) => `${utc(n, -8)}-0800`,
  (n) => `${dayText(n)}T${clock(n)}`,
  (n) => `${dayText(n)}T${clock(n)}.0000000`,
  (n) => `${dayText(n)} ${clock(n)}`,
  (n) => `${utc(n).replaceAll('-', '/').replace('T', ' ')} +0000`,
  (n) => [...ymd(moment(n)), ...hms(moment(n))],
  (n) => +moment(n),
  (n) => `/Date(${+moment(n)})/`,
];

const stageWords = (n: number) => Stage[n % 3].split(/(?=[A-Z])/);
const isOdd = (n: number) => n % 2 === 1;

export const VALUE_KINDS: readonly ValueKind[] = [
  { initial: '', marks: () => [], value: (n) => `t${n}`, notations: [(n) => `t${n}`] },
  { initial: '', marks: () => [], value: String, notations: [(n) => n, String] },
  {
    initial: -1,
    marks: () => [],
    value: (n) => n / 4,
    notations: [(n) => n / 4, (n) => (n / 4).toFixed(2), (n) => (n / 4).toFixed(4)],
  },
  { initial: -1n, marks: () => [], value: BigInt, notations: [(n) => n, String] },
  {
    initial: null,
    marks: () => [DataType('boolean')],
    value: isOdd,
    notations: [isOdd, (n) => n % 2, (n) => String(n % 2), (n) => (isOdd(n) ? 'True' : 'False')],
  },
  {
    initial: null,
    marks: () => [Options(Stage)],
    value: (n) => n % 3,
    notations: [
      (n) => n % 3,
      (n) => String(n % 3),
      (n) => Stage[n % 3],
      (n) => stageWords(n).join('_').toUpperCase(),
      (n) => stageWords(n).join('-').toLowerCase(),
    ],
  },
  { initial: null, marks: () => [DataType('date')], value: day, notations: dayNotations },
  { initial: '', marks: () => [DataType('date')], value: dayText, notations: dayNotations },
  { initial: null, marks: () => [DataType('datetime')], value: moment, notations: momentNotations },
  {
    initial: '',
    marks: () => [DataType('datetime')],
    value: (n) => moment(n).toISOString(),
    notations: momentNotations,
  },
  {
    initial: '',
    marks: () => [DataType('time')],
    value: clock,
    notations: [clock, (n) => `${clock(n)}.000`, (n) => hms(moment(n))],
  },
];

const capital = (word: string) => word[0].toUpperCase() + word.slice(1);

/** Each spells a name that is given as its words. */
export const SPELLINGS: readonly ((words: string[]) => string)[] = [
  ([first, ...rest]) => first + rest.map(capital).join(''),
  (words) => words.map(capital).join(''),
  (words) => words.join('_'),
  (words) => words.join('-'),
  (words) => words.join('_').toUpperCase(),
];
