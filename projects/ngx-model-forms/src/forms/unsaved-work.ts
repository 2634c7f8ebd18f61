import { fieldNodeFor, SignalField } from 'ngx-model-forms/private/core';
import {
  Conflict,
  draftOf,
  mergeDraft,
  nodeBehind,
  rebaseNode,
} from 'ngx-model-forms/private/state';
import { ModelFormGroup } from './controls/model-form';

// These take a form of either back end. They are here because their types name `ModelFormGroup`.

/**
 * Moves a form's unsaved edits onto a newer version of its record, which `changes()` and `reset()`
 * then go by. Gives the values that both have changed differently. For those the form keeps mine.
 *
 * After a save, pass the server's answer, and as `from` the model that was sent. What the user has
 * typed since then stays, as a change.
 */
export function rebase<T>(
  form: ModelFormGroup<T> | SignalField<T>,
  theirs: NoInfer<T>,
  { from }: { readonly from?: NoInfer<T> } = {},
): Conflict[] {
  return rebaseNode(nodeBehind(fieldNodeFor('rebase()', form)), theirs, from);
}

/**
 * The form's unsaved edits and what they were made on, as plain JSON for `restoreDraft`. It never
 * holds a password or a file. An effect that calls it runs again at each edit.
 */
export function toDraft<T>(form: ModelFormGroup<T> | SignalField<T>): object {
  return draftOf(nodeBehind(fieldNodeFor('toDraft()', form)));
}

/**
 * Merges a draft's edits into the record that the form has loaded. Gives the values that both have
 * changed differently, for which the form takes the draft's, and the edits that the class no longer
 * has a place for. Throws for a broken draft, and then changes nothing.
 */
export function restoreDraft<T>(
  form: ModelFormGroup<T> | SignalField<T>,
  draft: unknown,
): Conflict[] {
  return mergeDraft(nodeBehind(fieldNodeFor('restoreDraft()', form)), draft);
}
