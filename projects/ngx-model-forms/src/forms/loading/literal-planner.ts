import {
  classOf,
  construct,
  copyInstance,
  describe,
  describeItem,
  describeValue,
  isObject,
  isPlain,
  MAX_DEPTH,
  memberTaggedIn,
  PathSegment,
  Property,
  sameValue,
  Values,
} from 'ngx-model-forms/private';
import {
  asBaseline,
  itemSampleOf,
  Plan,
  planFor,
  planRow,
  snapshotOf,
} from 'ngx-model-forms/private/state';
import { asField, isFormState } from '../tree/angular-control';
import { ControlNode } from '../tree/control-node';
import { originOf } from '../values/raw-values';

type Path = readonly PathSegment[];

/** What `reset()` gives a node that its parent has no loaded value for. */
export function planDefault(node: ControlNode): Plan {
  const { property, control, value, classMetadata } = node;
  if (!node.structure.isAppMade) return planBaseline(node, node.baseline.value);
  if (node.kind === 'value') return { property, value: asField(control).defaultValue };
  return { property, value, classMetadata, children: node.children.map(planDefault) };
}

function planBaseline(node: ControlNode, value: unknown): Plan {
  const plan = node.kind === 'value' ? { property: node.property, value } : planFor(node, value);
  return asBaseline(plan);
}

/**
 * Plans what `reset(value)` was given. That is mostly literals, which have no class, and may leave
 * out properties or give `{ value, disabled }` for one. The controls say what they stand for.
 */
export class LiteralPlanner {
  /** The fields that were given with a disabled state. */
  readonly states: { readonly path: Path; readonly disabled: boolean }[] = [];
  /**
   * The instances that a row has taken. Each goes to one row only, or two rows would share an id.
   */
  private readonly claimed = new Set<unknown>();

  constructor(private readonly top: ControlNode) {}

  /**
   * Plans `given` for a node. `loaded` is the node's part of what the reset control was loaded
   * with.
   */
  plan(node: ControlNode, given: unknown, loaded = node.baseline.value, path: Path = []): Plan {
    const { property } = node;
    if (given === undefined) return planDefault(node);
    if (node.kind === 'value') {
      const value = this.unbox(given, path);
      // A control shows a missing value as null, and giving that back changes nothing.
      return { property, value: value === null && node.value === undefined ? undefined : value };
    }
    if (given === null) return { property, value: null };
    if (node.kind === 'list' && Array.isArray(given)) {
      return this.planRows(node, withDisabledRows(node, given), path);
    }
    if (node.kind === 'list' || !isPlain(given)) return planFor(node, given);
    if (node.entries) return planFor(node, this.reviveEntries(node, given, path));
    if (isObject(node.value) && !isOtherMember(node, given)) {
      const children = this.planChildren(node, given, loaded, path);
      return withUncontrolled(node, node.value, given, children);
    }
    return planFor(node, property && this.revive(given, property, node.baseline.value, path));
  }

  /** The items that a list's literals stand for. Each keeps the class and id that it was read with. */
  reviveRows(list: ControlNode, given: readonly unknown[]): unknown[] {
    return given.map((item, index) =>
      originOf(list, item) ? this.reviveRow(list, item, [index]) : item,
    );
  }

  /** The dictionary that a literal stands for. Its `value` leaves out disabled entries, which stay. */
  reviveEntries(dictionary: ControlNode, given: Values, path: Path = []): Values {
    const { entries, children } = dictionary;
    const isOwnValue = !!dictionary.value && originOf(dictionary, given) === dictionary.value;
    const disabled = isOwnValue ? children.filter(({ control }) => control.disabled) : [];
    const revived = Object.entries(given).map(([key, item]) => {
      const sample = dictionary.child(key)?.value;
      const property = entries && itemProperty(entries, sample, item);
      // The entry that is there may be of a subclass.
      const like = property && isObject(sample) ? { ...property, type: undefined } : property;
      return [key, like ? this.revive(item, like, sample, [...path, key]) : item];
    });
    return Object.fromEntries([...disabled.map((it) => [it.key, snapshotOf(it)]), ...revived]);
  }

  private planChildren(node: ControlNode, given: Values, loaded: unknown, path: Path): Plan[] {
    const isSameClass = isObject(loaded) && (isPlain(loaded) || classOf(loaded) === node.type);
    const before = isSameClass ? loaded : undefined;
    return node.children.flatMap((child) => {
      const { key } = child;
      const value = Object.hasOwn(given, key) ? given[key] : undefined;
      if (value !== undefined) return this.plan(child, value, before?.[key], [...path, key]);
      if (child.structure.extra) return [];
      const isKnown = before && !node.structure.isAppMade && key in before;
      return isKnown ? planBaseline(child, before[key]) : planDefault(child);
    });
  }

  private planRows(list: ControlNode, given: readonly unknown[], path: Path): Plan {
    const { property } = list;
    if (!given.length && originOf(list, given) === null) return { property, value: null };
    const givenBack = new Set<unknown>(given.map((item) => originOf(list, item)));
    const isFor = (row: ControlNode, item: unknown): boolean => {
      if (row.kind !== 'object' || !isPlain(item)) return true;
      const origin = originOf(list, item);
      if (origin) return origin === row.value && !this.claimed.has(origin);
      // A literal that did not come from this form is for the row at its position, unless that
      // row's own literal is in the list too.
      return !givenBack.has(row.value);
    };
    const children = Array.from(given, (item, index) => {
      const row = list.children.at(index);
      if (!row || !isFor(row, item)) {
        return planRow(list, index, this.reviveRow(list, item, [...path, index]));
      }
      this.claimed.add(originOf(list, item));
      return this.plan(row, item, row.baseline.value, [...path, index]);
    });
    return { property, value: children.map(({ value }) => value), children };
  }

  private reviveRow(list: ControlNode, item: unknown, path: Path): unknown {
    const sample = list.children[0]?.value ?? itemSampleOf(list.baseline.value);
    if (!list.property) return item;
    return this.revive(item, itemProperty(list.property, sample, item), sample, path);
  }

  /** The model value for a literal that has no controls yet. `sample` is a value of its kind. */
  private revive(given: unknown, property: Property, sample: unknown, path: Path): unknown {
    if (property.kind === 'value') return this.unbox(given, path);
    // `planFor` refuses such a value, so there is no need to follow it further.
    if (path.length > MAX_DEPTH) return given;
    if (Array.isArray(given)) {
      if (!given.length && originOf(this.top, given) === null) return null;
      const first: unknown = Array.isArray(sample) ? sample[0] : undefined;
      return given.map((item, index) =>
        this.revive(item, itemProperty(property, first, item), first, [...path, index]),
      );
    }
    if (!isPlain(given)) return given;
    const { entries } = property;
    if (entries) {
      const values = Object.entries(given).map(([key, item]) => [
        key,
        this.revive(item, itemProperty(entries, undefined, item), undefined, [...path, key]),
      ]);
      return Object.fromEntries(values);
    }
    const instance = this.instanceFor(given, property, sample);
    const tagKey = memberTaggedIn(property, given)?.key;
    const classMetadata = describe(instance, this.top.context.services.config.conventions);
    for (const [key, value] of Object.entries(given)) {
      const child = classMetadata.property(key);
      if (value === undefined || key === '__proto__' || child?.derived) continue;
      if (key === tagKey && !child) continue;
      const known = child ?? describeValue(value);
      instance[key] = known ? this.revive(value, known, instance[key], [...path, key]) : value;
    }
    return instance;
  }

  private instanceFor(given: Values, property: Property, sample: unknown): Values {
    const origin = originOf(this.top, given);
    if (!origin) {
      const sampleType = isObject(sample) ? classOf(sample) : undefined;
      const declared = property.union ? memberTaggedIn(property, given)?.type : property.type;
      return construct(declared ?? sampleType ?? property.fallbackType ?? Object);
    }
    if (this.claimed.has(origin)) return construct(classOf(origin));
    this.claimed.add(origin);
    return copyInstance(origin);
  }

  private unbox(given: unknown, path: Path): unknown {
    if (!isFormState(given)) return given;
    this.states.push({ path, disabled: given.disabled });
    return given.value;
  }
}

/** Whether a literal's tag names another member of a union than the one that is there. */
export function isOtherMember({ property, type }: ControlNode, given: unknown): boolean {
  const member = memberTaggedIn(property, given);
  return !!member && member.type !== type;
}

/** Adds what was given and has no control: an ignored property, or a new key of a literal. */
function withUncontrolled(
  node: ControlNode,
  source: Values,
  given: Values,
  children: readonly Plan[],
): Plan {
  const { property, classMetadata, structure } = node;
  const isLiteral = isPlain(source) && !structure.isAppMade;
  const isIgnored = (key: string): boolean =>
    !!classMetadata?.all.some(({ name, ignored }) => ignored && name === key);
  const uncontrolled = Object.keys(given).filter(
    (key) =>
      !node.child(key) &&
      !structure.omits(key) &&
      key !== '__proto__' &&
      (isLiteral || isIgnored(key)) &&
      !sameValue(given[key], source[key]),
  );
  if (!uncontrolled.length) return { property, value: source, classMetadata, children };
  const value = copyInstance(source);
  for (const key of uncontrolled) value[key] = given[key];
  if (!isLiteral) return { property, value, classMetadata, children };
  const grown = planFor(node, value);
  const added = (grown.children ?? []).filter((it) =>
    uncontrolled.includes(it.property?.name ?? ''),
  );
  return { ...grown, children: [...children, ...added] };
}

/**
 * Puts the disabled rows back into a list's own `value`, which leaves them out, so that giving it
 * back does not remove them.
 */
function withDisabledRows(list: ControlNode, given: readonly unknown[]): readonly unknown[] {
  const isOwnValue = !!list.value && originOf(list, given) === list.value;
  const enabled = list.children.filter(({ control }) => control.enabled);
  if (!isOwnValue || given.length !== enabled.length) return given;
  let next = 0;
  return list.children.map(({ control }) => (control.enabled ? given[next++] : undefined));
}

/**
 * The metadata of a list's item. An item that the list has is a better guide than the given one, as
 * `{ value, disabled }` looks like an object.
 */
function itemProperty(list: Property, sample: unknown, item: unknown): Property {
  return describeItem(list, sample ?? (list.typedBy ? null : item));
}
