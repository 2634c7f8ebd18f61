import {
  checkLoadedValues,
  classOf,
  Convention,
  describeEntry,
  describeInside,
  describeItem,
  instanceIn,
  isInstance,
  isObject,
  notAnInstanceError,
  PathSegment,
  Property,
  Trail,
} from 'ngx-model-forms/private';
import { wrongKindError } from 'ngx-model-forms/private/core';
import { FormNode } from '../tree/form-node';
import { Plan } from '../tree/plan';
import { itemSampleOf, itemSampleOfCollection } from '../values/items';

declare const ngDevMode: unknown;

/** One walk through a value. */
class Planner {
  constructor(
    private readonly trail: Trail,
    private readonly conventions: readonly Convention[] | undefined,
  ) {}

  /** A walk that starts inside `parent`, and so knows the references that lead back above it. */
  static inside(parent: FormNode, node: FormNode): Planner {
    const trail = new Trail(node.form.root.type ?? Object);
    trail.ancestors.push(...parent.withAncestors().map(({ value }) => value));
    trail.segments.push(...parent.path());
    return new Planner(trail, node.context.services.config.conventions);
  }

  plan(key: PathSegment, property: Property, value: unknown): Plan {
    if (property.kind === 'value' || value == null) return { property, value };
    const isList = property.kind === 'list';
    if (!isObject(value) || Array.isArray(value) !== isList) {
      throw wrongKindError(this.trail.place(key), isList ? 'an array' : 'an object');
    }
    return this.trail.within(key, value, () =>
      Array.isArray(value) ? this.planList(property, value) : this.planObject(property, value),
    );
  }

  planObject(property: Property | undefined, given: object): Plan {
    const instance = instanceIn(property, given);
    const classMetadata = describeInside(property, instance, this.conventions);
    if (typeof ngDevMode === 'undefined' || ngDevMode) checkLoadedValues(instance, classMetadata);
    const children: Plan[] = [];
    for (const child of classMetadata.properties) {
      const value = child.derived ? null : instance[child.name];
      if (!child.isEntry && this.trail.leadsBack(instance, child, value)) continue;
      children.push(this.plan(child.name, child, value));
    }
    return { property, value: instance, classMetadata, children };
  }

  private planList(property: Property, items: readonly unknown[]): Plan {
    const sample = itemSampleOf(items);
    const children = Array.from(items, (item, index) =>
      this.plan(index, describeItem(property, item ?? sample), item),
    );
    return { property, value: items, children };
  }
}

function planRoot(root: FormNode, value: unknown): Plan {
  if (!isInstance(value)) throw notAnInstanceError('A form', value);
  const trail = new Trail(classOf(value), value);
  return new Planner(trail, root.context.services.config.conventions).planObject(undefined, value);
}

/** Plans `value` as the content of `node`. */
export function planFor(node: FormNode, value: unknown): Plan {
  const { parent, property, kind } = node;
  if (!parent || !property) return planRoot(node, value);
  // A literal without a tag can only mean the member of a union that is there.
  const declared = property.union ? undefined : (property.type ?? property.fallbackType);
  const fallbackType = declared ?? node.type;
  return Planner.inside(parent, node).plan(node.key, { ...property, kind, fallbackType }, value);
}

/** Plans `item` as a new row of a list. */
export function planRow(list: FormNode, index: number, item: unknown): Plan {
  if (!list.property) throw wrongKindError(list.place(), 'an array');
  const property = describeItem(list.property, item ?? itemSampleOfCollection(list));
  return Planner.inside(list, list).plan(index, property, item);
}

/** Plans `value` as a new entry of a dictionary. */
export function planEntry(dictionary: FormNode, key: string, value: unknown): Plan {
  const { entries } = dictionary;
  if (!entries) throw wrongKindError(dictionary.place(), 'a dictionary');
  const property = describeEntry(entries, key, value ?? itemSampleOfCollection(dictionary));
  return Planner.inside(dictionary, dictionary).plan(key, property, value);
}
