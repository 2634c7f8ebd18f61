import { Description } from '../../metadata/describe';
import { copyInstance } from '../../values/copy';
import { classOf, isObject, Values } from '../../values/shape';

/** What a literal from `changes()` is a part of. A literal has no annotations, class or memory. */
export interface Patched {
  readonly description: Description;
  /** The instance that the form holds. */
  readonly source: Values;
  /** What the patch was found by comparing with. It may be empty, or of another class. */
  readonly before: Values;
  /** For a dictionary, the keys that are gone. In the patch they are null, as a cleared value is. */
  readonly removed?: readonly string[];
}

export const patches = /* @__PURE__ */ new WeakMap<object, Patched>();

/** An instance of the patch's class, with what `old` holds under the same names. */
function inClassOf({ description, source }: Patched, old: Values): Values {
  if (classOf(old) === description.type) return copyInstance(old);
  const instance = copyInstance(source);
  for (const { name, kind, derived } of description.properties) {
    // A patch leaves out an empty value that the old class had no property for.
    if (!derived) Reflect.set(instance, name, old[name] ?? (kind === 'list' ? [] : null));
  }
  return instance;
}

/** A copy of `target` with a change from `changes()`. A missing target is what the change was made on. */
export function applyPatch(target: unknown, change: unknown): unknown {
  const patch = patches.get(Object(change));
  if (!patch) return change;
  const old = isObject(target) ? target : patch.before;
  const changed = Object.entries(Object(change)).map(
    ([name, inner]) => [name, applyPatch(old[name], inner)] as const,
  );
  const { removed } = patch;
  if (removed) {
    const entries = [...Object.entries(old), ...changed];
    return Object.fromEntries(entries.filter(([key]) => !removed.includes(key)));
  }
  const result = inClassOf(patch, old);
  for (const [name, value] of changed) Reflect.set(result, name, value);
  return result;
}
