import { Merged } from 'ngx-model-forms/private';
import { keepFocus, typedKeyOf } from 'ngx-model-forms/private/core';
import { passHistory } from '../editing/change-type';
import { renameEntry } from '../editing/entries';
import { Filling } from '../loading/filling';
import { fillAndGuard } from '../loading/load';
import { planFor } from '../loading/planning';
import { emitFilled } from '../loading/refill';
import { FormNode } from '../tree/form-node';
import { keyIn, Plan } from '../tree/plan';

/** Which side of a merge is what the form held. */
type FormSide = 'mine' | 'theirs';

/** Has each row of a plan take the control that already shows that row, wherever it now stands. */
function keepingControls(
  node: FormNode,
  plan: Plan,
  merged: Merged | undefined,
  side: FormSide,
): Plan {
  if (!plan.children) return plan;
  if (node.kind === 'object') passHistory(node, Object(plan.value));
  const children = plan.children.map((childPlan, index) => {
    const key = keyIn(node, childPlan, index);
    const inner = merged?.children?.get(key);
    const oldKey = inner && node.kind === 'list' ? inner[side]?.key : key;
    const child = oldKey === undefined ? undefined : node.child(oldKey);
    if (!child) return { ...childPlan, reuses: null };
    return { ...keepingControls(child, childPlan, inner, side), reuses: child };
  });
  if (node.entries) {
    // An object lists keys such as "1" first, which would move an entry while its key is typed.
    const positions = new Map(node.children.map((entry, position) => [entry, position]));
    const positionOf = ({ reuses }: Plan): number =>
      (reuses && positions.get(reuses)) ?? positions.size;
    children.sort((a, b) => positionOf(a) - positionOf(b));
  }
  return { ...plan, children };
}

/** A typed key that repeated another may be free now. */
export function recheckKeys(group: FormNode): void {
  for (const entry of group.subtree()) {
    if (entry.parent && entry.input.typedKey?.problem) {
      renameEntry(entry.parent, entry, typedKeyOf(entry));
    }
  }
}

/**
 * Makes a group hold the result of a merge. Only the fields that differ are written, and subscribers
 * cannot overwrite them, as in a load. `beforeEvents` runs once the controls are filled.
 */
export function applyMerge(
  group: FormNode,
  merged: Merged,
  side: FormSide,
  beforeEvents: () => void,
): void {
  const plan = keepingControls(group, planFor(group, merged.value), merged, side);
  const filling = new Filling('merge');
  keepFocus(group.form.services);
  fillAndGuard(group, plan, filling, undefined, () => {
    beforeEvents();
    emitFilled(group, filling);
  });
  recheckKeys(group);
}
