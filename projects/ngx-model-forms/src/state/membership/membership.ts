import { construct, describeInside, isObject, PathSegment } from 'ngx-model-forms/private';
import { FormNode, nodeOf } from '../tree/form-node';
import { FormState } from '../tree/form-state';
import { asList, controlsIn, NodeControl } from '../tree/node-control';
import { restartReactions } from '../validation/model-rules';
import { stopChecks } from '../validation/remote-check';
import { stopStrictOptions } from '../validation/strict-options';
import { snapshotOf } from '../values/snapshot';
import { extraProperty, propertyAt, propertyFor } from './metadata';

// Membership: which controls belong to a form, and where.
//
// Angular's `controls` is the truth. Apps change it through Angular's methods and also directly, as
// the CDK's `moveItemInArray` does, and they put in controls of their own. So before a group or a
// list is validated, loaded or submitted, `syncChildren` compares its node's children with
// `controls`:
//
// - A control that has no node is the app's own. It gets a node, and the rules of its property.
// - A control whose node stands elsewhere is moved in, and takes the metadata of its new place.
// - A row at another index is renumbered.
// - A child whose control is gone is marked as removed, and its checks and reactions stop. It keeps
// its node, as the app may put it back.

function isInSync({ control, kind, children }: FormNode): boolean {
  if (kind === 'list') {
    const { controls } = asList(control);
    return (
      controls.length === children.length &&
      children.every((child, index) => child.control === controls[index])
    );
  }
  const controls = controlsIn(control);
  return (
    Object.keys(controls).length === children.length &&
    children.every((child) => child.control === controls[child.key])
  );
}

function keyedControlsOf({ kind, control }: FormNode): [PathSegment, NodeControl][] {
  if (kind === 'list') return [...asList(control).controls.entries()];
  return Object.entries(controlsIn(control));
}

/** Makes a node's children those of its control. Returns whether they were not. */
export function syncChildren(node: FormNode): boolean {
  if (node.kind === 'value' || isInSync(node)) return false;
  if (node.kind === 'object' && !node.value) becomeBlank(node);
  const unused = new Set(node.children);
  const children = keyedControlsOf(node).flatMap(([key, control]) => {
    const child = nodeOf(control);
    if (!child) return node.form.backEnd.adopt?.(node, key, control) ?? [];
    unused.delete(child);
    const renamed = node.kind === 'object' && child.key !== key;
    if (child.attachedParent !== node || renamed) moveIn(node, key, child);
    else if (child.key !== key) renumberRow(node, key, child);
    return child;
  });
  for (const child of unused) if (child.parent === node) removeNode(child);
  node.structure.setChildren(node.kind === 'list' ? children : arrange(node, children));
  node.input.dropUncommitted();
  node.valueChanged();
  restartReactions(node);
  return true;
}

/**
 * `syncChildren` at every depth. Each control whose children had changed is queued to emit its new
 * value.
 */
export function syncSubtree(node: FormNode): void {
  if (syncChildren(node)) node.form.queue.add(node, 'value');
  for (const child of node.children) if (child.kind !== 'value') syncSubtree(child);
}

export function renumberRow(list: FormNode, index: PathSegment, row: FormNode): void {
  row.structure.moveTo(list, index);
  row.notify('position');
  row.form.backEnd.rowMoved?.(row.form);
}

/** Puts an object's children in its class's order, and notes the properties that have none. */
function arrange(node: FormNode, children: readonly FormNode[]): FormNode[] {
  if (node.entries) {
    // An entry keeps its position. An object lists keys such as "1" first, which would move an
    // entry while its key is typed.
    const present = new Set(children);
    return [...new Set([...node.children.filter((it) => present.has(it)), ...children])];
  }
  const byName = new Map(children.map((child) => [child.key, child]));
  const known = [...(node.structure.omitted ?? []), ...node.children.map(({ key }) => key)];
  node.structure.setOmitted(new Set(known.filter((name) => !byName.has(name))));
  const declared = node.classMetadata?.properties.flatMap(({ name }) => byName.get(name) ?? []);
  return [...new Set([...(declared ?? []), ...children])];
}

/** Gives an object that has no instance a blank of its class, whose controls are the app's to add. */
export function becomeBlank(node: FormNode, replaced?: FormNode): void {
  // A group that the app has put in place of another edits the same object.
  const inherited = replaced?.kind === 'object' ? replaced.value : undefined;
  const blank = isObject(inherited) ? inherited : construct(node.property?.fallbackType ?? Object);
  node.value = blank;
  node.classMetadata = describeInside(
    node.property,
    blank,
    node.context.services.config.conventions,
  );
  if (node.entries) return;
  node.structure.setOmitted(new Set(node.classMetadata.properties.map(({ name }) => name)));
}

/** Moves a node into a new place. It was removed earlier, or comes from another list or form. */
function moveIn(parent: FormNode, key: PathSegment, node: FormNode): void {
  const { structure } = node;
  const declared = propertyAt(parent, key, node.value);
  const name = String(key);
  if (node.parent !== parent) node.baseline.setPosition(undefined);
  const own = node.property && !structure.isAppMade ? { ...node.property, name } : undefined;
  const property = propertyFor(node.kind, declared ?? own ?? extraProperty(name, node.value));
  node.property = property;
  structure.setExtra(declared ? undefined : { initial: snapshotOf(node), property });
  structure.moveTo(parent, key);
  node.notify('position');
  parent.form.backEnd.moved?.(node);
  moveToForm(node, parent.form, { isRemoved: parent.isRemoved });
}

/** Stops a node's reactions and options, and takes it out of its form's queue. */
function stopWork(node: FormNode): void {
  node.validation.stopReactions();
  stopStrictOptions(node);
  node.form.signals.forget(node);
  node.form.queue.remove(node);
}

function moveToForm(top: FormNode, form: FormState, parent: { isRemoved: boolean }): void {
  const nodes = top.subtree();
  form.bound ||= top.form.bound;
  for (const node of nodes) {
    stopWork(node);
    node.form = form;
    node.structure.join(parent);
  }
  for (const node of nodes) {
    node.notify('metadata');
    node.invalidate();
    restartReactions(node);
  }
}

/**
 * Takes a node out of its form. The root of a form that was added to another becomes a root again.
 */
export function removeNode(removed: FormNode): void {
  const { ownForm } = removed;
  if (!ownForm) return markSubtreeRemoved(removed);
  removed.structure.detach();
  removed.property = undefined;
  ownForm.change(() => moveToForm(removed, ownForm, { isRemoved: false }));
}

function markSubtreeRemoved(node: FormNode): void {
  // A whole form inside a removed group keeps working as that form.
  if (node.ownForm) return;
  node.structure.markRemoved();
  node.validation.markStale();
  stopWork(node);
  // The control would otherwise stay pending for good, for a check that has stopped.
  if (stopChecks(node)) node.form.queue.add(node, 'status');
  node.children.forEach(markSubtreeRemoved);
}
