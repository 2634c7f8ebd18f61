import { computed, Signal } from '@angular/core';
import { dataOf, Finding, fromData, sameValue } from 'ngx-model-forms/private';
import { EnteredValue, FieldNode } from 'ngx-model-forms/private/core';
import type { Field } from './field';

// An editor deals in a property's data type, and the form in the app's own type, which `@Convert`
// makes of that. The functions here convert between the two.

export const REFUSED: Finding = { key: 'convert', severity: 'error', source: 'input', error: true };

function isConverted({ property }: FieldNode): boolean {
  return !!property.converter || !!property.each;
}

/** A value of the node's, as its editor deals in it. */
export function asData(node: FieldNode, value: unknown): unknown {
  return node.runInContext(() => dataOf(node.property, value));
}

/** What the user has entered and `updateOn` still defers, or else what `stored` gives. */
function latestValueOf({ input }: FieldNode, stored: () => unknown): unknown {
  return input.uncommitted ? input.uncommitted.value : stored();
}

/** The node's value as its editor deals in it. */
export function valueSignalOf(node: FieldNode): Signal<unknown> {
  // A copy of an object or a list, and a converted value, would each be a new object at every read.
  const stored = node.kind === 'value' ? () => node.value ?? null : computed(() => node.snapshot());
  let converted: Signal<unknown> | undefined;
  return computed(() => {
    if (!isConverted(node)) return latestValueOf(node, stored);
    converted ??= computed(() => asData(node, latestValueOf(node, stored)), {
      equal: sameValue,
    });
    return converted();
  });
}

/** As `field.value()`, but makes no signal for a plain value. */
export function currentValueOf(field: Field): unknown {
  const { node } = field;
  const isPlainValue = node.kind === 'value' && !isConverted(node);
  return isPlainValue ? latestValueOf(node, () => node.value ?? null) : field.value();
}

/** What an editor has entered, in the app's type. It is marked unreadable if that type refuses it. */
export function inAppType(node: FieldNode, entered: EnteredValue): EnteredValue {
  const value = node.runInContext(() => fromData(node.property, entered.value));
  if (value === entered.value) return entered;
  if (value !== undefined) return { ...entered, value };
  return { value: node.kind === 'list' ? node.snapshot() : null, unreadable: REFUSED };
}
