import { ModelClass } from 'ngx-model-forms/model';
import { construct, describe, discriminatorKeysOf, Values } from 'ngx-model-forms/private';
import { wrongKindError } from '../errors';
import { ModelNode } from './node';
import { editWhole } from './refill';
import { snapshotOf } from './values';

export function changeType(
  node: ModelNode,
  type: ModelClass,
  options?: { emitEvent?: boolean },
): void {
  if (typeof type !== 'function')
    throw wrongKindError(`The new type of ${node.place()}`, 'a class');
  if (type === node.type) return;
  const old = (snapshotOf(node) ?? {}) as Values;
  const next = construct(type);
  const { all } = describe(next, node.context.services.config.conventions);
  const names = new Set([...Object.keys(next), ...all.map(({ name }) => name)]);
  // A discriminator says which class this is, so it keeps the new class's value.
  for (const key of discriminatorKeysOf(type)) names.delete(key);
  for (const name of names) {
    // A function made in the old class's constructor belongs to the old class.
    if (old[name] !== undefined && typeof old[name] !== 'function')
      Reflect.set(next, name, old[name]);
  }
  editWhole(node, next, options, () => node.control.markAsDirty(options));
}
