import { signal, WritableSignal } from '@angular/core';
import { Choice } from 'ngx-model-forms/private';
import { Field } from '../field';

/**
 * The picked choices, by the options' settings and by the node, so that a label outlasts the editor
 * that it was picked in.
 */
const picked = /* @__PURE__ */ new WeakMap<
  object,
  WeakMap<object, WritableSignal<readonly Choice[]>>
>();

/** For each choice that a search is showing, that choice before its label was translated. */
export const untranslated = /* @__PURE__ */ new WeakMap<Choice, Choice>();

/** The choices that the user has picked from a field's searches, which no list of options has. */
export function pickedChoicesOf({ node, metadata }: Field): WritableSignal<readonly Choice[]> {
  const settings = metadata.optionSettings ?? node;
  const byNode = picked.get(settings) ?? new WeakMap();
  const choices = byNode.get(node) ?? signal([]);
  picked.set(settings, byNode.set(node, choices));
  return choices;
}
