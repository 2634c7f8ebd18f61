import {
  ComponentRef,
  computed,
  Directive,
  effect,
  inject,
  Injector,
  input,
  Signal,
  untracked,
  ViewContainerRef,
} from '@angular/core';
import { classOf, instanceIn, isObject, resolve } from 'ngx-model-forms/private';
import { CONFIG } from 'ngx-model-forms/private/core';
import {
  checkHintParams,
  fixedHintOf,
  providing,
  Resolution,
  resolveComponent,
  sameResolution,
  setInputIfAny,
} from 'ngx-model-forms/private/fields';
import { computedInContext } from './in-context';
import { SHOWING, Shown } from './shown';

declare const ngDevMode: unknown;

/** The names of built-in editors that have no display. */
const EDITOR_HINTS = [
  'radio',
  'checkbox',
  'checkboxes',
  'multiselect',
  'search',
  'tags',
  'suggest',
  'json',
  'anyof',
  'table',
  'dictionary',
  'classradio',
  'classselect',
];

/** Checks the parameters of a built-in hint, unless one of the app's components may read them. */
function checkDisplayParams(
  { property, builtIn, trail }: Shown,
  { name, registration }: Resolution,
  params: Readonly<Record<string, unknown>>,
  injector: Injector,
): void {
  const { editors, wrapper } = injector.get(CONFIG);
  const hint = fixedHintOf(property);
  const isBuiltIn = builtIn.has(hint) || EDITOR_HINTS.includes(hint);
  if (!isBuiltIn || editors.has(hint) || wrapper || registration !== builtIn.get(name)) return;
  checkHintParams(editors, { hint, params, property }, () => trail.place(property.name));
}

/** Keeps the current container showing a value. Needs an injection context. */
export function showValue(shown: Signal<Shown>): void {
  const container = inject(ViewContainerRef);
  const injector = inject(Injector);
  const { displays, editors } = inject(CONFIG);

  const value = computed(() => {
    const { value, property } = shown();
    return property.kind === 'object' && isObject(value) ? instanceIn(property, value) : value;
  });
  const resolution = computedInContext(
    (): Resolution => {
      const { property, model, hint, taken = [], trail, builtIn } = shown();
      if (resolve(property.hidden, model)) return { component: undefined, name: '' };
      const held = value();
      return resolveComponent(
        {
          hints: [hint, resolve(property.hint, model)],
          property,
          type: () => (isObject(held) ? classOf(held) : undefined),
          taken,
          place: () => trail.place(property.name),
        },
        {
          own: displays,
          builtIn,
          knownElsewhere: (name) => editors.has(name) || EDITOR_HINTS.includes(name),
        },
        injector,
      );
    },
    { equal: sameResolution },
  );

  const params = computedInContext(() => {
    const { property, model } = shown();
    return resolution().component && resolve(property.hintParams, model);
  });

  let ref: ComponentRef<unknown> | undefined;
  effect(() => {
    const { component } = resolution();
    const { property } = shown();
    const held = value();
    const inputs = params() ?? {};
    untracked(() => {
      if (typeof ngDevMode === 'undefined' || ngDevMode)
        checkDisplayParams(shown(), resolution(), inputs, injector);
      if (component !== ref?.componentType) {
        container.clear();
        ref =
          component &&
          container.createComponent(component, {
            injector: providing(SHOWING, { shown, value, resolution }, injector),
          });
      }
      if (!ref) return;
      for (const [name, param] of Object.entries(inputs)) setInputIfAny(ref, name, param);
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
