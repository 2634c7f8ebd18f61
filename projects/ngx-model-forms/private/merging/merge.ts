import { passMemory } from '../json/memory';
import { isA } from '../metadata/derived-types';
import { annotatedNames, lineageOf } from '../metadata/merge';
import { defaultsOf } from '../values/construct';
import { copyInstance } from '../values/copy';
import { sameValue } from '../values/equality';
import { PathSegment } from '../values/path';
import { classOf, isPlain } from '../values/shape';
import { backReferences } from '../values/trail';
import { sameEditable, sameParts } from './comparing';
import { origins } from './origins';
import { isBeingEntered, Part, rowsOf } from './parts';
import { keyPartsOf, savedKeyOf } from './row-keys';
import { matchRows, Versions } from './row-matching';
import { mergeOrder } from './row-order';

// The three-way merge of a base, my version and their version. Objects merge by property,
// dictionaries by key, and lists by row. All else is one value: if only one side has changed it,
// that side's version is taken, and if both have, mine stays and is a conflict. So is an object that
// one side has replaced by another, and a list whose rows cannot be matched.

/** The outcome for one value. */
export interface Merged extends Readonly<Versions> {
  readonly value: unknown;
  /** By their keys in `value`. Undefined where one side's value was taken whole. */
  readonly children?: ReadonlyMap<PathSegment, Merged>;
  /** Whether the value is in neither version any more, or its removal has won. */
  readonly isRemoved?: boolean;
  readonly isConflict?: boolean;
}

/** A value that both sides have changed differently. */
export interface MergeConflict extends Readonly<Versions> {
  /** Its path in the result. For a row that I removed, the position where theirs would go. */
  readonly path: readonly PathSegment[];
  /** Set for a list whose rows have merged, and whose order alone is in conflict. */
  readonly isOrder?: boolean;
}

export interface MergeOptions {
  /** Whether the base is what was sent, and theirs the server's answer to it. */
  readonly isAnswer?: boolean;
}

function childrenAt(key: PathSegment, { base, mine, theirs }: Versions): Versions {
  return {
    base: base?.children.get(key),
    mine: mine?.children.get(key),
    theirs: theirs?.children.get(key),
  };
}

function keysIn(...parts: (Part | undefined)[]): PathSegment[] {
  return [...new Set(parts.flatMap(rowsOf).map(({ key }) => key))];
}

function hasInput(part: Part): boolean {
  return isBeingEntered(part) || rowsOf(part).some(hasInput);
}

function typeOf(object: Part | undefined): ReturnType<typeof classOf> {
  return classOf(Object(object?.value));
}

/** Whether the three objects inherit a property from one base, and none has redefined its meaning. */
function isInherited(key: PathSegment, objects: Required<Versions>): boolean {
  const all = [objects.base, objects.mine, objects.theirs];
  const common = lineageOf(typeOf(objects.base)).find(
    (type) => type !== Object && all.every((object) => isA(typeOf(object), type)),
  );
  if (!common || !(key in defaultsOf(common) || annotatedNames(common).has(String(key))))
    return false;
  const [first, ...others] = all.map(({ children }) => {
    const { dataType, typedBy, hint, hintParams, options, converter, format, prefix, suffix } =
      children.get(key)?.property ?? {};
    const stated = typedBy === 'annotation' ? dataType : undefined;
    return [stated, hint, hintParams, options, converter, format, prefix, suffix];
  });
  return others.every((meaning) => sameValue(meaning, first));
}

/** The members of a union may each declare the same key, without a base to inherit it from. */
function isCommonKey(key: PathSegment, { base, mine, theirs }: Required<Versions>): boolean {
  return [base, mine, theirs].every((object) => keyPartsOf(object).some((it) => it.key === key));
}

class Merge {
  readonly conflicts: MergeConflict[] = [];

  constructor(private readonly isAnswer: boolean) {}

  value(versions: Versions, path: readonly PathSegment[]): Merged {
    const merged = this.byParts(versions, path) ?? this.whole(versions);
    const isOrder = !!merged.children && versions.mine?.kind === 'list';
    if (merged.isConflict) this.conflicts.push({ ...versions, path, isOrder });
    return merged;
  }

  private byParts(versions: Versions, path: readonly PathSegment[]): Merged | undefined {
    const { base, mine, theirs } = versions;
    if (!mine || !theirs || mine.kind !== theirs.kind || mine.kind === 'value') return undefined;
    if (isBeingEntered(mine) || isBeingEntered(theirs)) return undefined;
    if (base?.value != null && base.kind !== mine.kind) return undefined;
    if (mine.kind === 'list') return this.list(versions, path);
    if (mine.kind === 'dictionary') return this.dictionary(versions, path);
    if (base?.value == null) {
      // Where both have added the same object, theirs has what the server has filled in.
      const isSame = sameEditable(mine, theirs) && this.isSameObject(mine, theirs);
      return isSame ? this.object({ base: mine, mine, theirs }, path) : undefined;
    }
    const isMineSame = savedKeyOf(base) === savedKeyOf(mine);
    const isSame = !path.length || (isMineSame && this.isSameObject(base, theirs));
    return isSame ? this.object({ base, mine, theirs }, path) : undefined;
  }

  private isSameObject(old: Part, theirs: Part): boolean {
    const key = savedKeyOf(old);
    // Some servers make a nested object anew at each save.
    const isRemade = (): boolean => this.isAnswer && sameEditable(old, theirs);
    return key === undefined || key === savedKeyOf(theirs) || isRemade();
  }

  /** What a server fills in as it stores an object is nobody's edit. */
  private haveTheyKept(base: Part | undefined, theirs: Part | undefined): boolean {
    const isFilledIn = this.isAnswer && base?.kind !== 'value' && sameEditable(base, theirs);
    return isFilledIn || sameParts(base, theirs);
  }

  private whole(versions: Versions): Merged {
    const { base, mine, theirs } = versions;
    const take = (part: Part | undefined, isConflict = false): Merged => ({
      ...versions,
      value: part?.value,
      isRemoved: !part,
      isConflict,
    });
    // A key with the value null is an entry, but a property that is null is the same as none.
    const isItem = (mine ?? theirs ?? base)?.parent?.kind !== 'object';
    const bothHave = (a?: Part, b?: Part): boolean => !isItem || !a === !b;
    if (bothHave(mine, theirs) && sameParts(mine, theirs)) {
      return take(mine && hasInput(mine) ? mine : theirs);
    }
    if (bothHave(base, mine) && sameParts(base, mine)) return take(theirs);
    return take(mine, !(bothHave(base, theirs) && this.haveTheyKept(base, theirs)));
  }

  private dictionary(versions: Versions, path: readonly PathSegment[]): Merged {
    const children = new Map<PathSegment, Merged>();
    for (const key of keysIn(versions.mine, versions.theirs)) {
      const entry = this.value(childrenAt(key, versions), [...path, key]);
      if (!entry.isRemoved) children.set(key, entry);
    }
    const entries = [...children].map(([key, { value }]) => [key, value]);
    return { ...versions, value: Object.fromEntries(entries), children };
  }

  private list(versions: Versions, path: readonly PathSegment[]): Merged | undefined {
    const matches = matchRows(versions, this.isAnswer);
    if (!matches) return undefined;
    const { rows, isConflict } = mergeOrder(matches);
    const children = new Map<PathSegment, Merged>();
    for (const row of rows) {
      const merged = this.row(row, [...path, children.size]);
      if (!merged.isRemoved) children.set(children.size, merged);
    }
    const items = [...children.values()].map(({ value }) => value);
    const { base, mine, theirs } = versions;
    const source = (base?.value == null) === (mine?.value == null) ? theirs : mine;
    const isNull = !items.length && source?.value == null;
    return { ...versions, value: isNull ? source?.value : items, children, isConflict };
  }

  /** Unlike a nested object, a matched row is the same object whatever its keys are. */
  private row(row: Versions, path: readonly PathSegment[]): Merged {
    const { base, mine, theirs } = row;
    if (!base || !mine || !theirs || isBeingEntered(mine)) return this.value(row, path);
    const merged = this.object({ base, mine, theirs }, path);
    if (merged.isConflict) this.conflicts.push({ ...row, path });
    return merged;
  }

  /**
   * Where the classes differ, the properties that all three inherit merge as usual. The class and
   * its other properties are then one value.
   */
  private object(objects: Required<Versions>, path: readonly PathSegment[]): Merged {
    const { base, mine, theirs } = objects;
    const isOneClass = typeOf(base) === typeOf(mine) && typeOf(base) === typeOf(theirs);
    const keys = keysIn(mine, theirs, base);
    const isOwn = (key: PathSegment): boolean =>
      !isInherited(key, objects) && !isCommonKey(key, objects);
    const own = isOneClass ? [] : keys.filter(isOwn);
    const agree = (a: Part, b: Part): boolean =>
      typeOf(a) === typeOf(b) &&
      own.every((key) => sameParts(a.children.get(key), b.children.get(key)));
    const takesTheirs = agree(base, mine) || agree(mine, theirs);
    const source = Object((takesTheirs ? theirs : mine).value);

    // Their memory has the server's latest unknown keys, such as a version. Those of a class that
    // they chose and that I have not taken do not belong on mine.
    const isTheirClassRefused =
      typeOf(theirs) !== typeOf(base) && typeOf(theirs) !== classOf(source);
    const remembered = isTheirClassRefused ? source : Object(theirs.value);
    const value = passMemory(remembered, copyInstance(source));
    const references = backReferences.get(source);
    if (references) backReferences.set(value, references);
    const origin = origins.get(Object(mine.value));
    if (origin) origins.set(value, origin);
    const children = new Map<PathSegment, Merged>();
    for (const key of keys) {
      const versions = childrenAt(key, objects);
      const child = own.includes(key)
        ? this.ownProperty(versions, takesTheirs)
        : this.property(versions, source, [...path, key]);
      if (child.isRemoved) {
        delete value[key];
        continue;
      }
      children.set(key, child);
      if (value[key] !== child.value) Reflect.set(value, key, child.value);
    }
    const isConflict = !takesTheirs && !agree(base, theirs) && !this.haveTheyKept(base, theirs);
    return { ...objects, value, children, isConflict };
  }

  private ownProperty(versions: Versions, takesTheirs: boolean): Merged {
    const part = takesTheirs ? versions.theirs : versions.mine;
    return { ...versions, value: part?.value, isRemoved: !part };
  }

  private property(versions: Versions, owner: object, path: readonly PathSegment[]): Merged {
    const { mine, theirs } = versions;
    // A class that lacks a property, as it does an app's extra control, has not changed it.
    const isUnknownToThem = mine && !theirs && !isPlain(owner);
    return isUnknownToThem ? { ...versions, value: mine.value } : this.value(versions, path);
  }
}

export function merge(
  versions: Required<Versions>,
  { isAnswer = false }: MergeOptions = {},
): { readonly merged: Merged; readonly conflicts: readonly MergeConflict[] } {
  const run = new Merge(isAnswer);
  return { merged: run.value(versions, []), conflicts: run.conflicts };
}
