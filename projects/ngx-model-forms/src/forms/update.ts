import { UpdateOptions } from './angular-control';
import { breakingLoops } from './hold';
import { syncChildren } from './membership';
import { ModelNode } from './node';
import { validateControl } from './revalidation';

/** One step of Angular's own validation, from a changed control up to the root. */
export function update(node: ModelNode, options: UpdateOptions | undefined): void {
  const { form, above } = node;
  if (node.kind === 'value') takeValue(node);
  else syncChildren(node);
  node.manualErrors &&= undefined;
  if (options?.emitEvent !== false) form.emits = true;
  // What else the change affects goes first, so that the parents emit their final status. A parent
  // that sets many children passes `onlySelf` to each, and so does this once.
  if (!options?.onlySelf || !node.parent) form.flush(node);
  if (above) above.outdated = true;
  if (!form.holds.length) return validateControl(node, options);
  breakingLoops(node, options, (chosen) => validateControl(node, chosen));
}

function takeValue(node: ModelNode): void {
  const value: unknown = node.control.value;
  node.stale = true;
  // A control shows a missing value as null.
  if (Object.is(node.value, value) || (node.value === undefined && value === null)) return;
  node.value = value;
  node.valueChanged();
}
