import { Call, Expression } from './declaration';

/** How a value of one shape is declared, before it is known whether it may be empty. */
export interface ValuePlan {
  /** The alternatives of its TypeScript type, without null. */
  readonly type: readonly string[];
  /** What `@List` or `@Dictionary` names for such items. */
  readonly item: Expression;
  /** Says what the value is, on a property. */
  readonly declaring: readonly Call[];
  /** Says what `item` leaves unsaid, on a list or in its `@Each`. */
  readonly declaringItems: readonly Call[];
  /** Picks its editor, where what it is does not. */
  readonly editing?: readonly Call[];
  readonly rules: readonly Call[];
  /** What it holds while it is empty, where that is not null. */
  readonly blank?: '' | 'list' | 'object';
  /** Whether it is a number that is held and sent as text. */
  readonly spellsNumber?: boolean;
  /** Whether its own keywords refuse blank text. */
  readonly refusesBlank?: boolean;
  /** Whether an empty list or dictionary breaks a rule. */
  readonly needsItems?: boolean;
}
