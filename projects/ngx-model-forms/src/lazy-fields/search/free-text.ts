import { computed, Signal, signal } from '@angular/core';
import { Choices, emptyValueOf, Field, inAppType } from 'ngx-model-forms/private/fields';

/** The box of one value under the hint `suggest`. Its text is the value, as in a plain text box. */
export interface FreeText {
  readonly isOn: Signal<boolean>;
  readonly text: Signal<string>;
  /** What to suggest for. It is empty unless the user is typing, so that a click offers all. */
  readonly query: Signal<string>;
  type(text: string): void;
  end(): void;
}

export function freeTextOf(field: () => Field, choices: Choices): FreeText {
  const isTyping = signal(false);
  const isOn = computed(() => field().hint() === 'suggest' && !choices.multiple());
  const text = computed(() => field().node.input.typed?.text ?? String(field().value() ?? ''));
  return {
    isOn,
    text,
    query: computed(() => (isOn() && isTyping() ? text() : '')),
    type(typed) {
      const { node } = field();
      isTyping.set(true);
      const entered = inAppType(node, { value: typed || emptyValueOf(node) });
      node.enter(entered, { typed: { text: typed, locale: '' } });
    },
    end: () => isTyping.set(false),
  };
}
