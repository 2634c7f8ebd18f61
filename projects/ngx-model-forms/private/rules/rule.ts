import { Annotation, annotation, ModelText } from '../annotations/annotation';
import type { Entry } from '../annotations/store';
import type { DataTypeName } from '../metadata/model-metadata';
import type { Finding } from '../validation/finding';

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

export interface Machinery {
  /** It reads nothing but its value, so a form need not track it. */
  readonly pure?: boolean;
  /** Names the message for `withMessages`, where one key has several. */
  readonly messageId?: string;
  /** Another property that the rule needs. Its label fills `{other}`. */
  readonly other?: string;
  /** An asynchronous check, which never rejects. */
  readonly remote?: (
    value: unknown,
    model: unknown,
    signal: AbortSignal,
  ) => Promise<Finding | undefined>;
}

/** A built-in rule is also told its property's data type, so that it can compare days as days. */
export interface BuiltInDefinition<P = object, V = unknown>
  extends RuleDefinition<P, V>, Machinery {
  test(value: V, params: P, model: unknown, dataType?: string): boolean | string;
  details?(value: V, params: P, dataType?: string): object;
}

export interface ActiveRule extends Rule, Omit<BuiltInDefinition, 'message'> {
  readonly defaultMessage: string;
}

export interface ClassRule extends RuleOptions {
  readonly key: string;
  readonly find: (model: unknown) => { path: string; finding: Finding }[];
}

export function ruleEntry<P extends object, V>(
  by: object,
  definition: BuiltInDefinition<P, V>,
  args: P & RuleOptions,
  keyed?: boolean,
): Entry {
  const { message, when, on, except, severity = 'error', ...params } = args;
  const { key, test, details, checksEmpty, implies, pure, messageId, other, remote } = definition;
  // Every rule has the same fields in the same order, which keeps the loop that runs them fast.
  const rule = {
    key,
    params: Object.freeze(params),
    severity,
    message,
    when,
    on,
    except,
    defaultMessage: definition.message,
    test,
    details,
    checksEmpty,
    implies,
    pure,
    messageId,
    other,
    remote,
  };
  return { slot: 'rule', key, value: Object.freeze(rule), by, keyed };
}

/** `defineRule` for a decorator that has positional arguments and reads only its value. */
export function valueRule<P extends object>(
  by: object,
  definition: BuiltInDefinition<P>,
  args: P & RuleOptions,
): (target: unknown, context?: unknown) => void {
  return annotation([ruleEntry(by, { pure: true, ...definition }, args)]);
}

/**
 * Makes an app's own rule decorator. The decorator takes one object: the rule's parameters, and
 * the options that every rule has.
 */
export function defineRule<V = unknown, P extends object = object>(
  definition: RuleDefinition<P, V>,
): <M, K = string>(
  ...args: object extends P ? [args?: P & RuleOptions<M>] : [args: P & RuleOptions<M>]
) => Annotation<M, K> {
  const decorator = (args = {}): ReturnType<typeof annotation> =>
    annotation([ruleEntry(decorator, definition, args as P)]);
  return decorator as never;
}
