import { Built, BuiltType, TAG_KEY, tagOf } from './classes';
import { toJson } from './injection';

/** Makes and edits a server's JSON for generated classes. Each object has an `id` above `lastId`. */
function recordMaker(seed: number, lastId: number) {
  let state = seed + 1;
  /** A whole number below `count`, from the Lehmer generator. */
  const roll = (count: number) => (state = (state * 48271) % 0x7fffffff) % count;

  const objectOf = ({ properties }: Built): object => {
    const sent = properties.filter(() => roll(8) > 0);
    const values = sent.map(({ jsonKey, type, startsNull }) => [
      jsonKey,
      startsNull && !roll(3) ? null : valueOf(type),
    ]);
    return { id: ++lastId, ...Object.fromEntries(values) };
  };
  const valueOf = (type: BuiltType): unknown => {
    if (type.kind === 'leaf') return type.leaf.samples[roll(type.leaf.samples.length)];
    if (type.kind === 'object') {
      const index = roll(type.members.length);
      return {
        ...(type.isTagged && { [TAG_KEY]: tagOf(index) }),
        ...objectOf(type.members[index]),
      };
    }
    const items = Array.from({ length: roll(3) }, () => valueOf(type.of));
    return type.kind === 'list'
      ? items
      : Object.fromEntries(items.map((it, at) => [`key${at}`, it]));
  };

  const editedObject = ({ properties }: Built, json: object): object => {
    const edited = properties
      .filter(({ jsonKey }) => jsonKey in json)
      .map(({ jsonKey, type, startsNull }) => [
        jsonKey,
        startsNull && !roll(12) ? null : editedValue(type, json[jsonKey]),
      ]);
    return { ...json, ...Object.fromEntries(edited) };
  };
  const editedValue = (type: BuiltType, json): unknown => {
    if (json === null || type.kind === 'leaf') return roll(3) ? json : valueOf(type);
    if (type.kind === 'object') {
      if (!roll(6)) return { ...Object(valueOf(type)), ...(roll(2) && { id: json.id }) };
      const index = type.members.findIndex(
        (_, at) => !type.isTagged || json[TAG_KEY] === tagOf(at),
      );
      return editedObject(type.members[index], json);
    }
    const kept = Object.entries(json).filter(() => roll(5));
    const entries = kept.map(([key, item]) => [key, editedValue(type.of, item)]);
    if (!roll(4)) entries.splice(roll(3), 0, [`key${2 + roll(2)}`, valueOf(type.of)]);
    if (!roll(4)) entries.reverse();
    return type.kind === 'list' ? entries.map(([, item]) => item) : Object.fromEntries(entries);
  };
  return { objectOf, editedObject };
}

/** A server's JSON for a generated class. */
export function recordOf(built: Built, seed: number): object {
  return recordMaker(seed, 0).objectOf(built);
}

/** The same record after someone else has saved some edits to it. */
export function editedRecordOf(built: Built, json: object, seed: number): object {
  return recordMaker(seed, lastIdIn(json)).editedObject(built, json);
}

/** What a server stores for a model. It gives each new object an `id` that `older` has not used. */
export function storedRecordOf(built: Built, model: object, older: object): object {
  const json = JSON.parse(print(toJson(model)));
  let lastId = lastIdIn([json, older]) + 1000;
  for (const { path } of objectsIn(built, model)) {
    const object = path.reduce((at, step) => at?.[step] ?? at?.[`${step}_key`], json);
    if (object) object.id ||= ++lastId;
  }
  return json;
}

function lastIdIn(json: object): number {
  return Math.max(999, ...Array.from(print(json).matchAll(/"id":(\d+)/g), ([, id]) => Number(id)));
}

/** One object in a model, with its generated class and its path as `form.get` takes it. */
export interface Found {
  built: Built;
  instance: object;
  path: (string | number)[];
  /** The position of its class among those of its union. */
  index: number;
}

/** Lists the objects in a model. Throws for a value that is not of its declared type. */
export function objectsIn(
  built: Built,
  instance: object,
  path: Found['path'] = [],
  index = 0,
): Found[] {
  const inside = (type: BuiltType, value: unknown, at: Found['path']): Found[] => {
    const refuse = (): never => {
      const declared = type.kind === 'leaf' ? type.leaf.meaning : type.kind;
      throw new Error(`${at.join('.')} is no ${declared}, but ${typeof value} ${print(value)}`);
    };
    if (value === null) return [];
    if (type.kind === 'leaf') return type.leaf.holds(value) ? [] : refuse();
    if (type.kind === 'object') {
      const member = type.members.find((it) => Object(value).constructor === it.type);
      return member ? objectsIn(member, Object(value), at, type.members.indexOf(member)) : refuse();
    }
    if (Object(value).constructor !== (type.kind === 'list' ? Array : Object)) refuse();
    return Object.entries(Object(value)).flatMap(([key, item]) =>
      inside(type.of, item, [...at, key]),
    );
  };
  return [
    { built, instance, path, index },
    ...built.properties.flatMap(({ name, type }) => inside(type, instance[name], [...path, name])),
  ];
}

/** Any value as JSON text. A file is written as its name, as a server would send it back. */
export function print(value: unknown): string {
  return JSON.stringify(value, (_, it) => {
    if (it instanceof File) return it.name;
    return typeof it === 'bigint' ? `${it}n` : it;
  });
}
