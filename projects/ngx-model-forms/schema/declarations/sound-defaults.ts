import { isPlain, passesRules } from 'ngx-model-forms/private';
import { Model, Shape } from '../shapes/shape';
import { ANNOTATIONS } from './annotations';
import { Call, Expression } from './declaration';
import { isQuickOn } from './patterns';

/** Gives the rules about a value itself, without those of its parts. */
export type RulesOf = (shape: Shape) => readonly Call[];

/** A rule's arguments are JSON or a pattern. */
function argumentOf(expression: Expression): unknown {
  if (expression.kind === 'literal') return expression.value;
  if (expression.kind === 'array') return expression.items.map(argumentOf);
  if (expression.kind === 'regExp') return new RegExp(expression.source, expression.flags);
  const entries = expression.kind === 'record' ? expression.entries : [];
  return Object.fromEntries(entries.map(([key, value]) => [key, argumentOf(value)]));
}

function passes({ name, args }: Call, data: unknown): boolean {
  const values = args.map(argumentOf);
  if (values[0] instanceof RegExp && !isQuickOn(values[0], String(data))) return true;
  return passesRules(Reflect.apply(ANNOTATIONS[name], undefined, values), data);
}

function isSoundObject(model: Model | undefined, data: unknown, rulesOf: RulesOf): boolean {
  if (!model || !isPlain(data)) return true;
  const isThere = (key: string): boolean => data[key] != null;
  const hasAlternatives = model.alternatives.every(({ groups }) =>
    groups.some((group) => group.every(isThere)),
  );
  return (
    hasAlternatives &&
    [...model.fields.values()].every(({ key, shape, required, requiredWith }) => {
      if (!shape || shape.facets.value('readOnly') === true || model.tags.has(key)) return true;
      if (Object.hasOwn(data, key)) return isSound(shape, data[key], rulesOf);
      return !(required || requiredWith?.some(isThere)) || !!shape.facets.first('default');
    })
  );
}

/**
 * Whether a default passes the rules of its own schema. A key that JSON leaves out is read as the
 * initial value, so one that does not pass would make valid data invalid.
 */
export function isSound(shape: Shape, data: unknown, rulesOf: RulesOf): boolean {
  if (data === null || shape.kind === 'anyOf') return true;
  if (shape.kind === 'object' || shape.kind === 'union') {
    const tagged = shape.kind === 'union' ? shape : shape.model.hierarchy;
    const member = tagged?.members.get(String(Object(data)[tagged.key]));
    return isSoundObject(
      member ?? (shape.kind === 'object' ? shape.model : undefined),
      data,
      rulesOf,
    );
  }
  if (shape.kind !== 'list' && shape.kind !== 'dictionary') {
    return rulesOf(shape).every((rule) => passes(rule, data));
  }
  const items = Object.values(Object(data));
  return (
    rulesOf(shape).every((rule) => passes(rule, items)) &&
    items.every((item) => isSound(shape.item, item, rulesOf))
  );
}
