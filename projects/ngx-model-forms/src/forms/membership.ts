import { AbstractControl, FormArray, FormGroup } from '@angular/forms';
import {
  construct,
  describe,
  describeItem,
  PathSegment,
  Property,
  sentenceCase,
} from 'ngx-model-forms/private';
import { entriesOf, kindOf } from './angular-control';
import { FormState } from './form-state';
import { restartReactions, stopReactions } from './model-rules';
import { ModelNode, nodeOf } from './node';
import { propertyFor } from './plan';
import { noteMovedRow } from './rebind';
import { updateChecks } from './remote-check';
import { addModelValidators, rulesValidator } from './validation';
import { snapshotOf } from './values';

// Angular's `controls` is the truth. Apps change it through Angular's methods and directly, as the
// CDK's `moveItemInArray` does, and put in controls of their own. The nodes follow.

function isInSync({ control, kind, children }: ModelNode): boolean {
  if (kind === 'list') {
    const { controls } = control as FormArray;
    return (
      controls.length === children.length &&
      children.every((child, index) => child.control === controls[index])
    );
  }
  const { controls } = control as FormGroup;
  return (
    Object.keys(controls).length === children.length &&
    children.every((child) => child.control === controls[child.key])
  );
}

/** Makes a node's children those of its control. Returns whether they were not. */
export function syncChildren(node: ModelNode): boolean {
  if (node.kind === 'value' || isInSync(node)) return false;
  if (node.kind === 'object' && !node.value) becomeBlank(node);
  const unused = new Set(node.children);
  const children = entriesOf(node.control).map(([key, control]) => {
    const child = nodeOf(control);
    if (!child) return admit(node, key, control);
    unused.delete(child);
    const renamed = node.kind === 'object' && child.key !== key;
    if (child.above !== node || renamed) adopt(node, key, child);
    else if (child.key !== key) moveRow(child, key);
    return child;
  });
  for (const child of unused) if (child.parent === node) release(child);
  node.children = node.kind === 'list' ? children : arrange(node, children);
  node.endInput();
  node.valueChanged();
  restartReactions(node);
  return true;
}

/** `syncChildren` at every depth. A control that was behind gets its new value too. */
export function syncSubtree(node: ModelNode): void {
  if (syncChildren(node)) node.form.enqueue(node, 'value');
  for (const child of node.children) if (child.kind !== 'value') syncSubtree(child);
}

function moveRow(row: ModelNode, index: PathSegment): void {
  row.key = index;
  row.notify('position');
  noteMovedRow(row.form);
}

/** Puts an object's children in its class's order, and notes the properties that have none. */
function arrange(node: ModelNode, children: readonly ModelNode[]): ModelNode[] {
  const byName = new Map(children.map((child) => [child.key, child]));
  const names = node.description?.properties.map(({ name }) => name) ?? [];
  const hadControl = new Set(node.children.map(({ key }) => key));
  const gone = [...(node.omitted ?? []), ...hadControl].filter((key) => !byName.has(key));
  node.omitted = new Set(gone.map(String));
  return [...new Set([...names.flatMap((name) => byName.get(name) ?? []), ...children])];
}

/** Gives an object that has no instance a blank of its class, whose controls are the app's to add. */
function becomeBlank(node: ModelNode, like?: ModelNode): void {
  const { fallbackType = Object } = node.property ?? {};
  const blank = like?.kind === 'object' && like.value ? like.value : construct(fallbackType);
  node.value = blank;
  node.description = describe(blank, node.context.services.config.conventions);
  node.omitted = new Set(node.description.properties.map(({ name }) => name));
}

/** What the model says about a place, or nothing where the class has no such property. */
function propertyAt(parent: ModelNode, key: PathSegment, value: unknown): Property | undefined {
  if (parent.kind === 'object') return parent.description?.property(String(key));
  const list = parent.property as Property;
  const item = describeItem(list, value);
  const sibling = parent.children.find(({ kind }) => kind === 'object');
  return item.fallbackType || parent.extra ? item : { ...item, fallbackType: sibling?.type };
}

/** Metadata for an extra control: a label from its name, and a data type from its value. */
function extraProperty(name: string, value: unknown): Property {
  const sample = typeof value !== 'object' || value instanceof Date ? value : null;
  const [property] = describe({ value: typeof sample === 'function' ? null : sample }).properties;
  return { ...property, name, label: sentenceCase(name) };
}

/** Makes a member of a control that the app made, and of all that is in it. */
function admit(parent: ModelNode, key: PathSegment, control: AbstractControl): ModelNode {
  const { form } = parent;
  const kind = kindOf(control);
  const raw: unknown = control.getRawValue();
  const declared = propertyAt(parent, key, raw);
  const property = propertyFor(kind, declared ?? extraProperty(String(key), raw));
  const node = new ModelNode(form, parent, key, property, raw, kind);
  node.control = control;
  node.handMade = true;
  node.released = parent.released;
  node.locked = control.disabled;
  node.manualErrors = control.errors ?? undefined;
  node.validator = rulesValidator(node);
  control.setParent(parent.control as FormGroup);
  form.services.observeControl(control, node);
  if (!declared) node.extra = { initial: raw, property };
  addModelValidators(node);
  if (kind === 'object') {
    // In place of another group, it edits the same object.
    const isProperty = parent.kind === 'object';
    becomeBlank(node, isProperty ? parent.children.find((it) => it.key === key) : undefined);
  }
  syncChildren(node);
  restartReactions(node);
  node.invalidate();
  return node;
}

/** Takes in a control that has a node: one removed earlier, or one of another list or form. */
function adopt(parent: ModelNode, key: PathSegment, node: ModelNode): void {
  const declared = propertyAt(parent, key, node.value);
  const name = String(key);
  if (node.parent !== parent) node.loadedAt = undefined;
  const own = node.property && !node.handMade ? { ...node.property, name } : undefined;
  const property = propertyFor(node.kind, declared ?? own ?? extraProperty(name, node.value));
  node.property = property;
  node.extra = declared ? undefined : { initial: snapshotOf(node), property };
  node.parent = parent;
  node.key = key;
  node.notify('position');
  node.control.setParent(parent.control as FormGroup);
  addModelValidators(node);
  moveToForm(node, parent.form, parent.released);
}

function moveToForm(top: ModelNode, form: FormState, released?: boolean): void {
  const nodes = top.subtree();
  form.bound ||= top.form.bound;
  for (const node of nodes) {
    stopReactions(node);
    node.form.signals.forget(node);
    node.form.dequeue(node);
    node.form = form;
    node.released = released;
  }
  for (const node of nodes) {
    node.notify('metadata');
    node.invalidate();
    restartReactions(node);
  }
}

/** Ends all that a removed node had under way. A form that was a member is on its own again. */
export function release(removed: ModelNode): void {
  const { home } = removed;
  if (home) {
    removed.parent = removed.property = removed.extra = undefined;
    return home.change(() => moveToForm(removed, home));
  }
  retire(removed);
}

function retire(node: ModelNode): void {
  // A whole form inside a removed group works on.
  if (node.home) return;
  const { form } = node;
  node.released = true;
  node.stale = true;
  form.signals.forget(node);
  form.dequeue(node);
  stopReactions(node);
  // Left as it is, the control would wait for good for a check that has stopped.
  if (updateChecks(node)) form.enqueue(node, 'status');
  node.children.forEach(retire);
}
