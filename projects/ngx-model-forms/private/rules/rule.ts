import { ModelText } from '../annotations/annotation';
import { DataTypeName } from '../metadata/data-type';

/** An error makes a model invalid. A warning only shows. */
export type Severity = 'error' | 'warning';

/** What the last argument of every rule takes. */
export interface RuleOptions<M = never> {
  /** Replaces the default message. It may use `{label}` and the rule's own placeholders. */
  readonly message?: ModelText<M>;
  /** The rule runs only while this holds. */
  readonly when?: (model: M) => unknown;
  /** The rule runs only in these scenarios. */
  readonly on?: string | readonly string[];
  /** The rule runs in all but these scenarios, and when none is set. */
  readonly except?: string | readonly string[];
  readonly severity?: Severity;
}

/** A rule as data, for editors to inspect. */
export interface Rule extends RuleOptions<object> {
  /** The error key. */
  readonly key: string;
  /** The rule's arguments by name, such as `max`. They are also its message's placeholders. */
  readonly params: Readonly<Record<string, unknown>>;
  readonly severity: Severity;
}

/** What `defineRule` takes. `P` is the rule's parameters, `V` the value that it checks. */
export interface RuleDefinition<P = object, V = unknown> {
  /** The error key. */
  readonly key: string;
  /** The default message, with `{label}` and any parameter as placeholders. */
  readonly message: string;
  /** True passes. False fails with the default message, and a string fails with that message. */
  test(value: V, params: P, model: unknown): boolean | string;
  /** The fields of the error on a control. By default the error is `true`. */
  details?(value: V, params: P): object;
  /** Whether `test` also sees null, undefined and blank text. By default they pass. */
  readonly checksEmpty?: boolean;
  /** The data type of a property that has this rule and declares none. */
  readonly implies?: DataTypeName;
}
