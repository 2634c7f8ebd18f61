import { misplacedAnnotationError, notAnAnnotationError } from '../errors';
import { CLASS_ITSELF, Entry, record } from './store';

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

/** Makes the decorator that records `entries`, under either decorator protocol. */
export function annotation(
  entries: readonly Entry[],
): (target: unknown, context?: unknown) => void {
  const decorator = (target: unknown, context?: unknown): void => {
    const standard = typeof context === 'object' ? (context as DecoratorContext) : undefined;
    const onClass = standard ? standard.kind === 'class' : context === undefined;
    const name = standard ? standard.name : context;
    const member = standard as ClassFieldDecoratorContext | undefined;
    const hidden = member ? member.static || member.private : typeof target === 'function';
    if (!onClass && (hidden || typeof name !== 'string' || entries.some(({ only }) => only))) {
      throw misplacedAnnotationError(name);
    }
    const owner = standard?.metadata ?? (onClass ? target : (target as object).constructor);
    record(owner as object, onClass ? CLASS_ITSELF : (name as string), entries);
  };
  for (const entry of entries) entry.made ??= ++made;
  recorded.set(decorator, entries);
  return decorator;
}

/** A decorator that fills the given slots. Undefined values fill none. */
export function slots(by: object, values: object): (target: unknown, context?: unknown) => void {
  return annotation(
    Object.entries(values).flatMap(([slot, value]) =>
      value === undefined ? [] : { slot, value, by },
    ),
  );
}

export function entriesOf(decorator: unknown): readonly Entry[] | undefined {
  return recorded.get(decorator as object);
}

export function entriesOfAll(decorators: unknown, place: string): Entry[] {
  return [decorators].flat().flatMap((decorator) => {
    const entries = entriesOf(decorator);
    if (!entries) throw notAnAnnotationError(place);
    return entries;
  });
}
