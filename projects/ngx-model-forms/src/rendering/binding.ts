import { ComponentRef, effect, untracked } from '@angular/core';
import { Field } from '../field/field';
import { warnOfUnknownInput } from './errors';
import { hasInput } from './mount';

export type Inputs = Readonly<Record<string, unknown>>;

/** How a field's value gets to a component that has no `field` input, and back. */
export interface ValueBridge {
  /** The value to give the component. Tracked. */
  value(): unknown;
  enter(reported: unknown): void;
}

/** What `bindInputs` adds to one editor. It runs in the injection context of the component. */
export type Binder = (field: Field) => {
  readonly inputs: () => Inputs;
  readonly bridge: ValueBridge;
};

/** The binder of each component that `bindInputs` has returned. */
export const bindings = /* @__PURE__ */ new WeakMap<object, Binder>();

/**
 * Keeps a component's inputs set, from before its first render. It gets those of `offered` that it
 * has, and all of `demanded`. A hint's parameters come between the two.
 */
export function keepInputs(
  ref: ComponentRef<unknown>,
  field: Field,
  { offered, demanded }: { offered?: () => Inputs; demanded?: () => Inputs },
): void {
  const { componentType } = ref;
  let given: Inputs = {};
  const update = (): void => {
    const bound = demanded?.() ?? {};
    const inputs = { ...offered?.(), ...field.params(), ...bound };
    untracked(() => {
      for (const name of Object.keys({ ...given, ...inputs })) {
        if (name === 'field') continue;
        if (hasInput(componentType, name)) ref.setInput(name, inputs[name]);
        else if (name in bound) warnOfUnknownInput(componentType, name, field.node.place());
      }
    });
    given = inputs;
  };
  update();
  effect(update, { injector: ref.injector });
}
