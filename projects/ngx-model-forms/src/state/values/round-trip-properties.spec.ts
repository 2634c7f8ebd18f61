import fc from 'fast-check';
import {
  annotate,
  DerivedTypes,
  fromJson,
  JsonName,
  List,
  ModelFormArray,
  Nested,
  toJson,
} from 'ngx-model-forms';
import { expectToHold, pick } from '../../../testing/fuzzing';
import { SPELLINGS, VALUE_KINDS } from '../../../testing/notations';
import { create } from '../../../testing/page';

const NAMES = ['id', 'unit price', 'is paid', 'due at', 'ship to', 'line items', 'home page url'];

const { shape } = fc.letrec<Record<string, unknown>>((tie) => ({
  field: fc.record({
    kind: fc.nat(),
    notation: fc.nat(),
    spelling: fc.nat(),
    jsonName: fc.constantFrom(false, false, false, true),
    isList: fc.constantFrom(false, false, true),
    object: fc.option(tie('shape'), { freq: 2, maxDepth: 2 }),
  }),
  shape: fc.record({
    fields: fc.array(tie('field'), { minLength: 1, maxLength: NAMES.length }),
    tagging: fc.constantFrom('none', 'none', 'number', 'text', 'wrapper'),
  }),
}));

/** A class for a shape, with two subclasses if it is tagged. */
function modelOf({ fields, tagging }) {
  const properties = fields.map((field, index) => {
    const words = NAMES[index].split(' ');
    const kind = pick(VALUE_KINDS, field.kind)!;
    const object = field.object && modelOf(field.object);
    const key = field.jsonName ? `@x.${index}` : pick(SPELLINGS, field.spelling)!(words);
    const notation = pick(kind.notations, field.notation);
    return { ...field, name: SPELLINGS[0](words), key, kind, object, notation };
  });
  const initialOf = ({ object, isList, kind }) => {
    if (isList) return object || kind.initial === null ? [] : [kind.initial];
    return object ? null : kind.initial;
  };
  const marksOf = ({ object, isList, kind, jsonName, key }) => [
    ...(object ? [(isList ? List : Nested)(() => object.type)] : kind.marks()),
    ...(jsonName ? [JsonName(key)] : []),
  ];
  class Base {
    constructor() {
      for (const property of properties) this[property.name] = initialOf(property);
    }
  }
  const subclasses = { 1: class extends Base {}, 2: class extends Base {} };
  annotate(
    Base,
    Object.fromEntries(properties.map((it) => [it.name, marksOf(it)])),
    tagging === 'none' ? [] : [DerivedTypes(() => subclasses, { key: 'kindOf' })],
  );
  return { type: Base, properties, tagging };
}

/** A record's JSON, with a way to edit each value and to move each list's rows in it. */
function recordOf(model, next: () => number) {
  const values: { path; edit: () => unknown; patch: () => unknown }[] = [];
  const lists: { path; items: unknown[] }[] = [];

  const valueAt = (holder, at, property, path, patch) => {
    if (property.object) return (holder[at] = objectOf(property.object, path, patch));
    const n = next() % 3000;
    const edit = () => ((holder[at] = property.notation(n + 1)), property.kind.value(n + 1));
    values.push({ path, edit, patch: () => patch(holder[at]) });
    return (holder[at] = property.notation(n));
  };

  const objectOf = ({ properties, tagging }, path, patch) => {
    const data = {};
    const tag = 1 + (next() % 2);
    const tags = { number: { kind_of: tag }, text: { KindOf: String(tag) } }[tagging];
    const wrapped = (inner) => (tagging === 'wrapper' ? { [tag]: inner } : inner);
    if (next() % 2) data['row_version'] = { at: [next(), null, { deep: '' }] };
    for (const property of next() % 2 ? properties : [...properties].reverse()) {
      const { key, name } = property;
      const patchWith = (value) => patch(wrapped({ ...tags, [key]: value }));
      const presence = next() % 8;
      if (presence === 0) continue;
      if (presence === 1) data[key] = null;
      else if (!property.isList) valueAt(data, key, property, [...path, name], patchWith);
      else {
        const items = (data[key] = []);
        lists.push({ path: [...path, name], items });
        for (let index = 0; index < presence % 4; index++) {
          valueAt(items, index, property, [...path, name, index], () => patchWith(items));
        }
      }
    }
    return wrapped(Object.assign(data, tags));
  };

  return { json: objectOf(model, [], (whole) => whole), values, lists };
}

describe('for random models, spellings and notations', () => {
  it('a record comes back as it came, and one edit changes one value', async () => {
    const numbers = fc.array(fc.nat(), { minLength: 40, maxLength: 40 });
    const property = fc.asyncProperty(shape, numbers, async (drawn, supply) => {
      let count = 0;
      const next = () => supply[count % supply.length] + Math.floor(count++ / supply.length);
      const model = modelOf(drawn as never);
      const { json, values, lists } = recordOf(model, next);
      const loaded = fromJson(model.type, structuredClone(json), { roundTrip: true });
      const form = create<object>(next() % 2 ? loaded : new model.type());
      form.load(loaded);
      // As text, so that the order of keys counts too.
      const check = (what: string, actual: object, expected: unknown) => {
        const [got, wanted] = [toJson(actual), expected].map((it) => JSON.stringify(it));
        if (got !== wanted) throw new Error(`${what}:\n${got}\n${wanted}`);
      };
      check('Untouched', form.toModel(), json);

      const value = pick(values, next());
      if (value) {
        form.get(value.path)!.setValue(value.edit());
        check(`After an edit of ${value.path}`, form.toModel(), json);
        expect(toJson(form.changes())).toEqual(value.patch() as never);
      }
      const list = pick(
        lists.filter(({ items }) => items.length > 1),
        next(),
      );
      if (list) {
        (form.get(list.path) as ModelFormArray<unknown>).move(0, 1);
        list.items.splice(1, 0, list.items.shift());
        check(`After a move in ${list.path}`, form.toModel(), json);
      }
    });
    await expectToHold(property, 600);
  });
});
