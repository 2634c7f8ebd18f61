import { ModelClass } from '../../annotations/annotation';
import { placeOf } from '../../errors';
import { Branch, Branches } from '../../metadata/branches';
import { isScalarType } from '../../metadata/data-type';
import { describe, Description } from '../../metadata/describe';
import { asStored } from '../../metadata/free-json';
import { Convention } from '../../metadata/model-metadata';
import { describeItem } from '../../metadata/items';
import { Property } from '../../metadata/property';
import { ValidationIssue } from '../../validation/finding';
import { construct, defaultsOf } from '../../values/construct';
import { sameValue } from '../../values/equality';
import { PathSegment } from '../../values/path';
import { classOf, isInstance, isObject, isPlain, Values, writesOwnJson } from '../../values/shape';
import { enumOf } from '../enums';
import { holdsNoData, typicalItemOf, undescribed } from '../members';
import { BranchPicker, doubtsAbout, Trial } from './branches';
import { Cursor } from './cursor';
import { Expected, Identified, identify } from './identify';
import { KeyMatcher } from './key-matching';
import { quote } from './quote';
import { isDateArray } from './read-dates';
import { Reading, readValue } from './read-value';
import { Recorder, rememberLocalTimes } from './recorder';
import { referenceIn, withoutListWrapper } from './references';

/** Unless a `@JsonName` gives one to a property of another name. */
const NEVER_READ: readonly string[] = ['__proto__', 'constructor'];

interface ReaderOptions {
  readonly unknown?: 'ignore' | 'keep' | 'reject';
  readonly roundTrip?: boolean;
  readonly conventions: readonly Convention[] | undefined;
}

const matchers = /* @__PURE__ */ new WeakMap<Description, KeyMatcher<Property>>();

/** One walk through parsed JSON. A method gives undefined for what it has refused. */
export class Reader {
  private readonly cursor: Cursor;
  private readonly recorder?: Recorder;
  private picker?: BranchPicker;
  /** Counts the signs that the data is meant for another class, which only a trial goes by. */
  private readonly signs = { doubts: 0, unknownKeys: 0 };

  constructor(
    private readonly type: ModelClass,
    private readonly document: unknown,
    private readonly options: ReaderOptions,
    /** For a trial of a branch of `@AnyOf`: the walk that it serves. */
    private readonly outer?: Reader,
  ) {
    this.cursor = new Cursor(type, document, outer?.cursor);
    this.picker = outer?.picker;
    if (options.roundTrip) this.recorder = new Recorder(this.cursor, options.conventions);
  }

  get issues(): readonly ValidationIssue[] {
    return this.cursor.issues;
  }

  read(): unknown {
    const { cursor, type } = this;
    const data = withoutListWrapper(this.document);
    if (!isObject(data) || Array.isArray(data)) {
      return cursor.refuse(`${quote(data)} is not an object. Pass one object of parsed JSON.`);
    }
    if (referenceIn(data) !== undefined && !this.isProperty(type, '$ref')) {
      return cursor.refuse('It is only a $ref. Pass the whole document.');
    }
    cursor.isLabelled = cursor.references.isLabel(data['$id']) && !this.isProperty(type, '$id');
    return this.object(data, { type, isBound: true });
  }

  private matcherFor(template: Values): KeyMatcher<Property> {
    const description = describe(template, this.options.conventions);
    const { all, type } = description;
    // These have no editor, but `toJson` writes them.
    const others = Object.keys(template).filter(
      (name) => writesOwnJson(template[name]) && !all.some((it) => it.name === name),
    );
    if (others.length) return new KeyMatcher([...all, ...others.map(undescribed)], type);
    const matcher = matchers.get(description) ?? new KeyMatcher(all, type);
    matchers.set(description, matcher);
    return matcher;
  }

  private isProperty(type: ModelClass, key: string): boolean {
    return this.matcherFor(defaultsOf(type)).knows(key);
  }

  private object(data: Values, expected: Expected): unknown {
    const identified = identify(data, expected, {
      refuse: (problem, at) => this.cursor.refuse(problem, at),
      isProperty: (type, key) => this.isProperty(type, key),
    });
    if (!identified) return undefined;
    const model = construct(identified.type);
    // A literal has no class, so its initial value says what its keys hold.
    const template = isPlain(model) && isPlain(expected.initial) ? expected.initial : model;
    return this.cursor.making(data, model, () => this.fill(model, identified, template));
  }

  private fill(model: Values, identified: Identified, template: Values): void {
    const { cursor } = this;
    const { source, tagKeys } = identified;
    const matcher = this.matcherFor(template);
    const keys = this.keysOf(identified, matcher);
    const isClaimed = (key: string): boolean => matcher.all.some((it) => it.jsonName === key);
    const readable = keys.filter((key) => !NEVER_READ.includes(key) || isClaimed(key));
    const matched = matcher.match(readable, (problem, at) => cursor.refuse(problem, at));
    const taken = new Map<string, string>();
    for (const key of readable) {
      const property = matched.get(key);
      if (property?.derived || (!property && tagKeys.includes(key))) continue;
      const name = property?.name ?? key;
      const value = property
        ? this.property(property, source[key], template[name])
        : this.unknownKey(model, key, source[key]);
      // Only a class can carry a reference back through a form.
      if (value === undefined || (isPlain(model) && cursor.leadsBack(value))) continue;
      model[name] = value;
      taken.set(key, name);
    }
    for (const { name, kind, declaration } of matcher.all) {
      if (kind === 'list' && declaration && model[name] === undefined) model[name] = [];
    }
    if (cursor.issues.length) return;
    if (this.outer) this.signs.doubts += doubtsAbout(model, matcher.all, taken);
    rememberLocalTimes(model, taken.values());
    this.recorder?.remember({ ...identified, model, keys, matched, taken });
  }

  /** The keys that hold data. */
  private keysOf({ source, type }: Identified, matcher: KeyMatcher<Property>): string[] {
    const { references, isLabelled } = this.cursor;
    const isLabel = (key: string): boolean =>
      key === '$id' &&
      (isLabelled || type !== Object) &&
      !matcher.knows(key) &&
      references.isLabel(source[key]);
    // An instance may keep its values behind accessors.
    const inherited = isInstance(source) ? matcher.all.map(({ name }) => name) : [];
    const keys = [...new Set([...Object.keys(source), ...inherited])];
    keys.forEach((key) => references.count(key));
    return keys.filter((key) => source[key] !== undefined && !isLabel(key));
  }

  private property(property: Property, data: unknown, initial: unknown): unknown {
    const { name } = property;
    if (!holdsNoData(property, initial)) {
      const read = asStored(property, initial);
      return this.value(name, data, read.property, read.initial);
    }
    // An ignored service or function is not data, and no data replaces it.
    if (!writesOwnJson(initial)) return undefined;
    // Nothing says how to make such a value from its JSON, so other JSON is kept as it came.
    return sameValue(initial.toJSON(), data) ? initial : this.copy(name, data);
  }

  private unknownKey(model: Values, key: string, data: unknown): unknown {
    const { unknown } = this.options;
    if (!isPlain(model)) this.signs.unknownKeys++;
    if (isPlain(model) || (unknown === 'keep' && !(key in model))) return this.copy(key, data);
    if (unknown !== 'reject') return undefined;
    return this.cursor.refuse(`${placeOf(classOf(model))} has no such property. Remove it.`, key);
  }

  private value(at: PathSegment, data: unknown, property: Property, initial: unknown): unknown {
    if (property.branches) return this.anyOf(at, data, property.branches);
    if (property.content) return this.value(at, data, property.content, initial);
    const { kind, declaration, ignored, union, fallbackType = Object } = property;
    const isForClass = kind === 'object' && (fallbackType !== Object || !!union);
    const isOwnKey =
      isForClass && referenceIn(data) !== undefined && this.isProperty(fallbackType, '$ref');
    const expectation = {
      isStructured: kind === 'list' || (isForClass && !isOwnKey),
      isPart: !!declaration && !ignored,
    };
    return this.cursor.follow(at, data, expectation, (content) =>
      this.content(at, content, property, initial),
    );
  }

  private anyOf(at: PathSegment, given: unknown, branches: Branches): unknown {
    const { conventions } = this.options;
    const data = (this.cursor.isLabelled && this.cursor.references.resolve(given)) || given;
    this.picker ??= new BranchPicker(conventions, (branch, part) => this.trial(branch, part));
    const branch = data == null ? undefined : this.picker.pick(branches, data);
    if (branch) return this.value(at, given, branch.property(null, conventions), null);
    // Data of no branch's type is kept as it came, and the rule of `@AnyOf` refuses it.
    return data == null ? null : this.copy(at, given);
  }

  private trial(branch: Branch, data: unknown): Trial {
    const { conventions } = this.options;
    const reader = new Reader(this.type, this.document, { conventions }, this);
    const value = reader.value('', data, branch.property(null, conventions), null);
    return { value, isRefused: reader.issues.length > 0, ...reader.signs };
  }

  private content(at: PathSegment, data: unknown, property: Property, initial: unknown): unknown {
    const { trail } = this.cursor;
    const { kind, fallbackType: type = Object } = property;
    const refuse = (problem: string): undefined =>
      this.cursor.refuse(`${quote(data)} ${problem}.`, at);
    if (data == null) return kind === 'list' && initial !== null ? [] : null;
    if (kind === 'list') {
      if (!Array.isArray(data)) return refuse('is not a list');
      const sample = typicalItemOf(initial);
      return trail.within(at, data, () =>
        Array.from(data, (item, index) => this.item(index, item, property, sample)),
      );
    }
    if (kind === 'object') {
      // PHP has one type for lists and maps, and writes an empty one as a list.
      const source = type === Object && Array.isArray(data) && !data.length ? {} : data;
      if (!isObject(source) || Array.isArray(source) || source instanceof Date) {
        return refuse('is not an object');
      }
      const { entries, union } = property;
      const expected = { type, isBound: !!property.type, initial, union };
      return trail.within(at, source, () =>
        entries ? this.dictionary(source, entries) : this.object(source, expected),
      );
    }
    const { converter } = property;
    if (!converter) return this.single(at, { data, property, initial, refuse });
    const read = this.single(at, { data, property, initial: converter.sample(), refuse });
    if (read === undefined) return undefined;
    const value = converter.fromData(read);
    return value === undefined ? refuse('is refused by the read function of @Convert') : value;
  }

  private single(at: PathSegment, reading: Reading): unknown {
    const { data, property, refuse } = reading;
    if (typeof data !== 'object' || data instanceof Date || isDateArray(data, property)) {
      const value = readValue(reading);
      if (typeof value !== typeof data && !isObject(value)) this.signs.doubts++;
      return value;
    }
    const holdsObjects = !property.typedBy || property.options || !isScalarType(property.dataType);
    return holdsObjects ? this.copy(at, data) : refuse('is not a single value');
  }

  private dictionary(source: Values, entries: Property): Values {
    const { references, isLabelled } = this.cursor;
    const isData = (key: string): boolean =>
      source[key] !== undefined &&
      !(key === '$id' && isLabelled && references.isLabel(source[key]));
    const keys = Object.keys(source).filter(isData);
    keys.forEach((key) => references.count(key));
    return Object.fromEntries(keys.map((key) => [key, this.item(key, source[key], entries, null)]));
  }

  private item(index: PathSegment, data: unknown, list: Property, sample: unknown): unknown {
    if (data == null) return null;
    const { declaration, union } = describeItem(list, null);
    const isDeclaredByEach = declaration !== list.declaration || !!union;
    const isDeclared =
      list.type || list.typedBy || isDeclaredByEach || (enumOf(list) && sample == null);
    // Items of no declared type are read like those of the initial list, or else as they come.
    if (!isDeclared && sample == null) return this.copy(index, data);
    const single = describeItem(list, isDeclared ? null : sample);
    if (Array.isArray(withoutListWrapper(data)) && !isDateArray(data, single)) {
      const initial = Array.isArray(sample) ? sample : [sample];
      return this.value(index, data, describeItem(list, []), initial);
    }
    if (isDeclared || sample == null) return this.value(index, data, single, sample);
    return this.value(index, data, { ...single, fallbackType: classOf(sample) }, sample);
  }

  /** Copies data of no declared type, so that the result shares no list or literal with it. */
  private copy(at: PathSegment, data: unknown): unknown {
    return this.cursor.copy(at, data, (source) =>
      this.object(source, { type: Object, isBound: true }),
    );
  }
}
