import { assignKeys, typedKeyOf } from 'ngx-model-forms/private/core';
import { Filling } from '../loading/filling';
import { planEntry } from '../loading/planning';
import { emitFilled } from '../loading/refill';
import { syncChildren } from '../membership/membership';
import { FormNode } from '../tree/form-node';
import { putControls, SILENTLY } from '../tree/node-control';

function applyKeys({ control, validation }: FormNode, entries: readonly FormNode[]): void {
  const assigned = assignKeys(entries);
  entries.forEach((entry, index) => {
    if (!entry.input.typedKey) return;
    entry.input.typeKey({ text: typedKeyOf(entry), problem: assigned[index].problem });
    entry.invalidate();
    entry.notify('state');
  });
  putControls(
    control,
    entries.map((entry, index) => [assigned[index].key, entry.control]),
  );
  validation.rerunReactions();
  control.markAsDirty();
  control.updateValueAndValidity();
}

function editKeys(dictionary: FormNode, edit: () => readonly FormNode[]): void {
  dictionary.form.asUser(dictionary, () => {
    syncChildren(dictionary);
    applyKeys(dictionary, edit());
  });
}

/** Adds an entry at the end, with a key that is still to be typed. */
export function addEntry(dictionary: FormNode, value: unknown): void {
  editKeys(dictionary, () => {
    const filling = new Filling('set');
    const entry = filling.createChild(dictionary, '', planEntry(dictionary, '', value));
    emitFilled(entry, filling, SILENTLY);
    entry.input.typeKey({ text: '' });
    return [...dictionary.children, entry];
  });
}

export function renameEntry(dictionary: FormNode, entry: FormNode, text: string): void {
  editKeys(dictionary, () => {
    entry.input.typeKey({ text });
    // A server's error on the entry may have been about its old key, so it is dropped as for a new
    // value.
    entry.valueChanged();
    return dictionary.children;
  });
}

export function removeEntry(dictionary: FormNode, entry: FormNode): void {
  editKeys(dictionary, () => dictionary.children.filter((it) => it !== entry));
}
