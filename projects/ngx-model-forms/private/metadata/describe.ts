import type { ModelClass } from '../annotations/annotation';
import { CLASS_ITSELF, decoratorLayer } from '../annotations/store';
import { placeOf, unknownPropertyError } from '../errors';
import type { ClassRule } from '../rules/rule';
import { accessorsOf, defaultsOf } from '../values/construct';
import { classOf, Shape, shapeOf, Values } from '../values/shape';
import { annotatedNames, lineageOf, mergedEntries, perClass, valuesIn } from './merge';
import type { Convention, ModelMetadata } from './model-metadata';
import { describeProperty, Property } from './property';

export interface Description extends ModelMetadata {
  readonly properties: readonly Property[];
  /** With the ignored properties, in declaration order. */
  readonly all: readonly Property[];
  readonly rules: readonly ClassRule[];
  property(name: string): Property | undefined;
}

/** A description, and the keys and value shapes of the instances that it holds for. */
interface Variant {
  readonly keys: readonly string[];
  readonly shapes: readonly Shape[];
  /** Annotated properties that are not own keys: accessors, and fields with no initial value. */
  readonly others: readonly string[];
  readonly description: Description;
}

interface Known {
  readonly variants: Variant[];
  readonly properties: Map<string, Property>;
}

const NO_CONVENTIONS: readonly Convention[] = [];
const KEPT_VARIANTS = 8;
const knownOf = /* @__PURE__ */ perClass(() => new WeakMap<readonly Convention[], Known>());

function fits({ keys, shapes, others }: Variant, instance: Values): boolean {
  let index = 0;
  for (const key in instance) {
    if (key !== keys[index] || shapeOf(instance[key]) !== shapes[index++]) return false;
  }
  return (
    index === keys.length && others.every((name) => shapeOf(instance[name]) === shapes[index++])
  );
}

/**
 * A class's names in source order, its base's first. A blank instance gives the order of the fields.
 * A decorated name that is not a key of it, such as an accessor, follows the decorated one before.
 */
const declaredNames: (type: ModelClass) => readonly string[] = /* @__PURE__ */ perClass((type) => {
  const base = lineageOf(type)[1];
  const inherited = new Set(base && declaredNames(base));
  const leading: string[] = [];
  const runs = new Map(Object.keys(defaultsOf(type)).map((key) => [key, [key]]));
  let run = leading;
  for (const name of decoratorLayer(type).keys()) {
    if (name === CLASS_ITSELF || inherited.has(name)) continue;
    if (!runs.has(name)) run.push(name);
    run = runs.get(name) ?? run;
  }
  return [...new Set([...inherited, ...leading, ...[...runs.values()].flat()])];
});

function describeVariant(
  type: ModelClass,
  instance: Values,
  conventions: readonly Convention[],
  known: Known,
): Variant {
  const names = annotatedNames(type);
  const annotated = [...names].filter((name) => name !== CLASS_ITSELF);
  const accessors = accessorsOf(type);
  const keys = Object.keys(instance);
  // A getter without a setter is always one value, and may throw on an unfinished instance.
  const isDerived = (name: string): unknown => accessors.has(name) && !accessors.get(name)?.set;
  const others = annotated.filter((name) => !Object.hasOwn(instance, name) && !isDerived(name));

  const present = new Set([...annotated, ...keys]);
  const ordered = new Set([...declaredNames(type).filter((name) => present.has(name)), ...present]);
  const all = [...ordered].flatMap((name) => {
    const shape = isDerived(name) ? 'empty' : shapeOf(instance[name]);
    if (name === '__proto__') return [];
    if (!names.has(name)) {
      const backing = name[0] === '_' && accessors.has(name.slice(1)) && names.has(name.slice(1));
      if (backing || shape === 'opaque') return [];
    }
    const id = `${shape} ${name}`;
    const property = known.properties.get(id) ?? describeProperty(type, name, shape, conventions);
    // The keys of dictionaries are unbounded, so only annotated names are remembered.
    if (names.has(name)) known.properties.set(id, property);
    for (const { other } of property.rules) {
      if (other && !names.has(other) && !(other in instance)) {
        throw unknownPropertyError(placeOf(type, name), placeOf(type, other));
      }
    }
    return property;
  });

  const properties = all.filter(({ ignored }) => !ignored).sort((a, b) => a.order - b.order);
  const byName = new Map(properties.map((property) => [property.name, property]));
  return {
    keys,
    others,
    shapes: [...keys, ...others].map((name) => shapeOf(instance[name])),
    description: Object.freeze({
      type,
      all,
      properties: Object.freeze(properties),
      rules: valuesIn<ClassRule>(mergedEntries(type, CLASS_ITSELF), 'modelRule'),
      property: (name: string) => byName.get(name),
    }),
  };
}

/**
 * The metadata of an instance's runtime class, with the properties that this instance adds.
 * It is cached by the identity of `conventions`.
 */
export function describe(instance: object, conventions = NO_CONVENTIONS): Description {
  const type = classOf(instance);
  const byConventions = knownOf(type);
  let known = byConventions.get(conventions);
  if (!known) byConventions.set(conventions, (known = { variants: [], properties: new Map() }));
  for (const variant of known.variants) {
    if (fits(variant, instance as Values)) return variant.description;
  }
  const variant = describeVariant(type, instance as Values, conventions, known);
  known.variants.unshift(variant);
  known.variants.splice(KEPT_VARIANTS);
  return variant.description;
}
