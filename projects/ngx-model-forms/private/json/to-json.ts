import { ModelClass } from '../annotations/annotation';
import { notAnInstanceError, unwritableError } from '../errors';
import { derivedTypesOf } from '../metadata/derived-types';
import { describe } from '../metadata/describe';
import { lineageOf } from '../metadata/merge';
import { describeItem, Property } from '../metadata/property';
import { conventionsOf, ValidateOptions } from '../validation/validate';
import { asInstance } from '../values/construct';
import { dayOf } from '../values/dates';
import { isExact } from '../values/numbers';
import { PathSegment } from '../values/path';
import {
  asValues,
  classOf,
  isEmpty,
  isObject,
  shapeOf,
  Values,
  writesOwnJson,
} from '../values/shape';
import { Trail } from '../values/trail';
import { patchDescriptions } from './patches';

/** What `toJson` takes. */
export interface ToJsonOptions extends Pick<ValidateOptions, 'conventions'> {
  /** Writes blank text as null. */
  readonly blankAsNull?: boolean;
}

const SAFE_INTEGER = /^(0|-?[1-9]\d{0,14})$/;

function isUnwritable(value: unknown): boolean {
  if (typeof value === 'number') return !isExact(value);
  return value instanceof Date && isNaN(value.getTime());
}

/** Each discriminator key, with the tag of the class or of its nearest tagged base. */
function tagsOf(type: ModelClass): Values {
  const tags: Values = {};
  const derived = derivedTypesOf(type);
  for (const level of derived.length ? lineageOf(type) : []) {
    for (const { key, tag } of derived.filter((it) => it.type === level)) {
      tags[key] ??= SAFE_INTEGER.test(tag) ? Number(tag) : tag;
    }
  }
  return tags;
}

/** Turns a model into plain data for `JSON.stringify`, with each discriminator first. */
export function toJson(model: object, options: ToJsonOptions = {}): Record<string, unknown> {
  if (!isObject(model) || Array.isArray(model)) {
    throw notAnInstanceError('toJson()', model);
  }
  const trail = new Trail(classOf(model), model);
  const conventions = conventionsOf(options);

  const writeObject = (instance: object): Values => {
    const tags = tagsOf(classOf(instance));
    const data = { ...tags };
    const whole = patchDescriptions.get(instance)?.all;
    const patched = whole && new Map(whole.map((property) => [property.name, property]));
    for (const own of describe(instance, conventions).all) {
      const property = patched?.get(own.name) ?? own;
      const { name, ignored, derived } = property;
      if (derived || Object.hasOwn(tags, name)) continue;
      const value = asValues(instance)[name];
      if (value === undefined || trail.leadsBack(instance, property, value)) continue;
      if (!ignored || shapeOf(value) !== 'opaque') data[name] = write(name, value, property);
    }
    for (const [name, value] of Object.entries(instance)) {
      if (!Object.hasOwn(data, name) && writesOwnJson(value)) data[name] = value.toJSON();
    }
    return data;
  };

  const write = (at: PathSegment, value: unknown, property: Property): unknown => {
    if (typeof value === 'string') return options.blankAsNull && isEmpty(value) ? null : value;
    if (typeof value === 'bigint') return String(value);
    if (isUnwritable(value)) throw unwritableError(trail.place(at), value);
    if (!isObject(value)) return value ?? null;
    if (value instanceof Date)
      return property.dataType === 'date' ? dayOf(value) : value.toISOString();
    if (Array.isArray(value)) {
      return trail.within(at, value, () =>
        Array.from(value, (item, index) => write(index, item, describeItem(property, item))),
      );
    }
    if (property.kind !== 'object' && shapeOf(value) === 'opaque') {
      return writesOwnJson(value) ? (value.toJSON() ?? value) : value;
    }
    // Made an instance, a patch would gain the class's initial values.
    const instance = patchDescriptions.has(value)
      ? value
      : asInstance(value, property.fallbackType);
    return trail.within(at, value, () => writeObject(instance));
  };

  return writeObject(model);
}
