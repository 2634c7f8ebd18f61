import { Description } from '../../metadata/describe';
import { Values } from '../../values/shape';

/** What a literal from `changes()` is a part of. A literal has no annotations, class or memory. */
export interface Patched {
  readonly description: Description;
  /** The instance that the form holds. */
  readonly source: Values;
  /** What the patch was found by comparing with. It may be empty, or of another class. */
  readonly before: Values;
}

export const patches = /* @__PURE__ */ new WeakMap<object, Patched>();
