import { Injector, Type } from '@angular/core';
import { lineageOf, ModelClass, Property } from 'ngx-model-forms/private';
import { Registry } from '../config/config';
import { warnOfUnknownHint } from './errors';

/** What there is to go by in choosing an editor or a display. */
export interface Subject {
  /** The directive's hint, then `@UIHint`. */
  readonly hints: readonly (string | null | undefined)[];
  readonly property: Property;
  /** The value's class. It is asked for only where it can matter, as the asker then follows it. */
  readonly type: () => ModelClass | undefined;
  /** Components already showing this value. Skipping them is what stops endless recursion. */
  readonly taken: readonly Type<unknown>[];
  readonly place: () => string;
}

export interface Components {
  readonly own: Registry;
  readonly builtIn: Registry;
  /** One hint serves editors and displays, so a name that only the other side has is no mistake. */
  readonly knownElsewhere: (name: string) => boolean;
}

export interface Resolution {
  /** Undefined while a lazy component loads. */
  readonly component: Type<unknown> | undefined;
  /** The name it was registered under; empty for a class. */
  readonly name: string;
}

/** One place to look for a component. */
interface Candidate {
  readonly registry: Registry;
  readonly key: string | ModelClass;
}

/** The one resolution order, for editors and displays alike. It is read only as far as needed. */
function* candidates(
  { hints, property, type, place }: Subject,
  { own, builtIn, knownElsewhere }: Components,
): Generator<Candidate> {
  const named = (key: string): Candidate[] => [
    { registry: own, key },
    { registry: builtIn, key },
  ];
  for (const hint of hints) {
    const name = hint?.toLowerCase();
    if (!name) continue;
    const isKnown = own.has(name) || builtIn.has(name) || knownElsewhere(name);
    if (!isKnown) warnOfUnknownHint(own, name, place);
    yield* named(name);
  }

  const { kind, dataType, typedBy, options } = property;
  if (options && kind === 'list') yield* named('multiselect');
  if (options) yield* named('select');

  // A list's data type is that of its items, except that one file input takes many files.
  const hasDataType = kind === 'value' || dataType === 'file';
  if (hasDataType && typedBy === 'annotation') yield* named(dataType);
  // A data type that only the value suggests does not let a built-in beat the value's class.
  if (hasDataType && typedBy === 'value') yield { registry: own, key: dataType };
  const valueClass = own.size ? type() : undefined;
  for (const level of valueClass ? lineageOf(valueClass) : []) yield { registry: own, key: level };
  if (hasDataType) yield* named(dataType);
  yield* named(kind === 'value' ? 'text' : kind);
}

export function resolveComponent(
  subject: Subject,
  components: Components,
  injector: Injector,
): Resolution {
  for (const { registry, key } of candidates(subject, components)) {
    const entry = registry.get(key);
    if (!entry) continue;
    const component = typeof entry === 'function' ? entry : entry.resolve(injector);
    const failedToLoad = component === null;
    if (failedToLoad || (component && subject.taken.includes(component))) continue;
    return { component, name: typeof key === 'string' ? key : '' };
  }
  return { component: undefined, name: '' };
}

export function sameResolution(a: Resolution, b: Resolution): boolean {
  return a.component === b.component && a.name === b.name;
}
