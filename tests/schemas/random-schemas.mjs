// Random schemas as servers write them, each with a way to make random JSON for it.
import { FORMATTED, NUMBERS, TEXTS } from './random-models.mjs';

const EMPTY = ['null', '""', '[]', '{}'];

function simpleSchema({ one, some }) {
  const keywords = (...all) => Object.assign({}, ...some(...all));
  const format = one(...Object.keys(FORMATTED));
  return one(
    () => [
      {
        type: 'string',
        ...keywords(
          { minLength: one(1, 2) },
          { maxLength: 3 },
          { pattern: one('ab', '^a', 'b$|^x', '^.{2}$') },
          { allOf: [{ pattern: '[a-c]' }] },
        ),
      },
      [...TEXTS.filter((text) => text !== ' '), '😀', '😀😀'],
    ],
    () => [
      {
        type: one('number', 'integer'),
        ...keywords(
          { minimum: 1 },
          { exclusiveMinimum: 0 },
          { exclusiveMaximum: 10 },
          { multipleOf: 2 },
          { default: 2 },
        ),
      },
      NUMBERS,
    ],
    () => [{ type: 'boolean' }, [true, false]],
    () => [{ type: 'string', enum: ['on hold', 'DONE', '3d'] }, ['on hold', 'DONE', '3d', 'other']],
    () => [{ type: 'integer', enum: [1, 2] }, NUMBERS],
    () => [{ const: 'v1' }, ['v1', 'v2']],
    () => [{ type: 'string', format }, FORMATTED[format]],
  )();
}

export function randomSchema(choose, definitions, depth = 0) {
  const { one, some, times } = choose;
  const define = (schema) => {
    const name = `Schema${Object.keys(definitions).length}`;
    definitions[name] = schema;
    return { $ref: `#/$defs/${name}` };
  };
  const value = (level) => {
    const simple = () => {
      const [schema, values] = simpleSchema(choose);
      return { schema, data: () => one(...values) };
    };
    const list = () => {
      const item = value(level + 1);
      const rules = Object.assign({}, ...some({ minItems: one(1, 2) }, { maxItems: 2 }));
      return {
        schema: { type: 'array', items: item.schema, ...rules },
        data: () => times(3, item.data),
      };
    };
    const dictionary = () => {
      const item = value(level + 1);
      const data = () => Object.fromEntries(times(2, (index) => [`k${index}`, item.data()]));
      return {
        schema: {
          type: 'object',
          additionalProperties: item.schema,
          ...one({}, { minProperties: 1 }),
        },
        data,
      };
    };
    const object = () => randomSchema(choose, definitions, level + 1);
    const subclass = () => {
      const [base, own] = [object(), object()];
      return {
        schema: { allOf: [define(base.schema), own.schema] },
        data: () => ({ ...own.data(), ...base.data() }),
      };
    };
    const union = () => {
      const members = ['x', 'y'].map((tag) => {
        const { schema, data } = object();
        const tagged = {
          ...schema,
          properties: { ...schema.properties, the_kind: { const: tag } },
          required: [...schema.required, 'the_kind'],
        };
        return {
          schema: one(define, (it) => it)(tagged),
          data: () => ({ ...data(), the_kind: tag }),
        };
      });
      return {
        schema: { oneOf: members.map((it) => it.schema) },
        data: () => one(...members).data(),
      };
    };
    const untagged = () => {
      const objectWith = (key, schema, values) => () => {
        const { schema: own, data } = object();
        return {
          schema: one(
            define,
            (it) => it,
          )({
            ...own,
            properties: { ...own.properties, [key]: schema },
            required: [...own.required, key],
          }),
          data: () => ({ ...data(), [key]: one(...values) }),
        };
      };
      const objects = one(
        [objectWith('mail', { type: 'string' }, ['a']), objectWith('id', { type: 'integer' }, [1])],
        [objectWith('on', { const: true }, [true]), objectWith('on', { const: false }, [false])],
      );
      const inner = level < 3 ? [list, ...one(objects, [dictionary])] : [];
      const branches = [simple, ...some(simple, ...inner), one(simple, ...inner.slice(0, 1))].map(
        (make) => make(),
      );
      return {
        schema: { anyOf: branches.map((it) => it.schema) },
        data: () => one(...branches, ...branches, { data: () => one(1.5, true, 'other') }).data(),
      };
    };
    const made = one(
      untagged,
      simple,
      simple,
      simple,
      ...(level < 3 ? [list, dictionary, object, subclass, union] : []),
    )();
    const schema = one(false, true) ? define(made.schema) : made.schema;
    if (one(false, false, true))
      return {
        schema: { anyOf: [schema, { type: 'null' }] },
        data: () => one(made.data, () => null)(),
      };
    return { ...made, schema };
  };

  const number = Object.keys(definitions).length;
  definitions[`Unused${number}`] = { type: 'string' };
  const properties = [0, ...times(2, (index) => index + 1)].map((index) => ({
    key: one(`field${number}x${index}`, `Field_${number}_${index}`),
    ...value(depth),
  }));
  const keys = properties.map(({ key }) => key);
  const branches = keys.map((key) => ({ required: [key] }));
  const presence =
    keys.length > 1 && !depth
      ? one({}, { anyOf: branches }, { dependentRequired: { [keys[0]]: keys.slice(1) } })
      : {};
  // To such a rule of a class, an empty value is not there.
  const counts = ([, value]) =>
    !Object.keys(presence).length || !EMPTY.includes(JSON.stringify(value));
  return {
    schema: {
      type: 'object',
      ...presence,
      properties: Object.fromEntries(properties.map(({ key, schema }) => [key, schema])),
      required: properties.filter(() => one(true, false)).map(({ key }) => key),
    },
    data: () =>
      Object.fromEntries(
        properties
          .filter(() => one(true, true, true, false))
          .map(({ key, data }) => [key, data()])
          .filter(counts),
      ),
  };
}
