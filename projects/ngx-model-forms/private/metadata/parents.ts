import { isObject } from '../values/shape';
import { MAX_DEPTH } from '../values/trail';
import { instanceIn } from './derived-types';
import { describeInside } from './describe';
import { describeItem } from './items';
import { Property } from './property';

/** A walk through a model, which notes each object's parent as it gets there. */
interface Walk {
  readonly root: object;
  /** Whether the objects that the walk has yet to reach have been noted too. */
  isLinkedAhead?: boolean;
}

interface Link {
  readonly parent: () => unknown;
  readonly walk: Walk | undefined;
}

const links = /* @__PURE__ */ new WeakMap<object, Link>();
let current: Walk | undefined;

/** Notes what `parentOf` is to give for an object. */
export function withParent<T extends object>(model: T, parent: () => unknown): T {
  links.set(model, { parent, walk: current });
  return model;
}

/** Runs a walk from `root`, during which `parentOf` knows every object below that. */
export function walkingFrom<T>(root: object, work: () => T): T {
  const outer = current;
  current = { root };
  try {
    return work();
  } finally {
    current = outer;
  }
}

/** `walkingFrom`, with `root` as the top object, whatever it was found in before. */
export function walkingOnly<T>(root: object, work: () => T): T {
  const link = links.get(root);
  links.delete(root);
  try {
    return walkingFrom(root, work);
  } finally {
    if (link) links.set(root, link);
  }
}

/** A getter may read those of objects that the walk has not reached, as a total reads its lines. */
function linkAhead(walk: Walk): void {
  const seen = new Set<unknown>();
  const visit = (
    property: Property | undefined,
    value: unknown,
    owner: unknown,
    depth = 0,
  ): void => {
    if (property?.kind === 'value' || !isObject(value) || seen.has(value)) return;
    // The walk itself reports what is too deep.
    if (depth > MAX_DEPTH) return;
    seen.add(value);
    if (property && Array.isArray(value)) {
      for (const item of value) visit(describeItem(property, item), item, owner, depth + 1);
      return;
    }
    const instance = instanceIn(property, value);
    for (const model of owner ? [value, instance] : []) {
      if (links.get(model)?.walk !== walk) withParent(model, () => owner);
    }
    const inner = property?.entries ? owner : instance;
    for (const child of describeInside(property, instance).properties) {
      if (child.kind !== 'value') visit(child, instance[child.name], inner, depth + 1);
    }
  };
  walk.isLinkedAhead = true;
  visit(undefined, walk.root, undefined);
}

/**
 * In a callback: the object that holds its `model`, past any list or dictionary. Undefined for the
 * top one. In a form, the callback runs again when what it read of that object changes.
 */
export function parentOf<P = unknown>(model: object): P | undefined {
  if (current && !current.isLinkedAhead) linkAhead(current);
  // eslint-disable-next-line @typescript-eslint/consistent-type-assertions -- the caller names the class that holds its own
  return links.get(model)?.parent() as P | undefined;
}

/** In a callback: the top object, which may be its `model` itself. */
export function rootOf<R = unknown>(model: object): R {
  // An object that was moved may still know an old parent, which could lead in a circle.
  const seen = new Set([model]);
  let top = model;
  for (let above = parentOf<object>(top); above && !seen.has(above); above = parentOf(top)) {
    seen.add(above);
    top = above;
  }
  // eslint-disable-next-line @typescript-eslint/consistent-type-assertions -- as above
  return top as R;
}
