import {
  ComponentRef,
  computed,
  inject,
  InjectionToken,
  Injector,
  LOCALE_ID,
  Signal,
  Type,
  ViewContainerRef,
} from '@angular/core';
import { AbstractControl } from '@angular/forms';
import { Convention, Messages, ModelClass, Translator, Wording } from 'ngx-model-forms/private';

/** A component that is loaded or looked up on first use. `lazy()` and `bindInputs()` make one. */
export interface LazyComponent {
  readonly kind: 'LazyComponent';
  /** @internal */
  readonly resolve: ComponentResolver;
}

type ComponentResolver = (injector: Injector) => Type<unknown> | null | undefined;

/** Components by lower-case name or by class. */
export type Registry = ReadonlyMap<string | ModelClass, Type<unknown> | LazyComponent>;

/** Decides whether a field's errors show now. */
export type ErrorVisibility = (field: {
  readonly control: AbstractControl;
  /** Whether a submit was tried since this field was loaded or added. */
  readonly submitted: boolean;
}) => boolean;

/** Finds the errors in a body that it knows, and gives undefined for any other. */
export type ServerErrorReader<Body = unknown> = (body: Body) =>
  | readonly {
      /** Such as `items[0].name`, a JSON pointer, or a list of steps. None for a general error. */
      readonly path?: string | readonly (string | number)[] | null;
      readonly message: string;
    }[]
  | undefined;

/** A state of a field that classes can go by. */
export type ClassState =
  'invalid' | 'valid' | 'required' | 'disabled' | 'readonly' | 'touched' | 'pending';

/** The app's own classes, from `withClasses`, by the library's class names. */
export interface Classes {
  readonly byName: ReadonlyMap<string, string>;
  /** The classes for an element. For each state, the first of its names that has any gives them. */
  of(names: readonly string[], isIn?: (state: ClassState) => boolean): string;
}

export interface Settings {
  readonly editors: Registry;
  readonly displays: Registry;
  /**
   * Creates an editor that the app has registered. `withEditors` sets this, so that an app with no
   * editors of its own does not ship the code.
   */
  readonly createOwnEditor?: (
    container: ViewContainerRef,
    component: Type<unknown>,
    injector: Injector,
  ) => ComponentRef<unknown>;
  readonly wrapper?: Type<unknown>;
  readonly classes?: Classes;
  readonly conventions?: readonly Convention[];
  readonly messages?: () => Messages;
  readonly translate?: Translator;
  readonly locale: () => string;
  /** `injector` is that of the place where the field is shown. */
  readonly showErrors: (field: Parameters<ErrorVisibility>[0], injector: Injector) => boolean;
  /** The app's own readers, in the order in which they are tried. */
  readonly serverErrorReaders?: readonly ServerErrorReader[];
}

export interface Config extends Settings {
  readonly wording: Signal<Wording>;
}

export const afterTouchOrSubmit: ErrorVisibility = ({ control, submitted }) =>
  control.touched || submitted;

export function defaultSettings(): Settings {
  const locale = inject(LOCALE_ID);
  return {
    editors: new Map(),
    displays: new Map(),
    locale: () => locale,
    showErrors: afterTouchOrSubmit,
  };
}

export function configOf(settings: Settings): Config {
  const { messages, translate, locale } = settings;
  return {
    ...settings,
    wording: computed(() => ({ messages: messages?.(), translate, locale: locale() })),
  };
}

/** The features provided at this injector, on top of those of its parents. */
export const CONFIG = new InjectionToken<Config>('ModelForms', {
  factory: () => configOf(defaultSettings()),
});

/** Makes a `LazyComponent`. Other entry points cannot, as `resolve` is left out of its published type. */
export function lazyComponent(resolve: ComponentResolver): LazyComponent {
  return { kind: 'LazyComponent', resolve };
}

/** The component that was registered; undefined while it loads, and null if it failed to. Tracked. */
export function componentOf(
  registered: Type<unknown> | LazyComponent,
  injector: Injector,
): ReturnType<ComponentResolver> {
  return typeof registered === 'function' ? registered : registered.resolve(injector);
}
