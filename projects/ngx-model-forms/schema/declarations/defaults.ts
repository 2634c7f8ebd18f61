import { isExact, isPlain, parseIso } from 'ngx-model-forms/private';
import { SchemaPolicies } from '../options';
import { Enumeration, Model, Shape, Tagged } from '../shapes/shape';
import { Choices } from './choices';
import { Entries, Expression } from './declaration';
import { json } from './expressions';
import { holdsDigitsAsText, isDate } from './scalars';
import { isSound, RulesOf } from './sound-defaults';

/** What writing a value needs of the class that it is an initial value in. */
export interface Maker {
  readonly policies: SchemaPolicies;
  readonly choicesOf: (enumeration: Enumeration) => Choices;
  readonly rulesOf: RulesOf;
  /** By key, the names of a class's properties. Undefined if no instance of it can stand here. */
  readonly construct: (model: Model) => ReadonlyMap<string, { name: string }> | undefined;
}

function isExactData(data: unknown): boolean {
  if (typeof data === 'number') return isExact(data);
  return typeof data !== 'object' || data === null || Object.values(data).every(isExactData);
}

function allOrNone<T>(parts: (T | undefined)[]): T[] | undefined {
  return parts.every((part) => part !== undefined) ? parts : undefined;
}

function entriesFor(
  data: object,
  entry: (key: string, value: unknown) => [string, Expression | undefined],
): Entries | undefined {
  return allOrNone(
    Object.entries(data).map(([given, value]) => {
      const [key, expression] = entry(given, value);
      return expression && ([key, expression] as const);
    }),
  );
}

function instanceFor(
  declared: Model | undefined,
  tagged: Tagged | undefined,
  data: unknown,
  maker: Maker,
): Expression | undefined {
  if (!isPlain(data)) return undefined;
  const model = tagged?.members.get(String(data[tagged.key])) ?? declared;
  const properties = model && maker.construct(model);
  if (!properties) return undefined;
  const isStated = ([key, value]: [string, unknown]): boolean =>
    !model.tags.has(key) &&
    JSON.stringify(value) !== JSON.stringify(model.fields.get(key)?.shape?.facets.value('default'));
  const values = entriesFor(
    Object.fromEntries(Object.entries(data).filter(isStated)),
    (key, value) => {
      const [name, shape] = [properties.get(key)?.name, model.fields.get(key)?.shape];
      return [name ?? key, name && shape ? expressionFor(shape, value, maker) : undefined];
    },
  );
  return values && { kind: 'instance', className: model.name, values };
}

function textFor({ facets }: Shape, data: unknown): Expression | undefined {
  if (typeof data !== 'string') return undefined;
  if (!isDate(facets)) return json(data);
  return parseIso(data) && { kind: 'date', iso: data };
}

/** A document's value as the model holds it. Undefined where it does not fit the shape. */
export function expressionFor(shape: Shape, data: unknown, maker: Maker): Expression | undefined {
  if (data === null) return shape.facets.nullable ? json(null) : undefined;
  switch (shape.kind) {
    case 'text':
      return textFor(shape, data);
    case 'number':
    case 'integer': {
      const fits =
        typeof data === 'number' &&
        isExact(data) &&
        (shape.kind === 'number' || Number.isInteger(data));
      return fits
        ? json(holdsDigitsAsText(shape.facets, maker.policies) ? String(data) : data)
        : undefined;
    }
    case 'boolean':
      return typeof data === 'boolean' ? json(data) : undefined;
    case 'file':
      return undefined;
    case 'choice':
      return maker.choicesOf(shape.enumeration).expressionFor(data);
    case 'object':
      return instanceFor(shape.model, shape.model.hierarchy, data, maker);
    case 'union':
      return instanceFor(undefined, shape, data, maker);
    case 'list': {
      const items =
        Array.isArray(data) && allOrNone(data.map((it) => expressionFor(shape.item, it, maker)));
      return items ? { kind: 'array', items } : undefined;
    }
    case 'dictionary': {
      const entries =
        isPlain(data) && entriesFor(data, (key, it) => [key, expressionFor(shape.item, it, maker)]);
      return entries ? { kind: 'record', entries } : undefined;
    }
    case 'anyOf':
      return shape.branches.reduce<Expression | undefined>(
        (found, branch) =>
          found ??
          (isSound(branch, data, maker.rulesOf) ? expressionFor(branch, data, maker) : undefined),
        undefined,
      );
    case 'carried': {
      const type = Array.isArray(data) ? 'array' : typeof data;
      const fits =
        shape.types.includes(type) || (type === 'number' && shape.types.includes('integer'));
      return fits && isExactData(data) ? json(data) : undefined;
    }
  }
}
