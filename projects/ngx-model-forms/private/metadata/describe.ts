import { ModelClass } from '../annotations/annotation';
import { CLASS_ITSELF, decoratorLayer } from '../annotations/store';
import { checkProperty } from '../doubts/annotations';
import { placeOf, unknownPropertyError } from '../errors';
import { ClassRule } from '../rules/active-rule';
import { accessorsOf, defaultsOf } from '../values/construct';
import { asValues, classOf, Shape, shapeOf, Values } from '../values/shape';
import { describeEntry } from './items';
import { annotatedNames, lineageOf, mergedEntries, perClass, valuesIn } from './merge';
import { Convention, ModelMetadata } from './model-metadata';
import { describeProperty, Property } from './property';

declare const ngDevMode: unknown;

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
    if (key !== keys[index] || shapeOf(instance[key]) !== shapes[index]) return false;
    index++;
  }
  if (index !== keys.length) return false;
  return others.every((name, at) => shapeOf(instance[name]) === shapes[keys.length + at]);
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

/** Throws for a rule such as `@Compare` that names a property which the class does not have. */
function checkReferences({ name, rules }: Property, type: ModelClass, instance: Values): void {
  for (const { other } of rules) {
    if (other && !annotatedNames(type).has(other) && !(other in instance)) {
      throw unknownPropertyError(placeOf(type, name), placeOf(type, other));
    }
  }
}

/** Whether a name is the field behind an annotated accessor, as `_name` is for `name`. */
function isBackingField(type: ModelClass, name: string): boolean {
  const accessor = name.slice(1);
  return (
    name.startsWith('_') && accessorsOf(type).has(accessor) && annotatedNames(type).has(accessor)
  );
}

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
  const isDerived = (name: string): boolean => accessors.has(name) && !accessors.get(name)?.set;
  const others = annotated.filter((name) => !Object.hasOwn(instance, name) && !isDerived(name));

  const present = new Set([...annotated, ...keys]);
  const ordered = new Set([...declaredNames(type).filter((name) => present.has(name)), ...present]);
  const all = [...ordered].flatMap((name) => {
    const shape = isDerived(name) ? 'empty' : shapeOf(instance[name]);
    if (name === '__proto__') return [];
    if (!names.has(name) && (shape === 'opaque' || isBackingField(type, name))) return [];
    const id = `${shape} ${name}`;
    const property = known.properties.get(id) ?? describeProperty(type, name, shape, conventions);
    // The keys of dictionaries are unbounded, so only annotated names are remembered.
    if (names.has(name)) known.properties.set(id, property);
    checkReferences(property, type, instance);
    return property;
  });

  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    const counted = new Map(all.map((property) => [property.name, property]));
    for (const name of ordered) {
      const value = isDerived(name) ? undefined : instance[name];
      checkProperty(type, name, value, counted.get(name));
    }
  }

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
      rules: [
        ...properties.flatMap((it) => it.rules.flatMap((rule) => rule.acrossItems?.(it) ?? [])),
        ...valuesIn<ClassRule>(mergedEntries(type, CLASS_ITSELF), 'modelRule'),
      ],
      property: (name: string) => byName.get(name),
    }),
  };
}

/** What a value says of itself where it is nobody's property. Undefined for one that is not data. */
export function describeValue(value: unknown): Property | undefined {
  return describe({ '': value }).property('');
}

/** `describeValue`, with text for a value that is not data. */
export function describeValueOrText(value: unknown): Property {
  return describeValue(value) ?? describe({ '': '' }).properties[0];
}

/**
 * The metadata of an instance's runtime class, with the properties that this instance adds.
 * It is cached by the identity of `conventions`.
 */
export function describe(instance: object, conventions = NO_CONVENTIONS): Description {
  const type = classOf(instance);
  const byConventions = knownOf(type);
  let known = byConventions.get(conventions);
  if (!known) {
    known = { variants: [], properties: new Map() };
    byConventions.set(conventions, known);
  }
  for (const variant of known.variants) {
    if (fits(variant, asValues(instance))) return variant.description;
  }
  const variant = describeVariant(type, asValues(instance), conventions, known);
  known.variants.unshift(variant);
  known.variants.splice(KEPT_VARIANTS);
  return variant.description;
}

const declaredProperties = /* @__PURE__ */ perClass(() => new Map<string, Property>());

/** What a model's class says of a property. It does not read the model, which a form would follow. */
export function describeDeclared(model: object, name: string): Property {
  const type = classOf(model);
  const known = declaredProperties(type);
  const property = known.get(name) ?? describeProperty(type, name, 'empty', NO_CONVENTIONS);
  known.set(name, property);
  return property;
}

/** `describe` for the object that a property holds. A dictionary has a property for each key. */
export function describeInside(
  holder: Property | undefined,
  instance: object,
  conventions?: readonly Convention[],
): Description {
  const entries = holder?.entries;
  if (!entries) return describe(instance, conventions);
  // A null value says nothing about itself, so another one speaks for it.
  const sample: unknown = Object.values(instance).find((value) => value != null);
  const all = Object.entries(instance).map(([key, value]) =>
    describeEntry(entries, key, value ?? sample),
  );
  const byKey = new Map(all.map((property) => [property.name, property]));
  return { type: Object, all, properties: all, rules: [], property: (key) => byKey.get(key) };
}
