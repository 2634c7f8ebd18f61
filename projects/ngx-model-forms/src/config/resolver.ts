import { Injector, Type } from '@angular/core';
import { ModelClass } from 'ngx-model-forms/model';
import { lineageOf, Property } from 'ngx-model-forms/private';
import { warnOfUnknownHint } from '../errors';
import { Registry } from './config';

/** What there is to go by in choosing an editor or a display. */
export interface Subject {
  /** The directive's hint, then `@UIHint`. */
  readonly hints: readonly (string | null | undefined)[];
  readonly property: Property | undefined;
  readonly type: ModelClass | undefined;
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

/** The one resolution order, for editors and displays alike. */
export function resolveComponent(
  { hints, property, type, taken, place }: Subject,
  { own, builtIn, knownElsewhere }: Components,
  injector: Injector,
): Resolution {
  let found: Resolution | undefined;
  const tryIn = (registry: Registry, key: string | ModelClass): boolean => {
    const entry = registry.get(key);
    const component = typeof entry === 'object' ? entry.resolve(injector) : (entry ?? null);
    if (component === null || taken.includes(component as Type<unknown>)) return false;
    found = { component, name: typeof key === 'string' ? key : '' };
    return true;
  };
  const tryName = (name: string | false | undefined): boolean =>
    !!name && (tryIn(own, name) || tryIn(builtIn, name));
  const tryHint = (hint: string | null | undefined): boolean => {
    const name = hint?.toLowerCase();
    if (name && !own.has(name) && !builtIn.has(name) && !knownElsewhere(name)) {
      warnOfUnknownHint(own, name, place);
    }
    return tryName(name);
  };

  const { kind = 'object', dataType = '', typedBy, options } = property ?? {};
  // A list's data type is that of its items, except that one file input takes many files.
  const ownType = (kind === 'value' || dataType === 'file') && dataType;
  const declared = typedBy === 'annotation' && ownType;
  const steps = [
    () => hints.some(tryHint),
    () => !!options && ((kind === 'list' && tryName('multiselect')) || tryName('select')),
    () => tryName(declared),
    // A data type that only the value suggests does not let a built-in beat the value's class.
    () => !!typedBy && !!ownType && tryIn(own, ownType),
    () => !!type && lineageOf(type).some((level) => tryIn(own, level)),
    () => tryName(ownType) || tryName(kind === 'value' ? 'text' : kind),
  ];
  steps.some((step) => step());
  return found ?? { component: undefined, name: '' };
}

export function sameResolution(a: Resolution, b: Resolution): boolean {
  return a.component === b.component && a.name === b.name;
}
