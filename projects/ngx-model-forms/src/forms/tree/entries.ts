import { Finding } from 'ngx-model-forms/private';
import { Filling } from '../loading/filling';
import { planEntry } from '../loading/plan';
import { emitFilled } from '../loading/refill';
import { putControls, SILENTLY } from './angular-control';
import { syncChildren } from './membership';
import { ModelNode } from './node';

// A user edits a dictionary's keys as text, which may be blank or repeat another. Such an entry has
// an error, and meanwhile stands under a key that is free, so that no value is lost.

function problem(key: string, defaultMessage: string): Finding {
  return { key, severity: 'error', source: 'input', error: true, defaultMessage };
}

const BLANK = /* @__PURE__ */ problem('keyRequired', 'Enter a name.');
const REPEATED = /* @__PURE__ */ problem('keyRepeated', 'Another entry has this name.');

/** The key as the user has typed it. */
export function typedKeyOf({ input, key }: ModelNode): string {
  return input.typedKey?.text ?? String(key);
}

/** Gives each entry its typed key if it can have it. One that has that key already keeps it. */
function settleKeys(dictionary: ModelNode, entries: readonly ModelNode[]): void {
  const holdsOwnKey = (entry: ModelNode): boolean => typedKeyOf(entry) === entry.key;
  const keys = new Map<ModelNode, string>();
  const taken = new Set<string>();
  for (const entry of [
    ...entries.filter(holdsOwnKey),
    ...entries.filter((it) => !holdsOwnKey(it)),
  ]) {
    const { input } = entry;
    const text = typedKeyOf(entry);
    const isBlank = !!input.typedKey && !text.trim();
    const isFree = !isBlank && !taken.has(text);
    if (isFree) {
      keys.set(entry, text);
      taken.add(text);
    }
    if (!input.typedKey) continue;
    input.typeKey({ text, problem: isFree ? undefined : isBlank ? BLANK : REPEATED });
    entry.invalidate();
    entry.notify('state');
  }
  for (const entry of entries.filter((it) => !keys.has(it))) {
    let key = typedKeyOf(entry);
    while (taken.has(key)) key += ' ';
    keys.set(entry, key);
    taken.add(key);
  }
  const { control } = dictionary;
  putControls(
    control,
    entries.map((entry) => [keys.get(entry) ?? '', entry.control]),
  );
  control.markAsDirty();
  control.updateValueAndValidity();
}

function editKeys(dictionary: ModelNode, edit: () => readonly ModelNode[]): void {
  dictionary.form.asUser(dictionary, () => {
    syncChildren(dictionary);
    settleKeys(dictionary, edit());
  });
}

/** Adds an entry at the end, with a key that is still to be typed. */
export function addEntry(dictionary: ModelNode, value: unknown): void {
  editKeys(dictionary, () => {
    const filling = new Filling('set');
    const entry = filling.grow(dictionary, '', planEntry(dictionary, '', value));
    emitFilled(entry, filling, SILENTLY);
    entry.input.typeKey({ text: '' });
    return [...dictionary.children, entry];
  });
}

export function renameEntry(dictionary: ModelNode, entry: ModelNode, text: string): void {
  editKeys(dictionary, () => {
    entry.input.typeKey({ text });
    return dictionary.children;
  });
}

export function removeEntry(dictionary: ModelNode, entry: ModelNode): void {
  editKeys(dictionary, () => dictionary.children.filter((it) => it !== entry));
}
