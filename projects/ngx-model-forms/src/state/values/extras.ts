import { FormNode } from '../tree/form-node';
import { snapshotOf } from './snapshot';

/**
 * Notes what extra controls hold after a load. The loaded instance has no value for them, so
 * `changes()` compares them with this.
 */
export function noteLoadedExtras(extras: Iterable<FormNode>): void {
  for (const node of extras) {
    node.attachedParent?.baseline.setExtra(node.key, snapshotOf(node));
    node.attachedParent?.notify('deep');
  }
}
