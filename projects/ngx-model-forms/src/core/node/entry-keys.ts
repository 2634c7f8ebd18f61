import { Finding } from 'ngx-model-forms/private';
import { FieldNode } from './field-node';

// A user edits a dictionary's keys as text, which may be blank or repeat another key. Such an entry
// has an error, and is meanwhile stored under a key that is free, so that no value is lost.

type Entry = Pick<FieldNode, 'key' | 'input'>;

/** The key that an entry is stored under, and why that is not the typed one, if it is not. */
export interface AssignedKey {
  readonly key: string;
  readonly problem: Finding | undefined;
}

function keyProblem(key: string, defaultMessage: string): Finding {
  return { key, severity: 'error', source: 'input', error: true, defaultMessage };
}

const BLANK = /* @__PURE__ */ keyProblem('keyRequired', 'Enter a name.');

const REPEATED = /* @__PURE__ */ keyProblem('keyRepeated', 'Another entry has this name.');

/** The key as the user has typed it. */
export function typedKeyOf({ input, key }: Entry): string {
  return input.typedKey?.text ?? String(key);
}

/**
 * The error of each entry whose typed key is blank or repeated. Of two with one key, the entry that
 * is already stored under it keeps it.
 */
function problemsAmong(entries: readonly Entry[]): Map<Entry, Finding> {
  const unrenamed = entries.filter((entry) => typedKeyOf(entry) === entry.key);
  const problems = new Map<Entry, Finding>();
  const taken = new Set<string>();
  for (const entry of new Set([...unrenamed, ...entries])) {
    const text = typedKeyOf(entry);
    if (entry.input.typedKey && !text.trim()) problems.set(entry, BLANK);
    else if (taken.has(text)) problems.set(entry, REPEATED);
    else taken.add(text);
  }
  return problems;
}

/** Gives each of a dictionary's entries a key of its own. */
export function assignKeys(entries: readonly Entry[]): AssignedKey[] {
  const problems = problemsAmong(entries);
  const taken = new Set(entries.filter((entry) => !problems.has(entry)).map(typedKeyOf));
  return entries.map((entry) => {
    const problem = problems.get(entry);
    let key = typedKeyOf(entry);
    while (problem && taken.has(key)) key += ' ';
    taken.add(key);
    return { key, problem };
  });
}
