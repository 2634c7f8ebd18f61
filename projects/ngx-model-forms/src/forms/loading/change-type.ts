import {
  construct,
  describe,
  discriminatorKeysOf,
  isObject,
  ModelClass,
  passMemory,
  Property,
  Rule,
} from 'ngx-model-forms/private';
import { wrongKindError } from '../errors';
import { UpdateOptions } from '../tree/angular-control';
import { ModelNode } from '../tree/node';
import { snapshotOfObject } from '../values/snapshot';
import { changeWhole } from './refill';

/** A property that nobody sees and that has one allowed value. It could not be mended if wrong. */
function isConstant({ hint, rules }: Property): boolean {
  const allowsOne = ({ key, params: { values } }: Rule): boolean =>
    key === 'allowedValues' && Array.isArray(values) && values.length === 1;
  return hint === 'hidden' && rules.some(allowsOne);
}

/** An instance of another class, with the node's values for the properties that both have. */
export function recast(node: ModelNode, type: ModelClass): object {
  const old = isObject(node.value) ? snapshotOfObject(node, node.value) : {};
  const next = passMemory(old, construct(type));
  const { all } = describe(next, node.context.services.config.conventions);
  const names = new Set([...Object.keys(next), ...all.map(({ name }) => name)]);
  // A discriminator says which class this is, so it keeps the new class's value.
  const unionKeys = node.property?.union?.map(({ key }) => key) ?? [];
  const tagKeys = [...discriminatorKeysOf(type), ...unionKeys];
  for (const key of tagKeys) names.delete(key);
  for (const property of all) {
    const { name, jsonName = name } = property;
    if (tagKeys.includes(jsonName) || isConstant(property)) names.delete(name);
  }
  for (const name of names) {
    // A function made in the old class's constructor belongs to the old class.
    if (old[name] !== undefined && typeof old[name] !== 'function')
      Reflect.set(next, name, old[name]);
  }
  return next;
}

export function changeType(node: ModelNode, type: ModelClass, options?: UpdateOptions): void {
  if (typeof type !== 'function')
    throw wrongKindError(`The new type of ${node.place()}`, 'a class');
  if (type === node.type) return;
  const beforeEvents = (): void => node.control.markAsDirty(options);
  changeWhole(node, recast(node, type), { mode: 'edit', options, beforeEvents });
}
