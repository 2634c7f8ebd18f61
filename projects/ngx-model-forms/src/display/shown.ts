import {
  ComponentRef,
  computed,
  Directive,
  effect,
  inject,
  InjectionToken,
  Injector,
  input,
  Signal,
  Type,
  untracked,
  ViewContainerRef,
} from '@angular/core';
import { CONFIG, Registry } from '../config/config';
import { providing, setInputIfAny } from '../config/mount';
import { Resolution, resolveComponent, sameResolution } from '../config/resolver';
import {
  asInstance,
  classOf,
  describe,
  Property,
  resolve,
  Trail,
  Values,
} from 'ngx-model-forms/private';

/** A value on its way to a display. */
export interface Shown {
  readonly value: unknown;
  readonly property: Property;
  /** The object that has the property. */
  readonly model: unknown;
  /** Where the value's owner stands. */
  readonly trail: Trail;
  readonly key?: string | number;
  readonly hint?: string | null;
  /** Displays that already show this value. */
  readonly taken?: readonly Type<unknown>[];
  /** Handed down, as the built-in displays in turn show values. */
  readonly builtIn: Registry;
}

/** What the nearest display shows, and how it was picked. */
export const SHOWING = new InjectionToken<{
  shown: Signal<Shown>;
  value: Signal<unknown>;
  resolution: Signal<Resolution>;
}>('ModelDisplay');

const EDITOR_HINTS = /^(radio|checkbox|checkboxes|multiselect)$/;

/** The trail from inside an object or a list. It throws on a cycle, or past the limits. */
export function trailInside({ trail, key, value }: Shown): Trail {
  return key === undefined ? trail : trail.within(key, value as object, () => trail.fork());
}

/** The properties of an object, each ready to show. Those that only lead back up are left out. */
export function propertiesOf(shown: Shown, conventions: Parameters<typeof describe>[1]): Shown[] {
  const model = shown.value as Values | null;
  if (!model) return [];
  const trail = trailInside(shown);
  const instance = asInstance(model, shown.property.fallbackType) as Values;
  return describe(instance, conventions).properties.flatMap((property) => {
    const value = instance[property.name];
    const { builtIn } = shown;
    return trail.leadsBack(instance, property, value)
      ? []
      : { value, property, model: instance, trail, key: property.name, builtIn };
  });
}

export function isVisible({ property, model }: Pick<Shown, 'property' | 'model'>): boolean {
  return (
    !resolve(property.hidden, model) && resolve(property.hint, model)?.toLowerCase() !== 'hidden'
  );
}

/** Keeps the current container showing a value. Needs an injection context. */
export function showValue(shown: Signal<Shown>): void {
  const container = inject(ViewContainerRef);
  const injector = inject(Injector);
  const { displays, editors } = inject(CONFIG);

  const value = computed(() => {
    const { value, property } = shown();
    return property.kind === 'object' && value ? asInstance(value, property.fallbackType) : value;
  });
  const resolution = computed(
    (): Resolution => {
      const { property, model, hint, taken = [], trail, builtIn } = shown();
      if (resolve(property.hidden, model)) return { component: undefined, name: '' };
      const held = value();
      return resolveComponent(
        {
          hints: [hint, resolve(property.hint, model)],
          property,
          type: held && typeof held === 'object' ? classOf(held) : undefined,
          taken,
          place: () => trail.place(property.name),
        },
        {
          own: displays,
          builtIn,
          knownElsewhere: (name) => editors.has(name) || EDITOR_HINTS.test(name),
        },
        injector,
      );
    },
    { equal: sameResolution },
  );

  let ref: ComponentRef<unknown> | undefined;
  effect(() => {
    const [{ component }, { property }, held] = [resolution(), shown(), value()];
    untracked(() => {
      if (component !== ref?.componentType) {
        container.clear();
        ref =
          component &&
          container.createComponent(component, {
            injector: providing(SHOWING, { shown, value, resolution }, injector),
          });
      }
      if (!ref) return;
      setInputIfAny(ref, 'value', held);
      setInputIfAny(ref, 'metadata', property);
    });
  });
}

/** How the built-in displays place a value that they hold. */
@Directive({ selector: '[modelShown]' })
export class ShownOutlet {
  readonly modelShown = input.required<Shown>();

  constructor() {
    showValue(this.modelShown);
  }
}
