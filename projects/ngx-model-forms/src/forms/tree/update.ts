import { validateControl } from '../validation/revalidation';
import { UpdateOptions } from './angular-control';
import { syncChildren } from './membership';
import { ModelNode } from './node';

/** One step of Angular's own validation, from a changed control up to the root. */
export function update(node: ModelNode, options: UpdateOptions | undefined): void {
  const { form, above } = node;
  if (node.kind === 'value') takeValue(node);
  else syncChildren(node);
  node.validation.dropManualErrors();
  if (options?.emitEvent !== false) form.emits = true;
  // What else the change affects goes first, so that the parents emit their final status. A parent
  // that sets many children passes `onlySelf` to each, and so does this once.
  if (!options?.onlySelf || !node.parent) form.queue.flush(node);
  above?.validation.markOutdated();
  if (form.holds.isEmpty) validateControl(node, options);
  else form.holds.breakingLoops(node, options, (chosen) => validateControl(node, chosen));
}

function takeValue(node: ModelNode): void {
  const value: unknown = node.control.value;
  node.validation.markStale();
  // A control shows a missing value as null.
  if (Object.is(node.value, value) || (node.value === undefined && value === null)) return;
  node.value = value;
  node.valueChanged();
}
