import { Description } from '../../metadata/describe';
import { Values } from '../../values/shape';

/** What a literal from `changes()` is a part of. A literal has no annotations, class or memory. */
export interface Patched {
  readonly description: Description;
  /** The instance that the form holds. */
  readonly source: Values;
  /** An instance of its class, which the patch turns into what the form showed. */
  readonly before: Values;
}

export const patches = /* @__PURE__ */ new WeakMap<object, Patched>();
