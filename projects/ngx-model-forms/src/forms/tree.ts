import type { AbstractControl, FormArray, FormGroup } from '@angular/forms';
import { describeItem, PathSegment, Property, sameValue } from '../engine';
import { SILENTLY } from './form-state';
import { ModelNode, nodeOf } from './node';
import { Plan, planFor } from './plan';
import { updateChecks } from './remote-check';
import { isDynamic, restartReactions, stopReactions } from './validation';

/** Makes the node and the controls for a plan. The caller puts the control into its parent. */
export function grow(parent: ModelNode, key: PathSegment, plan: Plan): ModelNode {
  const { form } = parent;
  const node = new ModelNode(form, parent, key, plan.property, plan.value);
  node.control = form.services.createControl(node);
  node.control.setParent(parent.control as FormGroup);
  // Angular would enable a disabled group that gains an enabled control.
  if (parent.control.disabled) node.control.disable(SILENTLY);
  if (node.kind !== 'value') fill(node, plan, true);
  else if (isDynamic(node)) node.invalidate();
  return node;
}

/**
 * Gives a node a plan's content, keeping each control whose name and kind stay the same.
 * With `load`, the content becomes what `reset` returns to. Call it inside `FormState.bulk`.
 * Returns whether any control came or went.
 */
export function fill(node: ModelNode, plan: Plan, load: boolean): boolean {
  const { control, kind } = node;
  const { value } = plan;
  setProperty(node, plan.property, value);
  node.invalidate();
  if (load) {
    node.loaded = value;
    node.server &&= undefined;
    node.submitted &&= undefined;
    if (node.checks) updateChecks(node);
  }
  if (kind === 'value') {
    if (load) Object.assign(control, { defaultValue: value ?? null });
    if (node.property?.derived || (!load && sameValue(value, node.value))) return false;
    control.setValue(value ?? null, { onlySelf: true });
    node.value = value;
    return false;
  }

  stopReactions(node);
  if (load) node.placed &&= undefined;
  node.value = value;
  node.description = plan.description;
  const old = new Set(node.children);
  let reshaped = false;
  const children = (plan.children ?? []).map((child, index) => {
    const key = kind === 'list' ? index : (child.property as Property).name;
    const kept = old.size ? node.child(key) : undefined;
    if (!kept || kept.kind !== child.property?.kind) {
      reshaped = true;
      return grow(node, key, child);
    }
    old.delete(kept);
    reshaped = fill(kept, child, load) || reshaped;
    return kept;
  });
  old.forEach(release);
  setChildren(node, children);
  node.valueChanged();
  node.form.enqueue(node, true);
  restartReactions(node);
  return reshaped || old.size > 0;
}

function setProperty(node: ModelNode, next: Property | undefined, value: unknown): void {
  const old = node.property;
  if (next === old) return;
  // Null says nothing about a field, so what an earlier value showed still holds.
  const inferred = value == null && !next?.typedBy && old?.typedBy === 'value';
  node.property = next && inferred ? { ...next, dataType: old.dataType, typedBy: 'value' } : next;
  node.notify('metadata');
}

// Writing `controls` directly, as Angular's own methods would validate the parent for each child.
function setChildren(node: ModelNode, children: ModelNode[]): void {
  if (node.kind === 'list') {
    const { controls } = node.control as FormArray<AbstractControl>;
    controls.length = children.length;
    children.forEach((child, index) => (controls[index] = child.control));
  } else if (
    children.length !== node.children.length ||
    children.some((it, at) => it !== node.children[at])
  ) {
    const { controls } = node.control as FormGroup;
    for (const { key } of node.children) delete controls[key];
    for (const { key, control } of children) controls[key] = control;
  }
  node.children = children;
}

/** Ends all that a removed node had under way. */
export function release(removed: ModelNode): void {
  for (const node of removed.subtree()) {
    node.released = true;
    node.form.signals.forget(node);
    stopReactions(node);
    updateChecks(node);
  }
}

/** Catches up with what Angular's own methods, such as `removeAt`, did to a node's controls. */
export function syncChildren(node: ModelNode): void {
  const isList = node.kind === 'list';
  const old = new Set(node.children);
  const children: ModelNode[] = [];
  for (const [name, control] of Object.entries((node.control as FormGroup).controls)) {
    const child = nodeOf(control);
    const property = isList ? node.property : node.description?.property(name);
    if (!child || !property) continue;
    const key = isList ? +name : name;
    if (child.key !== key) {
      child.key = key;
      child.notify('position');
    }
    if (!old.delete(child) && (child.released || child.parent !== node)) {
      adopt(node, child, isList ? describeItem(property, child.value) : property);
    }
    children.push(child);
  }
  for (const child of old) if (child.parent === node) release(child);
  node.restructured = false;
  node.children = children;
  node.valueChanged();
}

/** Takes in a row that was removed earlier, or a control of another form. */
function adopt(parent: ModelNode, child: ModelNode, property: Property): void {
  child.parent = parent;
  child.property = property;
  for (const node of child.subtree()) {
    node.form = parent.form;
    node.released = false;
    node.notify('metadata');
    node.invalidate();
    restartReactions(node);
  }
}

/** Replaces a node's content, validating once and emitting once. */
export function assign(
  node: ModelNode,
  value: unknown,
  load: boolean,
  options?: { onlySelf?: boolean; emitEvent?: boolean },
  then?: () => void,
): void {
  const { form } = node;
  form.change(() => {
    const plan = planFor(node, value);
    let reshaped = false;
    const work = (): void => {
      reshaped = fill(node, plan, load);
      then?.();
    };
    form.bulk(node, work, options);
    if (reshaped) rebind(form.root);
  });
}

/**
 * Has `[formGroup]` look up the controls of its `formControlName`s again. The public way to make it
 * is to add a control, and adding one that is there already changes nothing else.
 */
function rebind({ children: [first], control, form }: ModelNode): void {
  if (!first) return;
  form.rebinding = true;
  try {
    (control as FormGroup).addControl(first.key as string, first.control, { emitEvent: false });
  } finally {
    form.rebinding = false;
  }
}

/** `load` for groups and arrays alike. */
export function load(node: ModelNode, value: unknown, options?: { emitEvent?: boolean }): void {
  assign(node, value, true, options, () => {
    node.control.markAsPristine(options);
    node.control.markAsUntouched(options);
  });
}

/** `reset` for groups and arrays alike: back to what was loaded, then Angular's own reset. */
export function reset(
  node: ModelNode,
  options: { onlySelf?: boolean; emitEvent?: boolean } | undefined,
  angularReset: () => void,
): void {
  // A reset above has put this node's content back already.
  if (node.form.deferring) angularReset();
  else assign(node, node.loaded, true, options, angularReset);
}
