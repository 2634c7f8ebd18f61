import { FormNode } from '../tree/form-node';
import { UpdateOptions } from '../tree/node-control';
import { syncChildren } from './membership';

/** One step of validation, from a changed control up to the root. */
export function update(node: FormNode, options: UpdateOptions | undefined): void {
  const { form, attachedParent } = node;
  if (node.kind === 'value') readValue(node);
  else syncChildren(node);
  node.validation.dropManualErrors();
  if (options?.emitEvent !== false) form.emits = true;
  // The queue is validated first, so that the parents emit their final status. A parent that sets
  // many children passes `onlySelf` to each, so the queue is then validated once, for the parent.
  if (!options?.onlySelf || !node.parent) form.queue.flush(node);
  attachedParent?.validation.markNeedsUpdate();
  if (form.guards.isEmpty) form.backEnd.validate(node, options);
  else form.guards.breakingLoops(node, options, (chosen) => form.backEnd.validate(node, chosen));
}

function readValue(node: FormNode): void {
  const value: unknown = node.control.value;
  node.validation.markStale();
  // A control shows a missing value as null.
  if (Object.is(node.value, value) || (node.value === undefined && value === null)) return;
  node.value = value;
  node.valueChanged();
}
