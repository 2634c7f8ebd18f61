import { isObject } from 'ngx-model-forms/private';
import { FormState } from 'ngx-model-forms/private/state';
import { ControlNode } from '../tree/control-node';

/**
 * `value` and `getRawValue()` are literals, without their class or ignored properties such as an
 * id. This remembers the instance that each stood for, so that a row which is given back at another
 * position is still that row. It lasts for one record.
 */
const originsByForm = /* @__PURE__ */ new WeakMap<FormState, WeakMap<object, object | null>>();

export function noteOrigin({ form, parent, value }: ControlNode, raw: unknown): void {
  if (!parent || !isObject(raw)) return;
  const origins = originsByForm.get(form) ?? new WeakMap();
  originsByForm.set(form, origins.set(raw, isObject(value) ? value : null));
}

/** The instance or list that a literal was read from: null for a null list, or else undefined. */
export function originOf(node: ControlNode, raw: unknown): object | null | undefined {
  return isObject(raw) ? originsByForm.get(node.form)?.get(raw) : undefined;
}

export function forgetOrigins(form: FormState): void {
  originsByForm.delete(form);
}
