import {
  asInstance,
  classOf,
  describe,
  describeItem,
  Description,
  isInstance,
  notAnInstanceError,
  PathSegment,
  Property,
  Trail,
  Values,
} from 'ngx-model-forms/private';
import { wrongKindError } from '../errors';
import { ModelNode } from './node';

/**
 * A value with the metadata of everything in it. Planning comes before any control changes, so a
 * value that breaks a limit leaves the form as it was.
 */
export interface Plan {
  readonly property: Property | undefined;
  readonly value: unknown;
  readonly description?: Description;
  readonly children?: readonly Plan[];
  /** Whether the value becomes what `reset` returns to and `changes` compares with. */
  readonly isBaseline?: boolean;
}

/** A property as it is edited by a control of this kind, which an app may have chosen. */
export function propertyFor(kind: Property['kind'], property: Property): Property {
  // One `FormControl` serves a list of choices as well as an array does.
  const fits = kind === property.kind || (kind === 'value' && property.options);
  return fits ? property : { ...property, kind };
}

/** A null item says nothing about itself, so another item of its list speaks for it. */
export function sampleOf(items: unknown): unknown {
  return (items as unknown[] | null)?.find((item) => item != null);
}

/** A value of the kind that a list's rows hold, if it has one or was loaded with one. */
export function rowSampleOf(list: ModelNode): unknown {
  return list.children.find(({ value }) => value != null)?.value ?? sampleOf(list.loaded);
}

/** Plans `value` as the content of `node`, or with `row`, as a new row of it. */
export function planFor(node: ModelNode, value: unknown, row?: number): Plan {
  const { conventions } = node.context.services.config;
  const list = row === undefined ? undefined : node;
  const above = node.lineage().slice(list ? 0 : 1);

  const planObject = (property: Property | undefined, given: object): Plan => {
    const instance = asInstance(given, property?.fallbackType) as Values;
    const description = describe(instance, conventions);
    const children: Plan[] = [];
    for (const child of description.properties) {
      const held = child.derived ? null : instance[child.name];
      if (!trail.leadsBack(instance, child, held)) children.push(plan(child.name, child, held));
    }
    return { property, value: instance, description, children };
  };

  const plan = (key: PathSegment, property: Property, held: unknown): Plan => {
    if (property.kind === 'value' || held == null) return { property, value: held };
    const isList = property.kind === 'list';
    if (typeof held !== 'object' || Array.isArray(held) !== isList) {
      throw wrongKindError(trail.place(key), isList ? 'an array' : 'an object');
    }
    const sample = isList && sampleOf(held);
    return trail.within(key, held, () =>
      Array.isArray(held)
        ? {
            property,
            value: held,
            children: Array.from(held, (item, at) =>
              plan(at, describeItem(property, item ?? sample), item),
            ),
          }
        : planObject(property, held),
    );
  };

  if (!node.property && !isInstance(value)) throw notAnInstanceError('A form', value);
  const trail = new Trail(
    node.property ? (node.form.root.type ?? Object) : classOf(value as object),
    node.property ? undefined : value,
  );
  if (!node.property) return planObject(undefined, value as object);
  trail.ancestors.push(...above.map((ancestor) => ancestor.value));
  trail.segments.push(...above[0].path());
  if (list)
    return plan(row as number, describeItem(node.property, value ?? rowSampleOf(node)), value);
  return plan(
    node.key,
    {
      ...node.property,
      kind: node.kind,
      fallbackType: node.property.type ?? node.property.fallbackType ?? node.type,
    },
    value,
  );
}
