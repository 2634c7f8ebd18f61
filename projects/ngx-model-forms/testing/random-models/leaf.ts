import { AllowedValues, MaxLength, MinLength, MultipleOf, Range } from 'ngx-model-forms/model';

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
  /** Set where an empty list is another value than null. */
  keepsEmptyList?: boolean;
}

export const isText = (value: unknown) => typeof value === 'string';
export const isNumber = (value: unknown) => typeof value === 'number';
export const listOf = (holds: Leaf['holds']) => (value: unknown) =>
  Array.isArray(value) && value.every(holds);

const NUMBER_RULES = [() => Range(0, 10), () => MultipleOf(5), () => AllowedValues([0, 2, 20])];
export const LIST_RULES = [() => MinLength(1), () => MaxLength(2)];

export const number = (
  meaning: string,
  annotations: Leaf['annotations'],
  hints: string[] = [],
): Leaf => ({
  meaning,
  samples: [0, 2, 15, 1234.5],
  holds: isNumber,
  annotations,
  hints,
  rules: NUMBER_RULES,
});
