import { Annotation, annotation, Decorator } from '../annotations/annotation';
import { Entry } from '../annotations/store';
import { Converter } from '../metadata/converter';
import { Convention, OptionsSource } from '../metadata/model-metadata';
import { OptionsSettings } from '../options/settings';
import { Finding } from '../validation/finding';
import { Emptiable } from '../values/emptiness';
import { PathSegment } from '../values/path';
import { Rule, RuleDefinition, RuleOptions } from './rule';

/** What a built-in rule may know of its property. */
export interface Judged extends Emptiable {
  readonly dataType: string;
  readonly typedBy?: string;
  readonly converter?: Converter;
  readonly options?: OptionsSource;
  readonly optionSettings?: OptionsSettings<unknown, unknown, unknown>;
  readonly conventions?: readonly Convention[];
}

/** What a built-in rule may have beyond an app's. */
export interface Machinery {
  /** It reads nothing but its value, so a form need not track it. */
  readonly pure?: boolean;
  /** It judges a value of the data type, and not what `@Convert` makes of that. */
  readonly takesData?: boolean;
  /** Names the message for `withMessages`, where one key has several. */
  readonly messageId?: string;
  /** For a rule whose message says something else than its key's usual one. */
  messageFor?(dataType: string | undefined): Pick<Finding, 'id' | 'defaultMessage'>;
  /** Another property that the rule needs. Its label fills `{other}`. */
  readonly other?: string;
  /** For a rule that runs other rules: what those find. It takes the place of `test`. */
  findings?(
    value: unknown,
    property: Judged,
    scenario: string | null | undefined,
  ): readonly Finding[];
  /** An asynchronous check, which never rejects. */
  remote?(
    value: unknown,
    model: unknown,
    signal: AbortSignal,
    property?: Judged,
  ): Promise<Finding | undefined>;
  /** For a rule that needs `remote` only at times: whether it does now. */
  waits?(property: Judged): boolean;
  /** For a rule that compares a list's items: it, as a rule of the object that has the list. */
  acrossItems?(property: Judged): ClassRule;
  /** Each key is a kind of rule of its own, so a subclass's rule replaces only that of its key. */
  readonly keyed?: boolean;
}

/** A built-in rule is also told its property's data type, so that it can compare days as days. */
export interface BuiltInDefinition<P = object, V = unknown>
  extends RuleDefinition<P, V>, Machinery {
  test(value: V, params: P, model: unknown, dataType?: string, property?: Judged): boolean | string;
  details?(value: V, params: P, dataType?: string): object;
}

/** A rule with its arguments, ready to run. */
export interface ActiveRule extends Rule, Omit<BuiltInDefinition, 'message'> {
  readonly defaultMessage: string;
}

/** What `@ModelRule` records. */
export interface ClassRule extends RuleOptions {
  readonly key: string;
  /** The alternatives of `@RequiredAny`. */
  readonly groups?: readonly (readonly string[])[];
  readonly exclusive?: boolean;
  /** `fallbacks` are the paths that show an issue whose own field is disabled. By default, the object does. */
  find(model: unknown): { path: string; finding: Finding; fallbacks?: PathSegment[][] }[];
}

function activeRule<P extends object, V>(
  definition: BuiltInDefinition<P, V>,
  args: P & RuleOptions,
): ActiveRule {
  const { message, when, on, except, severity = 'error', ...params } = args;
  const { key, test, details, checksEmpty, implies, pure, messageId, other, remote } = definition;
  const { takesData, messageFor, waits, acrossItems, findings } = definition;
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
    takesData,
    messageFor,
    waits,
    acrossItems,
    findings,
  };
  // eslint-disable-next-line @typescript-eslint/consistent-type-assertions -- the decorator checked the types of the model and the value
  return Object.freeze(rule) as ActiveRule;
}

export function ruleEntry<P extends object, V>(
  by: object,
  definition: BuiltInDefinition<P, V>,
  args: P & RuleOptions,
): Entry & { readonly value: ActiveRule } {
  const { key, keyed } = definition;
  return { slot: 'rule', key, value: activeRule(definition, args), by, keyed };
}

/** `defineRule` for a decorator that has positional arguments and reads only its value. */
export function valueRule<P extends object>(
  by: object,
  definition: BuiltInDefinition<P>,
  args: P & RuleOptions,
): Decorator {
  return annotation([ruleEntry(by, { pure: true, takesData: true, ...definition }, args)]);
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
  const decorator = (args: object = {}): Decorator =>
    annotation([ruleEntry<object, V>(decorator, definition, args)]);
  return decorator;
}
