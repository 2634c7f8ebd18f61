import { untracked } from '@angular/core';
import { checkDraft, merge, readDraft, recordKeyOf, writeDraft } from 'ngx-model-forms/private';
import { ModelFormGroup } from '../controls/model-form';
import { takeInput } from '../editing/entering';
import { renameEntry } from '../editing/entries';
import { syncSubtree } from '../membership/membership';
import { ControlNode } from '../tree/control-node';
import { hasChanges } from '../values/changes';
import { applyMerge } from './apply-merge';
import { Conflict, conflictOf, conflictOfMisfit } from './conflicts';
import { groupNodeFor, heldBy, partFor } from './held';
import { checkSameRecord } from './same-record';

/** A draft looks inside a `@Value`, to find its class and its passwords. */
const WHOLLY = { entersValues: true };

/**
 * The form's unsaved edits and what they were made on, as plain JSON for `restoreDraft`. It never
 * holds a password or a file. An effect that calls it runs again at each edit.
 */
export function toDraft<T>(form: ModelFormGroup<T>): object {
  const group = groupNodeFor('toDraft()', form);
  group.track('deep');
  group.track('state');
  const { context } = group;
  const write = (): object => {
    const loaded = partFor(group, group.baseline.value, WHOLLY);
    return writeDraft(loaded, heldBy(group, WHOLLY), context.services.config.conventions);
  };
  return untracked(() => context.runInContext(write));
}

/** Marks each control that differs from the loaded record, as if the user had just edited it. */
function markEdits(node: ControlNode): void {
  if (!hasChanges(node)) return;
  node.control.markAsDirty();
  node.children.forEach(markEdits);
}

/**
 * An entry whose key the user left blank or repeated is stored under a free key, which is that key
 * with spaces after it. This gives such an entry its error again.
 */
function restoreTypedKeys(dictionary: ControlNode): void {
  for (const entry of dictionary.children) {
    const key = String(entry.key);
    const text = key.trimEnd();
    const isAdded = !Object.hasOwn(Object(dictionary.baseline.value), key);
    const isStandIn = !text || (text !== key && !!dictionary.child(text));
    if (isAdded && isStandIn) renameEntry(dictionary, entry, text);
  }
}

/**
 * Merges a draft's edits into the record that the form has loaded. Gives the values that both have
 * changed differently, for which the form takes the draft's, and the edits that the class no longer
 * has a place for. Throws for a broken draft, and then changes nothing.
 */
export function restoreDraft<T>(form: ModelFormGroup<T>, draft: unknown): Conflict[] {
  const group = groupNodeFor('restoreDraft()', form);
  return group.form.change(() => {
    checkDraft(draft, group.place());
    if (group.form.guards.protectsFromAbove(group)) return [];
    const loadedKey = recordKeyOf(partFor(group, group.baseline.value));
    checkSameRecord('restoreDraft()', group, [loadedKey, draft.record]);
    syncSubtree(group);
    takeInput(group);
    const { conventions } = group.context.services.config;
    const { base, mine, misfits } = readDraft(draft, heldBy(group, WHOLLY), conventions);
    const versions = {
      base: partFor(group, base),
      mine: partFor(group, mine),
      theirs: heldBy(group),
    };
    const { merged, conflicts } = merge(versions);
    applyMerge(group, merged, 'theirs', () => markEdits(group));
    group
      .subtree()
      .filter(({ entries }) => entries)
      .forEach(restoreTypedKeys);
    return [
      ...conflicts.map((conflict) => conflictOf(group, conflict)),
      ...misfits.map(({ path, value }) => conflictOfMisfit(group, path, value)),
    ];
  });
}
