import { untracked } from '@angular/core';
import { checkDraft, merge, readDraft, recordKeyOf, writeDraft } from 'ngx-model-forms/private';
import { takeInput } from '../editing/entering';
import { renameEntry } from '../editing/entries';
import { syncSubtree } from '../membership/membership';
import { FormNode } from '../tree/form-node';
import { hasChanges } from '../values/changes';
import { applyMerge } from './apply-merge';
import { Conflict, conflictOf, conflictOfMisfit } from './conflicts';
import { heldBy, partFor } from './held';
import { checkSameRecord } from './same-record';

/** A draft looks inside a `@Value`, to find its class and its passwords. */
const WHOLLY = { entersValues: true };

/** The draft of a group's unsaved edits. Tracked. */
export function draftOf(group: FormNode): object {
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
function markEdits(node: FormNode): void {
  if (!hasChanges(node)) return;
  node.control.markAsDirty();
  node.children.forEach(markEdits);
}

/**
 * An entry whose key the user left blank or repeated is stored under a free key, which is that key
 * with spaces after it. This gives such an entry its error again.
 */
function restoreTypedKeys(dictionary: FormNode): void {
  for (const entry of dictionary.children) {
    const key = String(entry.key);
    const text = key.trimEnd();
    const isAdded = !Object.hasOwn(Object(dictionary.baseline.value), key);
    const isStandIn = !text || (text !== key && !!dictionary.child(text));
    if (isAdded && isStandIn) renameEntry(dictionary, entry, text);
  }
}

/** Merges a draft's edits into the record that a group has loaded. */
export function mergeDraft(group: FormNode, draft: unknown): Conflict[] {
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
