import { computed } from '@angular/core';
import { getActiveConsumer } from '@angular/core/primitives/signals';

/**
 * Runs `read` in a new `computed`. Use it in a `computed` that reads a signal of each row, after the
 * signal that lists the rows: Angular takes quadratic time to reorder what one signal depends on.
 */
export function readAfresh<T>(read: () => T): T {
  return computed(read)();
}

/**
 * Lets the `computed` that is running set signals, as an effect may. Angular's public API can
 * track such code only in an effect, which runs too late for a control's validity.
 */
export function allowSignalWrites(): void {
  const consumer = getActiveConsumer();
  if (consumer) consumer.consumerAllowSignalWrites = true;
}
