import { isObject, isPlain } from 'ngx-model-forms/private';
import {
  Filling,
  keyIn,
  Plan,
  planFor,
  recheckKeys,
  replace,
  storeValue,
} from 'ngx-model-forms/private/state';
import { SignalNode } from '../controls/signal-control';
import { mirrorOf } from './mirror';
import { revive, Source } from './reviving';
import { matchRows } from './row-matching';

/** A value that was written, and the node that it is for. */
export interface Write {
  readonly node: SignalNode;
  readonly value: unknown;
}

/**
 * Angular passes a write to a field up as a spread of each parent. This is one step back down: the
 * child whose value differs, if all else is as it was.
 */
export function innerWriteOf({ node, value }: Write): Write | undefined {
  const mirror = node.kind === 'value' ? undefined : mirrorOf(node);
  if (!isObject(mirror) || !isObject(value)) return undefined;
  if (Array.isArray(mirror) ? !Array.isArray(value) : !isPlain(value)) return undefined;
  const keys = Object.keys(value);
  if (keys.length !== Object.keys(mirror).length) return undefined;
  const changed = keys.filter((key) => !Object.is(value[key], mirror[key]));
  const child = changed.length === 1 ? node.child(changed[0]) : undefined;
  return child && { node: child, value: value[child.key] };
}

/** Has each row of a plan take the node that already stands for that row, wherever it is now. */
function keepingRows(node: SignalNode, plan: Plan): Plan {
  const { children, value } = plan;
  if (!children || !node.children.length) return plan;
  const rows = node.kind === 'list' && Array.isArray(value) ? matchRows(node, value) : undefined;
  return {
    ...plan,
    children: children.map((childPlan, index) => {
      const child = rows ? rows[index] : node.child(keyIn(node, childPlan, index));
      return { ...(child ? keepingRows(child, childPlan) : childPlan), reuses: child ?? null };
    }),
  };
}

/**
 * A merge leaves a field alone whose new value has the same content. That may still be another object,
 * with another id among the keys that its class does not declare, and it is the one to save.
 */
function takeEqualValues(node: SignalNode, { value, children = [] }: Plan): void {
  if (node.kind === 'value' && isObject(value) && value !== node.value && !node.property?.derived) {
    node.value = value;
    storeValue(node.control, value);
    node.contentChanged();
  }
  children.forEach((plan, index) => {
    const child = node.child(keyIn(node, plan, index));
    if (child) takeEqualValues(child, plan);
  });
}

/**
 * Gives a node a value that code or `[formField]` has written. A field whose value stays the same
 * keeps what the user has typed in it. Call it inside a change.
 */
export function write({ node, value }: Write, source: Source): void {
  if (node.property?.derived) return;
  const revived = revive(node, value, source);
  if (node.kind === 'value') return node.control.setValue(revived);
  const plan = keepingRows(node, planFor(node, revived));
  // A list of tags or choices has a box of its own, whose text was for the old list.
  node.input.overwrite();
  replace(node, plan, new Filling('merge'));
  takeEqualValues(node, plan);
  recheckKeys(node);
}
