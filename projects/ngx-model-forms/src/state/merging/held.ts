import { joinPath, Part, partOf, PendingInput } from 'ngx-model-forms/private';
import { FormNode } from '../tree/form-node';
import { pendingInputOf } from '../values/changes';
import { snapshotOf } from '../values/snapshot';

interface Reading {
  /** Takes a `@Value` apart as JSON does. */
  readonly entersValues?: boolean;
  readonly inputs?: ReadonlyMap<string, PendingInput>;
}

/** A version of the record that a group edits, taken apart. */
export function partFor(group: FormNode, record: unknown, reading?: Reading): Part {
  const { conventions } = group.context.services.config;
  const property = group.parent ? group.property : undefined;
  return partOf(record, { property, conventions, ...reading });
}

function inputOf(node: FormNode): PendingInput | undefined {
  const { waiting, typed, isUnreadable } = node.input;
  const entered = pendingInputOf(node);
  if (!entered?.unreadable && !isUnreadable) return entered && { value: entered.value };
  return { unreadableText: waiting?.text ?? typed?.text ?? '' };
}

/** What a group holds now, with what the user has entered and its controls have not taken. */
export function heldBy(group: FormNode, reading?: Reading): Part {
  const inputs = new Map<string, PendingInput>();
  for (const node of group.subtree()) {
    const input = inputOf(node);
    if (input) inputs.set(joinPath(node.path(group)), input);
  }
  return partFor(group, snapshotOf(group), { ...reading, inputs });
}
