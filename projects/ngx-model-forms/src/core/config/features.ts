import {
  inject,
  InjectionToken,
  Injector,
  Provider,
  runInInjectionContext,
  Type,
} from '@angular/core';
import { Convention, Messages, ModelClass, resolve, Translator } from 'ngx-model-forms/private';
import {
  afterTouchOrSubmit,
  CONFIG,
  Config,
  configOf,
  defaultSettings,
  ErrorVisibility,
  LazyComponent,
  Registry,
  ServerErrorReader,
  Settings,
} from './config';

/** One `with…()` argument of `provideModelForms`. */
export interface ModelFormsFeature {
  readonly kind: 'ModelFormsFeature';
  /**
   * Runs in the injection context of the place where the feature is provided.
   * @internal
   */
  readonly change: (settings: Settings) => Partial<Settings>;
}

export function feature(change: (settings: Settings) => Partial<Settings>): ModelFormsFeature {
  return { kind: 'ModelFormsFeature', change };
}

const FEATURES = /* @__PURE__ */ new InjectionToken<ModelFormsFeature[][]>('ModelFormsFeatures');

function applyFeature(settings: Settings, added: ModelFormsFeature): Settings {
  return { ...settings, ...added.change(settings) };
}

/** Several features as one. */
export function combined(...features: ModelFormsFeature[]): ModelFormsFeature {
  return feature((settings) => features.reduce(applyFeature, settings));
}

/** A policy for when errors show that gives way to `withErrorVisibility`, whichever is provided first. */
export function withDefaultErrorVisibility(policy: Settings['showErrors']): ModelFormsFeature {
  return feature(({ showErrors }) =>
    showErrors === afterTouchOrSubmit ? { showErrors: policy } : {},
  );
}

/** Builds the configuration of an injector from its parent's and from its own features. */
function extendConfig(): Config {
  const parent: Settings = inject(CONFIG, { skipSelf: true, optional: true }) ?? defaultSettings();
  return configOf(inject(FEATURES, { self: true }).flat().reduce(applyFeature, parent));
}

export function provideFeatures(features: ModelFormsFeature[]): Provider[] {
  return [
    { provide: FEATURES, useValue: features, multi: true },
    { provide: CONFIG, useFactory: extendConfig },
  ];
}

export function registryOf(
  components: Readonly<Record<string, Type<unknown> | LazyComponent>>,
): Registry {
  return new Map(Object.entries(components).map(([name, it]) => [name.toLowerCase(), it]));
}

/** Lets a callback call `inject()` whenever it runs. */
function injecting<A extends unknown[], R>(callback: (...args: A) => R): (...args: A) => R {
  const injector = inject(Injector);
  return (...args) => runInInjectionContext(injector, () => callback(...args));
}

/** Registers displays by hint or data type. Names ignore case. */
export function withDisplays(
  components: Readonly<Record<string, Type<unknown> | LazyComponent>>,
): ModelFormsFeature {
  return feature(({ displays }) => ({
    displays: new Map([...displays, ...registryOf(components)]),
  }));
}

/** Registers the display for a class and its subclasses. */
export function withTypeDisplay(
  type: ModelClass,
  component: Type<unknown> | LazyComponent,
): ModelFormsFeature {
  return feature(({ displays }) => ({ displays: new Map(displays).set(type, component) }));
}

/**
 * Replaces the layout of label, editor, help and errors. The component has a `field` input and
 * places the editor with `*modelEditor="field().control; bare: true"`.
 */
export function withFieldWrapper(wrapper: Type<unknown>): ModelFormsFeature {
  return feature(() => ({ wrapper }));
}

/** Adds conventions: annotations by pattern, weaker than any that a class has. */
export function withConventions(...added: Convention[]): ModelFormsFeature {
  return feature(({ conventions = [] }) => ({ conventions: [...conventions, ...added] }));
}

/** Replaces default messages. A signal or function is read when shown, and may `inject()`. */
export function withMessages(added: Messages | (() => Messages)): ModelFormsFeature {
  return feature(({ messages }) => ({
    messages: injecting(() => ({ ...messages?.(), ...resolve(added, undefined) })),
  }));
}

/** Translates every label and message. Signals that it reads are tracked, and it may `inject()`. */
export function withTranslator(translate: Translator): ModelFormsFeature {
  return feature(() => ({ translate: injecting(translate) }));
}

/** Sets the locale of numbers and dates, `LOCALE_ID` by default. A function may `inject()`. */
export function withLocale(locale: string | (() => string)): ModelFormsFeature {
  return feature(() => ({ locale: injecting(() => resolve(locale, undefined)) }));
}

/** Replaces the policy for when errors show: by default, after touch or submit. */
export function withErrorVisibility(showErrors: ErrorVisibility): ModelFormsFeature {
  return feature(() => ({ showErrors }));
}

/**
 * Reads a server's errors before the built-in reader is asked. It gets the parsed body, or its text
 * if that is not JSON, and may `inject()`. The reader that was provided last is asked first.
 */
export function withServerErrorReader<Body = unknown>(
  read: ServerErrorReader<Body>,
): ModelFormsFeature {
  // eslint-disable-next-line @typescript-eslint/consistent-type-assertions -- the app vouches for its server's bodies, as with HttpClient.get<T>
  const reader = read as ServerErrorReader;
  return feature(({ serverErrorReaders = [] }) => ({
    serverErrorReaders: [injecting(reader), ...serverErrorReaders],
  }));
}
