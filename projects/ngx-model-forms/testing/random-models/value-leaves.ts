import {
  AnyOf,
  DataType,
  Display,
  List,
  MaxLength,
  Nested,
  Options,
  Range,
  Required,
  UIHint,
  Value,
} from 'ngx-model-forms/model';
import { isText, Leaf, listOf } from './leaf';

class Spot {
  @Required() place = '';
  @DataType('date') since: Date | null = null;
}

const readSpot = ({ place, since }: { place: string; since: string | null }) =>
  Object.assign(new Spot(), { place, since: since && new Date(`${since}T00:00`) });

const isLiteral = (value: unknown) => Object.getPrototypeOf(value) === Object.prototype;

/** The labels that a display has for the parts of these values, which are no fields of the form. */
export const PARTS = ['A', 'B', 'Place', 'Since'];

/** The types of value that are one control, although they have parts or several types. */
export const VALUE_LEAVES: Record<string, Leaf> = {
  freeObject: {
    meaning: 'free object',
    samples: [{}, { a: [1, null] }, { b: 'abc' }],
    holds: isLiteral,
    annotations: () => [Value(), Nested(() => Object), UIHint('json')],
    hints: [],
  },
  anything: {
    meaning: 'anything',
    samples: [{ a: 1 }, { b: [] }],
    holds: () => true,
    annotations: () => [Value(), DataType('json'), UIHint('json')],
    hints: [],
  },
  autoOrCount: {
    meaning: 'auto or count',
    samples: ['auto', 2, 15],
    holds: (value) => value === 'auto' || Number.isInteger(value),
    annotations: () => [
      AnyOf(Options(['auto'], { strict: true }), [DataType('integer'), Range(0, 10)]),
    ],
    hints: ['anyOf'],
  },
  textOrTexts: {
    meaning: 'text or texts',
    keepsEmptyList: true,
    samples: ['abc', ['red', 'blue'], 'too long'],
    holds: (value) => isText(value) || listOf(isText)(value),
    annotations: () => [AnyOf([DataType('text'), MaxLength(4)], [List('text'), UIHint('tags')])],
    hints: [],
  },
  idOrSpot: {
    meaning: 'id or spot',
    samples: [2, { place: 'abc', since: '2026-03-04' }, { place: '', since: null }],
    read: (sample: never) => (typeof sample === 'number' ? sample : readSpot(sample)),
    holds: (value) => Number.isInteger(value) || value instanceof Spot,
    annotations: () => [AnyOf(DataType('integer'), [Display('Spot'), Nested(() => Spot)])],
    hints: [],
  },
};
