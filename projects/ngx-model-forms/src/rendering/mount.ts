import {
  ComponentRef,
  InjectionToken,
  Injector,
  ProviderToken,
  reflectComponentType,
  Type,
} from '@angular/core';

/** An injector that adds one value. Far cheaper than `Injector.create`, and made for every field. */
export function providing<T>(token: InjectionToken<T>, value: T, parent: Injector): Injector {
  return {
    get: (asked: ProviderToken<unknown>, notFound?: unknown, options?: object) =>
      asked === token ? value : parent.get(asked, notFound, options),
  };
}

const inputNames = new WeakMap<Type<unknown>, readonly string[]>();

export function inputNamesOf(component: Type<unknown>): readonly string[] {
  let names = inputNames.get(component);
  if (!names) {
    names = reflectComponentType(component)?.inputs.map((input) => input.templateName) ?? [];
    inputNames.set(component, names);
  }
  return names;
}

export function hasInput(component: Type<unknown>, name: string): boolean {
  return inputNamesOf(component).includes(name);
}

export function setInputIfAny(ref: ComponentRef<unknown>, name: string, value: unknown): void {
  if (hasInput(ref.componentType, name)) ref.setInput(name, value);
}
