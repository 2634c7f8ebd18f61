import { noteScenarios } from '../doubts/scenarios';
import { misplacedAnnotationError, notAnAnnotationError } from '../errors';
import { CLASS_ITSELF, Entry, record } from './store';

declare const ngDevMode: unknown;

/** Any class, abstract or not, whose instances are `T`. */
export type ModelClass<T = object> = abstract new (...args: never[]) => T;

/** A string, or a function of the object that owns the property. It is resolved when shown. */
export type ModelText<M = never> = string | ((model: M) => string);

/**
 * A decorator, legacy or standard. The compiler infers the class `M` and the property name `K`
 * from where it stands, which is what types a callback's parameters.
 */
export type Annotation<M = unknown, K = string> = (
  target: M | K | object | undefined,
  context?: K | { readonly name: K; addInitializer(initializer: (this: M) => void): void } | object,
  descriptor?: unknown,
) => void;

/** A class decorator, legacy or standard. */
export type ClassAnnotation<M = unknown> = (
  target: ModelClass<M> | object,
  context?: unknown,
) => void;

/** A property name of `M`, or any string where the compiler knows none. */
export type PropertyName<M> = [keyof M] extends [never] ? string : keyof M & string;

/** The type of property `K` of `M`, where the compiler knows it. */
export type PropertyValue<M, K> = K extends keyof M ? M[K] : unknown;

const recorded = new WeakMap<object, readonly Entry[]>();
let made = 0;

/** A decorator as it is at run time, without the types that check where it stands. */
export type Decorator = (target: unknown, context?: unknown) => void;

/** Where a decorator stands, whichever protocol it was called under. */
interface Site {
  /** What the class's entries are stored under. */
  readonly owner: object;
  readonly name: unknown;
  readonly kind: 'class' | 'property' | 'static or private';
}

function isStandardContext(context: unknown): context is DecoratorContext {
  return typeof context === 'object';
}

function siteOf(target: unknown, context: unknown): Site {
  const decorated: object = Object(target);
  if (isStandardContext(context)) {
    const { metadata, name } = context;
    if (context.kind === 'class') return { owner: metadata ?? decorated, name, kind: 'class' };
    const kind = context.static || context.private ? 'static or private' : 'property';
    return { owner: metadata ?? decorated.constructor, name, kind };
  }
  if (context === undefined) return { owner: decorated, name: context, kind: 'class' };
  const kind = typeof target === 'function' ? 'static or private' : 'property';
  return { owner: decorated.constructor, name: context, kind };
}

/** Makes the decorator that records `entries`, under either decorator protocol. */
export function annotation(entries: readonly Entry[]): Decorator {
  const decorator: Decorator = (target, context) => {
    const { owner, name, kind } = siteOf(target, context);
    if (kind === 'class') return record(owner, CLASS_ITSELF, entries);
    const needsClass = entries.some(({ only }) => only === 'class');
    if (kind !== 'property' || typeof name !== 'string' || needsClass) {
      throw misplacedAnnotationError(name);
    }
    record(owner, name, entries);
  };
  for (const entry of entries) entry.made ??= ++made;
  recorded.set(decorator, entries);
  if (typeof ngDevMode === 'undefined' || ngDevMode) noteScenarios(entries);
  return decorator;
}

/** A decorator that fills the given slots. Undefined values fill none. */
export function slots(by: object, values: object): Decorator {
  const given = Object.entries(values).filter(([, value]) => value !== undefined);
  return annotation(given.map(([slot, value]) => ({ slot, value, by })));
}

/** A decorator whose entry is kept beside the others of its slot, and replaces none. */
export function cumulative(by: object, slot: string, value: unknown): Decorator {
  return annotation([{ slot, key: `${slot} ${++made}`, value, by }]);
}

export function entriesOf(decorator: unknown): readonly Entry[] | undefined {
  return typeof decorator === 'function' ? recorded.get(decorator) : undefined;
}

export function entriesOfAll(decorators: unknown, place: string): Entry[] {
  return [decorators].flat().flatMap((decorator) => {
    const entries = entriesOf(decorator);
    if (!entries) throw notAnAnnotationError(place);
    return entries;
  });
}
