import { isObject } from 'ngx-model-forms/private';
import { isScalar } from '../shapes/enumerations';
import { AnnotationName, Call, Expression } from './declaration';

/** JSON as an expression. Undefined values are left out. */
export function json(value: unknown): Expression {
  if (Array.isArray(value)) return { kind: 'array', items: value.map(json) };
  if (!isObject(value)) return { kind: 'literal', value: isScalar(value) ? value : null };
  const given = Object.entries(value).filter(([, it]) => it !== undefined);
  return { kind: 'record', entries: given.map(([key, it]) => [key, json(it)]) };
}

export function call(name: AnnotationName, ...args: Expression[]): Call {
  return { kind: 'call', name, args };
}

/** A call whose arguments are JSON. Options that say nothing are left off. */
export function callWith(name: AnnotationName, ...values: unknown[]): Call {
  const args = values.map(json);
  const last = args.at(-1);
  if (last?.kind === 'record' && !last.entries.length) args.pop();
  return call(name, ...args);
}

/** `() => Class` */
export function classThunk(name: string): Expression {
  return { kind: 'thunk', body: { kind: 'reference', name } };
}

/** The arguments of `@OneOf` and `@DerivedTypes`. */
export function tagArguments(
  key: string,
  members: Iterable<readonly [string, { name: string }]>,
  requireTag = false,
): Expression[] {
  const entries = Array.from(
    members,
    ([tag, { name }]) => [tag, { kind: 'reference', name }] as const,
  );
  const types: Expression = { kind: 'thunk', body: { kind: 'record', entries } };
  const options = { key: key === '$type' ? undefined : key, requireTag: requireTag || undefined };
  return key === '$type' && !requireTag ? [types] : [types, json(options)];
}
