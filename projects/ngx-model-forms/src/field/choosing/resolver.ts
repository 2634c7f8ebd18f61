import { Injector, Type } from '@angular/core';
import {
  ANY_OF,
  describeItem,
  holdsList,
  isScalarType,
  isTextType,
  lineageOf,
  ModelClass,
  Property,
} from 'ngx-model-forms/private';
import { componentOf, Registry } from 'ngx-model-forms/private/core';
import { warnOfUnfitHint, warnOfUnknownHint, warnOfUnknownType } from './errors';

/** What the choice of an editor or a display depends on. */
export interface ComponentQuery {
  /** The directive's hint, then `@UIHint`. */
  readonly hints: readonly (string | null | undefined)[];
  readonly property: Property;
  /**
   * The value's class. It is a function, as calling it tracks the value, which few choices depend
   * on.
   */
  readonly type: () => ModelClass | undefined;
  /** For a list: one of its items, if it has or had any. */
  readonly item?: () => unknown;
  /** Components already showing this value. Skipping them is what stops endless recursion. */
  readonly taken: readonly Type<unknown>[];
  readonly place: () => string;
}

export interface Components {
  readonly own: Registry;
  readonly builtIn: Registry;
  /**
   * Whether a name is registered for displays, when an editor is chosen, or the reverse. One hint
   * serves both, so such a name is no mistake.
   */
  readonly knownElsewhere: (name: string) => boolean;
}

export interface Resolution {
  /** Undefined while a lazy component loads. */
  readonly component: Type<unknown> | undefined;
  /** The name that the component was registered under. Empty if it was registered for a class. */
  readonly name: string;
  /** What was registered: the component, or what gave it. */
  readonly registration?: object;
}

/** One place to look for a component. */
interface Candidate {
  readonly registry: Registry;
  readonly key: string | ModelClass;
  /** Set where the built-in of that name cannot edit the property. */
  readonly isUnfit?: boolean;
}

const PICKERS = /^(?:class)?(radio|select)$/;

/** Whether the built-in of a name can edit a property. Most can edit anything as well as text can. */
function fits(name: string, { property, item }: ComponentQuery): boolean {
  const { kind, options, entries } = property;
  if (name === 'table') return kind === 'list';
  if (name === 'dictionary') return !!entries;
  if (name === 'search') return !!options;
  if (name === 'json') return !!property.single;
  if (name === ANY_OF) return !!property.branches;
  // A class picker that fits has been offered before this is asked.
  if (name !== 'tags' && name !== 'suggest') return !name.startsWith('class');
  const isList = holdsList(property);
  const items = isList ? describeItem(property.content ?? property, null) : property;
  const holdsTexts = holdsText(items) && typeof (item?.() ?? '') === 'string';
  return name === 'tags' ? isList && (!!options || holdsTexts) : !!options && holdsTexts;
}

/** A data type of the app's own is taken for text. */
function holdsText({ kind, dataType, branches, hint }: Property): boolean {
  const isOtherType = (isScalarType(dataType) && !isTextType(dataType)) || dataType === 'file';
  return kind === 'value' && !isOtherType && !branches && hint !== 'json';
}

/** The one resolution order, for editors and displays alike. It is read only as far as needed. */
function* candidates(
  query: ComponentQuery,
  { own, builtIn, knownElsewhere }: Components,
): Generator<Candidate> {
  const { hints, property, type, place } = query;
  const isKnown = (name: string): boolean =>
    own.has(name) || builtIn.has(name) || knownElsewhere(name);
  const named = (key: string): Candidate[] => {
    if (!builtIn.has(key) || fits(key, query)) {
      return [own, builtIn].map((registry) => ({ registry, key }));
    }
    if (!own.has(key) && !knownElsewhere(key)) warnOfUnfitHint(own, key, place);
    return [{ registry: own, key, isUnfit: true }];
  };
  for (const hint of hints) {
    const name = hint?.toLowerCase();
    if (!name) continue;
    if (!isKnown(name)) warnOfUnknownHint(own, name, place);
    const picker = PICKERS.exec(name);
    if (picker && property.kind === 'object' && !property.entries) {
      // On an object, these hints ask for a picker of its class. That shows the fields with the next
      // editor in the order, which must not be another picker.
      const key = `class${picker[1]}`;
      yield { registry: own, key: name, isUnfit: true };
      yield { registry: own.has(key) ? own : builtIn, key };
    } else {
      yield* named(name);
    }
  }

  const { kind, dataType, typedBy, options, optionSettings, entries } = property;
  const isList = holdsList(property);
  if (options && optionSettings?.search) yield* named(isList ? 'tags' : 'search');
  if (options && isList) yield* named('multiselect');
  if (options) yield* named('select');
  if (entries) yield* named('dictionary');

  // A list's data type is that of its items, except that one file input takes many files.
  const hasDataType = kind === 'value' || (kind === 'list' && dataType === 'file');
  if (hasDataType && typedBy === 'annotation') yield* named(dataType);
  // A data type that only the value suggests does not let a built-in beat the value's class.
  if (hasDataType && typedBy === 'value') yield { registry: own, key: dataType };
  const valueClass = own.size ? type() : undefined;
  for (const level of valueClass ? lineageOf(valueClass) : []) yield { registry: own, key: level };
  if (hasDataType && !isKnown(dataType)) warnOfUnknownType(own, dataType, place);
  if (hasDataType) yield* named(dataType);
  yield* named(kind === 'value' ? 'text' : kind);
}

export function resolveComponent(
  query: ComponentQuery,
  components: Components,
  injector: Injector,
): Resolution {
  for (const { registry, key, isUnfit } of candidates(query, components)) {
    const registration = registry.get(key);
    if (!registration) continue;
    const component = componentOf(registration, injector);
    const failedToLoad = component === null;
    if (failedToLoad || (component && query.taken.includes(component))) continue;
    if (isUnfit && Object(component).likeBuiltIn) continue;
    return { component, name: typeof key === 'string' ? key : '', registration };
  }
  return { component: undefined, name: '' };
}

export function sameResolution(a: Resolution, b: Resolution): boolean {
  return a.component === b.component && a.name === b.name && a.registration === b.registration;
}
