import { dayOf, isNumericType, parseDay } from 'ngx-model-forms/private';
import { SignalNode } from '../controls/signal-control';

// Angular's `[formField]` reads a native input by the value that the field holds. It takes what is
// typed into a null text box for a number, and a day for midnight UTC, where a model's day is local.
// So while such an input is bound, Angular's field holds the value as that input needs it.

/** What `[formField]` has bound to a node. */
export type BoundInput = 'text' | 'date' | 'other';

export const boundInputs = /* @__PURE__ */ new WeakMap<SignalNode, BoundInput>();

export function boundInputAmong(elements: readonly Element[]): BoundInput | undefined {
  const types = elements.map((it) => (it.tagName === 'INPUT' ? Reflect.get(it, 'type') : ''));
  if (types.includes('text')) return 'text';
  if (types.includes('date')) return 'date';
  return elements.length ? 'other' : undefined;
}

function isBoundDay(node: SignalNode, value: unknown): value is Date {
  const isDay = node.property?.dataType === 'date' && value instanceof Date;
  return isDay && !Number.isNaN(+value) && boundInputs.get(node) === 'date';
}

/** A value, or a limit for it, as the node's bound input needs it. */
export function forBoundInput(node: SignalNode, value: unknown): unknown {
  if (isBoundDay(node, value)) return new Date(dayOf(value));
  if (value != null) return value;
  const isText = boundInputs.get(node) === 'text' && !isNumericType(node.property?.dataType ?? '');
  return isText ? '' : null;
}

/** The reverse of `forBoundInput`. */
export function fromBoundInput(node: SignalNode, value: unknown): unknown {
  return isBoundDay(node, value) ? parseDay(dayOf(value)) : value;
}
