import { ModelClass } from '../annotations/annotation';
import { isFile } from '../json/members';
import { unknownKeysOf } from '../json/memory';
import { origins } from '../merging/origins';
import { Part, rowsOf } from '../merging/parts';
import { recordKeyOf, savedKeyOf } from '../merging/row-keys';
import { derivedTypesOf } from '../metadata/derived-types';
import { Convention } from '../metadata/model-metadata';
import { dataOf } from '../values/data';
import { classOf, isInstance, Values } from '../values/shape';
import { Draft, DRAFT_FORMAT, DRAFT_VERSION, sameStored, Stored } from './format';
import { isPassword, writeData } from './stored-data';

/** The object that has a part's property, past any list or dictionary. */
function modelOf({ parent }: Part): unknown {
  return !parent || parent.kind === 'object' ? parent?.value : modelOf(parent);
}

/** A list or a dictionary of passwords is withheld whole, as its items could not be told apart. */
function holdsPassword(part: Part): boolean {
  if (part.kind === 'object') return false;
  return isPassword(part.property, modelOf(part)) || rowsOf(part).some(holdsPassword);
}

/** An ignored instance may lead to any number of others, and the user cannot have edited it. */
function isIgnoredInstance({ property, value }: Part): boolean {
  const isOtherObject = (item: unknown): boolean => isInstance(item) && !(item instanceof Date);
  return !!property?.ignored && [dataOf(property, value)].flat().some(isOtherObject);
}

/** No annotation says which of the keys that a class lacks is a password, so its name has to. */
function unknownKeysIn(object: object): Values | undefined {
  const keys = unknownKeysOf(object);
  if (!Object.keys(keys).length) return undefined;
  return JSON.parse(JSON.stringify(keys, (key, value) => (/passw/i.test(key) ? undefined : value)));
}

function withoutUndefined<T extends object>(values: T): T {
  for (const [key, value] of Object.entries(values)) {
    if (value === undefined) Reflect.deleteProperty(values, key);
  }
  return values;
}

/** Writes parts in the stored format. */
export class DraftWriter {
  /** The value that each result stands for. */
  readonly values = new Map<Stored, unknown>();
  /** The classes of the objects that were written. */
  readonly classes = new Set<ModelClass>();

  constructor(private readonly conventions: readonly Convention[] | undefined) {}

  /** With `notesPositions`, each row of a form says where it stood in the list that was loaded. */
  write(given: Part, notesPositions = false): Stored {
    // A file that `updateOn` holds back has not replaced the stored one.
    const part = given.entered && !isFile(given.entered.value) ? given.entered : given;
    const content = this.content(part, notesPositions);
    const branch = part.property?.branch;
    const stored = branch === undefined || content.withheld ? content : { ...content, branch };
    this.values.set(stored, part.value);
    return stored;
  }

  private content(part: Part, notesPositions: boolean): Stored {
    const { kind, value, property } = part;
    if (holdsPassword(part) || isIgnoredInstance(part)) return { withheld: true };
    if (value === undefined) return {};
    if (kind === 'value' || value === null) {
      const isDay = property?.dataType === 'date';
      const writing = { isDay, conventions: this.conventions, ancestors: [] };
      const data = writeData(dataOf(property, value), writing);
      return data === undefined ? { withheld: true } : { data };
    }
    const write = (child: Part): Stored => this.write(child, notesPositions);
    if (kind === 'list')
      return {
        rows: rowsOf(part)
          .filter((it) => !isFile(it.value))
          .map(write),
      };
    const children = Object.fromEntries(rowsOf(part).map((it) => [it.key, write(it)]));
    if (kind === 'dictionary') return { entries: children };
    const isRow = part.parent?.kind === 'list';
    return withoutUndefined({
      ...this.classIn(part),
      key: isRow ? savedKeyOf(part) : undefined,
      was: isRow && notesPositions ? origins.get(Object(value))?.position : undefined,
      unknown: unknownKeysIn(Object(value)),
      properties: children,
    });
  }

  private classIn({ value, property }: Part): Pick<Stored, 'tag' | 'class'> {
    const type = classOf(Object(value));
    this.classes.add(type);
    const tag = (property?.union ?? derivedTypesOf(type)).find((it) => it.type === type)?.tag;
    if (tag !== undefined) return { tag };
    return type === (property?.fallbackType ?? Object) ? {} : { class: type.name };
  }
}

/** The draft of what a form holds, and of what it was loaded with. */
export function writeDraft(
  loaded: Part,
  held: Part,
  conventions: readonly Convention[] | undefined,
): Draft {
  const writer = new DraftWriter(conventions);
  const [base, mine] = [writer.write(loaded), writer.write(held, true)];
  const draft = withoutUndefined<Draft>({
    format: DRAFT_FORMAT,
    version: DRAFT_VERSION,
    record: recordKeyOf(loaded),
    base,
    mine,
  });
  const [before, after] = [base.properties, mine.properties];
  const isOneClass = classOf(Object(loaded.value)) === classOf(Object(held.value));
  if (!before || !after || !isOneClass || !isInstance(held.value) || held.property) return draft;
  // The record that the draft is restored on has all that was not edited.
  const edited = Object.keys(after).filter((name) => !sameStored(before[name], after[name]));
  const withEdited = (object: Stored, all: typeof after): Stored => {
    const properties = Object.fromEntries(edited.map((name) => [name, all[name] ?? {}]));
    return withoutUndefined({ ...object, unknown: undefined, properties });
  };
  return { ...draft, base: withEdited(base, before), mine: withEdited(mine, after) };
}
