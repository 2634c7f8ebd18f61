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

/** Why each entry cannot have its typed key, for those that cannot. One that has it already keeps it. */
function problemsAmong(entries: readonly ModelNode[]): Map<ModelNode, Finding> {
  const holders = entries.filter((entry) => typedKeyOf(entry) === entry.key);
  const problems = new Map<ModelNode, Finding>();
  const taken = new Set<string>();
  for (const entry of new Set([...holders, ...entries])) {
    const text = typedKeyOf(entry);
    if (entry.input.typedKey && !text.trim()) problems.set(entry, BLANK);
    else if (taken.has(text)) problems.set(entry, REPEATED);
    else taken.add(text);
  }
  return problems;
}

function settleKeys({ control, validation }: ModelNode, entries: readonly ModelNode[]): void {
  const problems = problemsAmong(entries);
  const taken = new Set(entries.filter((entry) => !problems.has(entry)).map(typedKeyOf));
  const keyFor = (entry: ModelNode): string => {
    let key = typedKeyOf(entry);
    while (problems.has(entry) && taken.has(key)) key += ' ';
    taken.add(key);
    return key;
  };
  for (const entry of entries.filter(({ input }) => input.typedKey)) {
    entry.input.typeKey({ text: typedKeyOf(entry), problem: problems.get(entry) });
    entry.invalidate();
    entry.notify('state');
  }
  putControls(
    control,
    entries.map((entry) => [keyFor(entry), entry.control]),
  );
  validation.rerunReactions();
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
    // What a server said of the entry may have been about its key.
    entry.valueChanged();
    return dictionary.children;
  });
}

export function removeEntry(dictionary: ModelNode, entry: ModelNode): void {
  editKeys(dictionary, () => dictionary.children.filter((it) => it !== entry));
}
