import { ModelClass } from '../annotations/annotation';
import { typicalItemOf } from '../json/members';
import { Habits, memories, Place, placeBelow } from '../json/memory';
import { origins } from '../merging/origins';
import { Part } from '../merging/parts';
import { Branch } from '../metadata/branches';
import { derivedTypesOf, isA } from '../metadata/derived-types';
import { describe, describeValue } from '../metadata/describe';
import { asStored } from '../metadata/free-json';
import { describeItem } from '../metadata/items';
import { Convention } from '../metadata/model-metadata';
import { Property } from '../metadata/property';
import { construct, defaultsOf } from '../values/construct';
import { copyInstance } from '../values/copy';
import { fromData } from '../values/data';
import { sameValue } from '../values/equality';
import { PathSegment } from '../values/path';
import { classOf, isObject, Values } from '../values/shape';
import { backReferences } from '../values/trail';
import { Declared, fitsField, isUntyped } from './fitting';
import { childrenOf, Draft, sameStored, Stored } from './format';
import { needsConversion, readData } from './stored-data';
import { DraftWriter } from './write-draft';

// Turns a draft's two versions into instances of today's classes. Each version is read beside a
// guide, which supplies whatever the draft lacks or cannot give: an unedited property, a password, a
// property that the class has gained, or a value that no longer fits. The guide of the base is what
// the form holds now, and the guide of my version is the base. So none of those is an edit.

/** An edit that today's class has no place for. */
export interface Misfit {
  readonly path: readonly PathSegment[];
  /** The edited value, as plain data. */
  readonly value: unknown;
}

/** Where a value is read to. */
interface Target extends Declared {
  readonly path: readonly PathSegment[];
  /** The same value in the guide, if that has it. */
  readonly guide: Stored | undefined;
  /** How the server writes an object here, where the record was read with `roundTrip`. */
  readonly place: Place | undefined;
}

/** Stands for a value that neither the draft nor the guide can give. */
const MISSING = /* @__PURE__ */ Symbol();

function plainValueOf(stored: Stored): unknown {
  if (stored.rows) return stored.rows.map(plainValueOf);
  if (stored.data !== undefined) return readData(stored.data);
  const children = [...childrenOf(stored)].filter(([, child]) => !child.withheld);
  const hasParts = stored.entries ?? stored.properties;
  return hasParts && Object.fromEntries(children.map(([key, it]) => [key, plainValueOf(it)]));
}

/** Whether two objects are alike in the properties that both have. */
function agree(a: Stored, b: Stored): boolean {
  const others = childrenOf(b);
  const isAlike = ([key, child]: [PathSegment, Stored]): boolean =>
    !others.has(key) || sameStored(child, others.get(key));
  return a.properties ? [...childrenOf(a)].every(isAlike) : sameStored(a, b);
}

/** Lets an object that the record no longer has be written with the keys that it came with. */
function rememberUnknownKeys(model: Values, unknown: Values, known: Place | undefined): void {
  const habits: Habits = { keys: new Map(), samples: new Map(), enumNames: new Map() };
  const original = {
    // An object that came as its own class, and with no tag, would be written without one.
    type: Object,
    place: known ?? { habits, children: new Map() },
    tagging: { tags: new Map() },
    order: [],
    received: new Map(),
    untouched: new Map(),
    carried: new Map(Object.entries(unknown)),
  };
  memories.set(model, { original });
}

class DraftReader {
  readonly misfits: Misfit[] = [];
  /** Which version is being read. */
  side: 'base' | 'mine' = 'base';
  /** A build may rename classes, so this has the class that each name has turned out to mean. */
  private readonly classesByName = new Map<string, ModelClass>();

  constructor(
    /** Has written what the form holds now. */
    private readonly current: DraftWriter,
    private readonly conventions: readonly Convention[] | undefined,
  ) {}

  read(stored: Stored, target: Target): unknown {
    const read = stored.withheld ? this.guidingValue(target) : this.content(stored, target);
    const value = read === MISSING && !stored.withheld ? this.refuse(stored, target) : read;
    if (value !== MISSING) this.current.values.set(stored, value);
    return value;
  }

  private guidingValue({ guide }: Pick<Target, 'guide'>): unknown {
    const { values } = this.current;
    return guide && values.has(guide) ? values.get(guide) : MISSING;
  }

  private refuse(stored: Stored, target: Pick<Target, 'path' | 'guide'>): unknown {
    const isEdit = this.side === 'mine' && !stored.withheld && !sameStored(stored, target.guide);
    if (isEdit) this.misfits.push({ path: target.path, value: plainValueOf(stored) });
    return this.guidingValue(target);
  }

  private content(stored: Stored, given: Target): unknown {
    const { rows, entries, properties } = stored;
    const branch = given.property?.branches?.all[stored.branch ?? -1];
    if (branch) return this.inBranch(stored, given, branch);
    const declared = given.property?.content ?? given.property;
    const shape = rows ? [] : (entries ?? properties) && {};
    const property = shape && isUntyped(given) ? describeValue(shape) : declared;
    const target = { ...given, property };
    if (!shape) return this.single(stored, target);
    if (rows) return property?.kind === 'list' ? this.list(rows, property, target) : MISSING;
    if (property && property.kind !== 'object') return MISSING;
    if (!property?.entries) return properties ? this.object(stored, target) : MISSING;
    return this.dictionary(stored, property.entries, target);
  }

  /** The class's initial value, and a guide that is in another branch, say nothing of this one. */
  private inBranch(stored: Stored, target: Target, branch: Branch): unknown {
    const guide = target.guide?.branch === stored.branch ? target.guide : undefined;
    const property = branch.property(null, this.conventions);
    return this.content(stored, { ...target, property, guide, initial: null });
  }

  private single(stored: Stored, target: Target): unknown {
    const { property, initial, guide } = target;
    const known = this.guidingValue(target);
    if (known !== MISSING && sameStored(stored, guide)) return known;
    const { data } = stored;
    if (data === undefined || data === null) return property ? data : MISSING;
    const isField = property?.kind === 'value' || property?.ignored;
    if (!isField || needsConversion(data)) return MISSING;
    const read = readData(data, isObject(known) ? known : initial);
    const value = fitsField(read, target) ? fromData(property, read) : undefined;
    return value === undefined ? MISSING : value;
  }

  private list(rows: readonly Stored[], list: Property, target: Target): unknown {
    const guides = target.guide?.rows ?? [];
    const byKey = new Map(guides.map((row) => [row.key, row]));
    const positions = new Map(
      guides.filter((it) => this.current.values.has(it)).map((it, at) => [it, at]),
    );
    const initial = typicalItemOf(target.initial);
    const items = rows.map((row, index) => {
      const guide =
        row.key === undefined ? this.guideByPosition(row, index, guides) : byKey.get(row.key);
      const property = describeItem(list, row.rows ? [] : initial);
      const path = [...target.path, index];
      const item = this.read(row, { ...target, property, initial, guide, path });
      const position = guide && positions.get(guide);
      if (this.side === 'mine' && row.properties && isObject(item)) origins.set(item, { position });
      return item;
    });
    // A list of single values is one value, which cannot do without some of its items.
    const isBroken = items.some((item, index) => item === MISSING && !rows[index].properties);
    return isBroken ? MISSING : items.filter((item) => item !== MISSING);
  }

  private guideByPosition(
    row: Stored,
    index: number,
    guides: readonly Stored[],
  ): Stored | undefined {
    const isKnown = this.side === 'mine' && !!row.properties;
    const guide = guides[(isKnown ? row.was : index) ?? -1];
    if (!guide || guide.key !== undefined || !sameValue(guide.unknown, row.unknown))
      return undefined;
    return isKnown || agree(row, guide) ? guide : undefined;
  }

  private dictionary(stored: Stored, entries: Property, target: Target): Values {
    const guides = childrenOf(target.guide);
    const [initial] = Object.values(Object(target.initial));
    const read = [...childrenOf(stored)].map(([key, entry]) => {
      const property = describeItem(entries, entry.rows ? [] : initial);
      const path = [...target.path, key];
      return [
        key,
        this.read(entry, { ...target, property, initial, guide: guides.get(key), path }),
      ];
    });
    return Object.fromEntries(read.filter(([, value]) => value !== MISSING));
  }

  private object(stored: Stored, target: Target): unknown {
    const guiding = this.guidingValue(target);
    const known = isObject(guiding) && target.guide?.properties ? guiding : undefined;
    const type = this.classFor(stored, target, known);
    if (!type) return MISSING;
    const model = this.startOf(stored, type, known, target);
    const template = type === Object ? Object(target.initial) : defaultsOf(type);
    const properties = [
      ...describe(template, this.conventions).all,
      ...describe(model, this.conventions).all,
    ];
    const place = memories.get(model)?.original?.place ?? target.place;
    const guides = childrenOf(target.guide);
    for (const [key, child] of childrenOf(stored)) {
      const name = String(key);
      const inside = { path: [...target.path, name], guide: guides.get(name) };
      const declared = properties.find((it) => it.name === name && !it.derived);
      const property =
        declared ?? (type === Object && name !== '__proto__' ? describeValue(null) : undefined);
      if (!property) {
        this.refuse(child, inside);
        continue;
      }
      const initial = Object.hasOwn(template, name) || type !== Object ? template[name] : undefined;
      // What another class holds under this name may be of another type.
      const isGuided =
        !known || classOf(known) === type || (child.withheld && inside.guide?.withheld);
      const value = this.read(child, {
        ...inside,
        guide: isGuided ? inside.guide : undefined,
        ...asStored(property, initial),
        place: place && placeBelow(place, name),
      });
      if (value !== MISSING && value !== model[name]) Reflect.set(model, name, value);
    }
    return model;
  }

  /** The instance that an object's stored properties are put on. */
  private startOf(
    stored: Stored,
    type: ModelClass,
    known: Values | undefined,
    target: Target,
  ): Values {
    const isCopy = !!known && classOf(known) === type && type !== Object;
    const model = isCopy ? copyInstance(known) : construct(type);
    const references = isCopy && backReferences.get(known);
    if (references) backReferences.set(model, references);
    const isSameObject = !target.path.length || sameValue(stored.unknown, target.guide?.unknown);
    const memory = known && isSameObject ? memories.get(known) : undefined;
    memories.delete(model);
    if (memory) memories.set(model, memory);
    else if (stored.unknown) rememberUnknownKeys(model, stored.unknown, target.place);
    return model;
  }

  private classFor(
    stored: Stored,
    target: Target,
    known: Values | undefined,
  ): ModelClass | undefined {
    const { property, initial } = target;
    const declared = property?.fallbackType;
    const examples = [known, initial].filter(isObject).map(classOf);
    const candidates = [...examples, declared ?? Object, ...this.current.classes].filter((type) =>
      isA(type, property?.type ?? Object),
    );
    const { tag, class: name } = stored;
    if (tag !== undefined) {
      const tagged = property?.union ?? candidates.flatMap(derivedTypesOf);
      const found = tagged.find((it) => it.tag === tag && isA(it.type, property?.type ?? Object));
      // A whole form keeps its class where the draft's has lost its tag.
      const isKept = !property && (this.side === 'base' || tag === target.guide?.tag);
      return found?.type ?? (isKept ? examples[0] : undefined);
    }
    if (name === undefined)
      return property?.union ? undefined : (declared ?? examples[0] ?? Object);

    // A class without a tag is known only from an instance of it.
    const isGuideSame = this.side === 'base' || name === target.guide?.class;
    const type =
      (known && isGuideSame ? classOf(known) : undefined) ??
      candidates.find((it) => it.name === name) ??
      this.classesByName.get(name);
    if (type && !this.classesByName.has(name)) this.classesByName.set(name, type);
    const nearest = examples[0] ?? declared;
    if (!type && nearest && declared) this.refuse(stored, target);
    return type ?? nearest;
  }
}

export interface ReadDraft {
  readonly base: unknown;
  readonly mine: unknown;
  readonly misfits: readonly Misfit[];
}

/** `held` is what the form holds now. */
export function readDraft(
  draft: Draft,
  held: Part,
  conventions: readonly Convention[] | undefined,
): ReadDraft {
  const writer = new DraftWriter(conventions);
  const top = { property: held.property, initial: undefined, path: [], place: undefined };
  const guide = writer.write(held);
  const reader = new DraftReader(writer, conventions);
  const base = reader.read(draft.base, { ...top, guide });
  reader.side = 'mine';
  const mine = reader.read(draft.mine, { ...top, guide: draft.base });
  return { base, mine, misfits: reader.misfits };
}
