import type { ModelText } from '../annotations/annotation';
import type { Finding } from '../validation/finding';
import type { Wording } from '../validation/wording';
import type { Convention } from './model-metadata';
import type { Property } from './property';

// What the rest of the engine knows of `@AnyOf`. The code behind these types is in `branches`, so
// that only an app that uses the annotation ships it.

/** The data type of a property with `@AnyOf`, and the name of its editor. */
export const ANY_OF = 'anyof';

/** What a branch's field takes from the property that has the `@AnyOf`. */
export interface BranchSetting {
  readonly label?: () => string;
  readonly prompt?: () => string;
  readonly readOnly?: () => boolean;
  readonly required?: () => boolean;
}

/**
 * A model whose one property has a branch's annotations. Validating, reading or editing a holder does
 * that to a value of the branch.
 */
export interface Holder {
  value: unknown;
}

/** Under which conventions and scenario a value is judged. */
export interface Circumstances {
  readonly conventions?: readonly Convention[];
  readonly scenario?: string | null;
}

/** One of the kinds of value that `@AnyOf` lists. */
export interface Branch {
  readonly holderType: new () => Holder;
  /** What the branch's own `@Display` calls it. */
  readonly label: ModelText | undefined;
  holder(value: unknown, setting?: BranchSetting): Holder;
  /** The branch as a property, where it holds `value`. */
  property(value?: unknown, conventions?: readonly Convention[]): Property;
  /** How far a value is from being of this kind, whatever the rules say. Infinite for another kind. */
  distanceTo(value: unknown): number;
  /** What the branch's rules, and those inside it, find wrong with a value of its kind. */
  findingsFor(value: unknown, circumstances: Circumstances): readonly Finding[];
}

/** What `@AnyOf` records. */
export interface Branches {
  readonly all: readonly Branch[];
  /** The branch that a value fits best. Undefined for null, and for a value of no branch's kind. */
  of(value: unknown, circumstances: Circumstances): Branch | undefined;
  /** The message of a field inside a branch, as one about the property with this label. */
  quote(wording: Wording, label: string, message: string): string;
  /** What the branches hold, in a form that `sameValue` can compare with those of another property. */
  outline(): unknown;
  /** `whole`, as it would be if it had only the branch that `value` fits. */
  narrow(whole: Property, value: unknown): Property;
}

/** A property as JSON and displays take it: a `@Value` with its parts, and `@AnyOf` as one branch. */
export function unfolded(property: Property, value: unknown): Property {
  return property.branches?.narrow(property, value) ?? property.content ?? property;
}
