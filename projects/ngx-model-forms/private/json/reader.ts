import { ModelClass } from '../annotations/annotation';
import { placeOf } from '../errors';
import { isScalarType } from '../metadata/data-type';
import { derivedTypesOf, isA } from '../metadata/derived-types';
import { describe } from '../metadata/describe';
import { Convention } from '../metadata/model-metadata';
import { describeItem, Property } from '../metadata/property';
import { ValidationIssue } from '../validation/finding';
import { construct } from '../values/construct';
import { sameValue } from '../values/equality';
import { isExact } from '../values/numbers';
import { joinPath, PathSegment } from '../values/path';
import {
  classOf,
  isInstance,
  isObject,
  isPlain,
  shapeOf,
  Values,
  writesOwnJson,
} from '../values/shape';
import { Trail } from '../values/trail';
import { readValue } from './read-value';

const NEVER_READ: readonly string[] = ['__proto__', 'constructor'];

/** What is known of an object before its data is read. */
interface Expected {
  readonly type: ModelClass;
  /** False where `type` is only the class of an initial value, so that a tag may name a sibling. */
  readonly isBound: boolean;
  readonly initial?: unknown;
}

/** The class that an object's data is read as, and the keys that said so. */
interface Identified {
  readonly type: ModelClass;
  readonly tagKeys: ReadonlySet<string>;
}

function quote(data: unknown): string {
  if (isObject(data)) return Array.isArray(data) ? 'A list' : 'An object';
  if (typeof data !== 'string') return String(data);
  return JSON.stringify(data.length > 40 ? `${data.slice(0, 40)}…` : data);
}

/** The first item of an initial list, where all its items are of one class. */
function typicalItemOf(initial: unknown): unknown {
  const [first, ...rest] = Array.isArray(initial) ? initial : [];
  return rest.every((it) => it?.constructor === first?.constructor) ? first : undefined;
}

/** One walk through parsed JSON. A method gives undefined for what it has refused. */
export class Reader {
  readonly issues: ValidationIssue[] = [];

  constructor(
    private readonly trail: Trail,
    private readonly unknown: 'ignore' | 'keep' | 'reject' | undefined,
    private readonly conventions: readonly Convention[] | undefined,
  ) {}

  root(data: unknown, type: ModelClass): unknown {
    if (isObject(data) && !Array.isArray(data)) return this.object(data, { type, isBound: true });
    return this.refuse(`${quote(data)} is not an object. Pass one object of parsed JSON.`);
  }

  private refuse(message: string, ...last: PathSegment[]): undefined {
    const path = joinPath([...this.trail.segments, ...last]);
    this.issues.push({ path, rule: 'json', message, severity: 'error', source: 'input' });
    return undefined;
  }

  private object(source: Values, expected: Expected): unknown {
    const identified = this.identify(source, expected);
    if (!identified) return undefined;
    const { type, tagKeys } = identified;
    const model = construct(type);
    // A literal has no class, so its initial value says what its keys hold.
    const template = type === Object && isPlain(expected.initial) ? expected.initial : model;
    const { all } = describe(template, this.conventions);
    const byName = new Map(all.map((property) => [property.name, property]));
    const byLowerName = new Map(all.map((property) => [property.name.toLowerCase(), property]));
    const readFrom = new Map<Property, string>();
    // These have no editor, but `toJson` writes them.
    const carried = Object.keys(template).filter(
      (name) => writesOwnJson(template[name]) && (byName.get(name)?.ignored ?? true),
    );

    // An instance may keep its values behind accessors.
    const inherited = isInstance(source) ? [...byName.keys()].filter((name) => name in source) : [];
    for (const key of new Set([...Object.keys(source), ...inherited])) {
      const property = byName.get(key) ?? byLowerName.get(key.toLowerCase());
      if (NEVER_READ.includes(key) || source[key] === undefined || property?.derived) continue;
      const carriedName = carried.find((name) =>
        property ? name === property.name : name.toLowerCase() === key.toLowerCase(),
      );
      if (carriedName) {
        model[carriedName] = this.carry(carriedName, source[key], template[carriedName]);
      } else if (!property) {
        if (!tagKeys.has(key)) this.unknownKey(model, key, source[key]);
      } else if (readFrom.has(property)) {
        const twin = readFrom.get(property);
        this.refuse(`"${twin}" and "${key}" differ only by case. Send one.`, property.name);
      } else {
        readFrom.set(property, key);
        const { name } = property;
        const value = this.value(name, source[key], property, template[name]);
        if (value !== undefined) model[name] = value;
      }
    }
    for (const { name, kind, declaration } of all) {
      if (kind === 'list' && declaration && model[name] === undefined) model[name] = [];
    }
    return model;
  }

  private identify(data: Values, { type: declared, isBound }: Expected): Identified | undefined {
    const tagKeys = new Set<string>();
    let type = data instanceof declared && isInstance(data) ? classOf(data) : declared;
    const derived = derivedTypesOf(type);
    for (const key of new Set(derived.map((it) => it.key))) {
      const found = Object.keys(data).filter((it) => it.toLowerCase() === key.toLowerCase());
      if (found.length > 1) {
        return this.refuse(`"${found[0]}" and "${found[1]}" differ only by case. Send one.`, key);
      }
      tagKeys.add(found[0]);
      const tag = found.length ? data[found[0]] : null;
      if (tag == null) continue;
      const known = derived.filter(
        (it) => it.key === key && (!isBound || isA(it.type, type) || isA(type, it.type)),
      );
      const match = typeof tag !== 'object' && known.find((it) => it.tag === String(tag));
      if (!match) {
        const tags = known.map((it) => it.tag).join(', ');
        return this.refuse(`${quote(tag)} is not a known type. Use one of: ${tags}.`, key);
      }
      if (!isA(type, match.type)) type = match.type;
    }
    return { type, tagKeys };
  }

  /** Nothing says how to make such a value from its JSON, so other JSON is kept as it came. */
  private carry(name: string, data: unknown, initial: unknown): unknown {
    const isInitial = writesOwnJson(initial) && sameValue(initial.toJSON(), data);
    return isInitial ? initial : this.copy(name, data);
  }

  private unknownKey(model: Values, key: string, data: unknown): void {
    if (isPlain(model) || (this.unknown === 'keep' && !(key in model))) {
      model[key] = this.copy(key, data);
    } else if (this.unknown === 'reject') {
      this.refuse(`${placeOf(classOf(model))} has no such property. Remove it.`, key);
    }
  }

  private value(at: PathSegment, data: unknown, property: Property, initial: unknown): unknown {
    const { kind, fallbackType } = property;
    const refuse = (problem: string): undefined => this.refuse(`${quote(data)} ${problem}.`, at);
    // An ignored service or function is not data, and no data replaces it.
    if (property.ignored && shapeOf(initial) === 'opaque') return undefined;
    if (data == null) return kind === 'list' && initial !== null ? [] : null;
    if (kind === 'list') {
      if (!Array.isArray(data)) return refuse('is not a list');
      const sample = typicalItemOf(initial);
      return this.trail.within(at, data, () =>
        Array.from(data, (item, index) => this.item(index, item, property, sample)),
      );
    }
    if (kind === 'object') {
      if (!isObject(data) || Array.isArray(data) || data instanceof Date) {
        return refuse('is not an object');
      }
      const expected = { type: fallbackType ?? Object, isBound: !!property.type, initial };
      return this.trail.within(at, data, () => this.object(data, expected));
    }
    if (typeof data !== 'object' || data instanceof Date) {
      return readValue({ data, property, initial, refuse });
    }
    const holdsObjects = !property.typedBy || property.options || !isScalarType(property.dataType);
    return holdsObjects ? this.copy(at, data) : refuse('is not a single value');
  }

  private item(index: number, data: unknown, list: Property, sample: unknown): unknown {
    if (data == null) return null;
    if (Array.isArray(data)) return this.value(index, data, describeItem(list, data), [sample]);
    if (list.type || list.typedBy) return this.value(index, data, describeItem(list, null), sample);
    // Items of no declared type are read like those of the initial list, or else as they come.
    if (sample == null) return this.copy(index, data);
    const item = { ...describeItem(list, sample), fallbackType: classOf(sample) };
    return this.value(index, data, item, sample);
  }

  /** Copies data of no declared type, so that the result shares no list or literal with it. */
  private copy(at: PathSegment, data: unknown): unknown {
    if (typeof data === 'number' && !isExact(data)) {
      return this.refuse(`${data} is too large for a number. Send it as text.`, at);
    }
    if (Array.isArray(data)) {
      return this.trail.within(at, data, () => data.map((item, index) => this.copy(index, item)));
    }
    return isPlain(data)
      ? this.trail.within(at, data, () => this.object(data, { type: Object, isBound: true }))
      : data;
  }
}
