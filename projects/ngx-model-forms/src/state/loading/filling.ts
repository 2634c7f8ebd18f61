import {
  defaultsOf,
  ModelClass,
  PathSegment,
  Property,
  sameData,
  sameItems,
} from 'ngx-model-forms/private';
import { meansTheSame, readsTextAlike } from 'ngx-model-forms/private/core';
import { removeNode, renumberRow } from '../membership/membership';
import { propertyFor } from '../membership/metadata';
import { FormNode } from '../tree/form-node';
import { asList, putControls, SILENTLY, storeValue } from '../tree/node-control';
import { asBaseline, keyIn, Plan } from '../tree/plan';
import { restartReactions } from '../validation/model-rules';
import { isDynamic } from '../validation/own-rules';
import { stopChecks } from '../validation/remote-check';
import { planFor } from './planning';

/**
 * - `load` and `reset` end all that was under way, and write every field.
 * - `set` writes every field, as Angular's `setValue` does.
 * - `edit` writes only the fields that differ.
 * - `merge` does that too, and leaves what the user has half entered in a list or as an entry's key.
 */
export type FillMode = 'load' | 'reset' | 'set' | 'edit' | 'merge';

/**
 * One pass that writes a plan's values into controls, and neither validates them nor emits. It
 * keeps each control whose name and kind stay the same. Its fields then say what there is to emit.
 */
export class Filling {
  /** The fields that were written, with their values. */
  readonly written = new Map<FormNode, unknown>();
  /** The groups and lists that gained a control. */
  readonly extended = new Set<FormNode>();
  /** The extra controls that the plan has no value for. */
  readonly unplanned = new Set<FormNode>();

  constructor(private readonly mode: FillMode) {}

  fill(node: FormNode, plan: Plan): void {
    setProperty(node, plan.property, plan.value);
    node.invalidate();
    if (plan.isBaseline) setBaseline(node, plan.value);
    if (this.mode === 'load') node.baseline.replaceOrigin();
    if (this.mode === 'load' || this.mode === 'reset') startAfresh(node);
    if (node.kind === 'value') this.write(node, plan.value);
    else this.fillParent(node, plan);
  }

  /** Makes the node and the controls for a plan. The caller puts the control into its parent. */
  createChild(parent: FormNode, key: PathSegment, plan: Plan): FormNode {
    const { form } = parent;
    const node = new FormNode({ form, parent, key, property: plan.property, value: plan.value });
    node.structure.join(parent);
    form.backEnd.addControl(node);
    if (node.kind !== 'value') this.fill(node, asBaseline(plan));
    else if (isDynamic(node)) node.invalidate();
    return node;
  }

  private write(node: FormNode, value: unknown): void {
    if (node.property?.derived) return;
    const keepsSame = this.mode === 'edit' || this.mode === 'merge';
    if (keepsSame && sameData(node.property, value, node.value)) return;
    this.written.set(node, value ?? null);
    storeValue(node.control, value ?? null);
    const isNew = !Object.is(value ?? null, node.value ?? null);
    node.value = value;
    if (isNew) node.valueChanged();
    else node.contentChanged();
  }

  private fillParent(node: FormNode, plan: Plan): void {
    node.validation.stopReactions();
    if (this.mode === 'edit') node.input.dropUncommitted();
    else if (this.mode !== 'merge') node.input.overwrite();
    const oldType = node.type;
    node.value = plan.value;
    node.classMetadata = plan.classMetadata;
    if (this.mode === 'load' || !plan.value) node.structure.setOmitted(undefined);
    if (node.kind === 'object' && !plan.value) node.form.backEnd.becameNull?.(node);

    const unused = new Set(node.children);
    const children = this.fillChildren(node, plan, unused, oldType);
    const planned = new Set(unused.size ? children.map(({ key }) => key) : []);
    for (const child of unused) {
      const stays = child.structure.extra && plan.value && !planned.has(child.key);
      if (stays) children.push(this.keepExtra(child));
      else removeNode(child);
    }
    setChildren(node, children);
    node.valueChanged();
    restartReactions(node);
  }

  /** Gives each planned child a control, and takes those that it reuses out of `unused`. */
  private fillChildren(
    node: FormNode,
    plan: Plan,
    unused: Set<FormNode>,
    oldType: ModelClass | undefined,
  ): FormNode[] {
    const children: FormNode[] = [];
    plan.children?.forEach((childPlan, index) => {
      const key = keyIn(node, childPlan, index);
      if (node.structure.omits(key)) return;
      const { reuses = unused.size ? node.child(key) : null } = childPlan;
      let child = reuses;
      if (child && unused.has(child) && canHold(child, childPlan)) {
        unused.delete(child);
        if (child.key !== key) renumberRow(node, key, child);
        if (child.input.typedKey && this.mode !== 'merge') forgetTypedKey(child);
        const isRedefined = !keepsMeaning(child, oldType, node.type);
        if (isRedefined) forgetMeaning(child);
        this.fill(child, plan.isBaseline || isRedefined ? asBaseline(childPlan) : childPlan);
      } else {
        child = this.createChild(node, key, childPlan);
        this.extended.add(node);
      }
      if (plan.isBaseline && node.kind === 'list') child.baseline.setPosition(index);
      children.push(child);
    });
    return children;
  }

  /** An extra control stays, but what was entered in it does not pass to another record. */
  private keepExtra(node: FormNode): FormNode {
    const { extra } = node.structure;
    this.unplanned.add(node);
    if (node.property !== extra?.property) {
      setProperty(node, extra?.property, node.value);
      node.invalidate();
    }
    const byDefault = this.mode === 'reset' && node.form.backEnd.planDefault?.(node);
    if (byDefault) this.fill(node, byDefault);
    if (this.mode === 'load') {
      this.fill(node, planFor(node, node.ownForm ? node.baseline.value : extra?.initial));
    }
    return node;
  }
}

/**
 * Whether a node's control can be reused for a plan. An app's own `FormControl` holds a value of
 * any kind whole, and an app's own group cannot be null.
 */
function canHold({ kind, structure }: FormNode, { property, value }: Plan): boolean {
  if (structure.isAppMade && kind === 'value') return true;
  if (structure.isAppMade && kind === 'object' && !value) return false;
  return kind === property?.kind;
}

/** Whether all that a reused control has held still means the same in its object's new class. */
function keepsMeaning(node: FormNode, from?: ModelClass, to?: ModelClass): boolean {
  if (!from || !to || from === to || node.structure.isAppMade) return true;
  const { conventions } = node.context.services.config;
  const blanks = { from: defaultsOf(from), to: defaultsOf(to), conventions };
  const values = [node.value, node.baseline.value, node.input.sample?.value ?? node.value];
  return values.every((value) => meansTheSame(value, String(node.key), blanks));
}

/** Makes a control as good as new, so that nothing is inferred from what it held. */
function forgetMeaning(top: FormNode): void {
  for (const node of top.subtree()) {
    startAfresh(node);
    node.property = undefined;
    node.input.setSample(undefined);
  }
  top.control.markAsPristine(SILENTLY);
  top.control.markAsUntouched(SILENTLY);
}

export function setBaseline(node: FormNode, value: unknown): void {
  node.baseline.set(value);
  node.form.backEnd.baselineChanged?.(node);
}

/** Drops the key that the user has typed for an entry, as code has now given the entry its key. */
function forgetTypedKey(entry: FormNode): void {
  entry.input.typeKey(undefined);
  entry.notify('state');
}

export function startAfresh(node: FormNode): void {
  node.input.startAfresh();
  node.serverErrors.dropFindings();
  node.serverErrors.dropGeneral();
  stopChecks(node);
}

function setProperty(node: FormNode, planned: Property | undefined, value: unknown): void {
  const old = node.property;
  if (!planned || planned === old) return;
  const next = propertyFor(node.kind, planned);
  // Null does not show a field's data type, so the type that an earlier value showed is kept.
  const inferred = value == null && !next.typedBy && old?.typedBy === 'value';
  node.property = inferred ? { ...next, dataType: old.dataType, typedBy: 'value' } : next;
  if (node.input.waiting && old && !readsTextAlike(old, node.property)) {
    node.input.wait(undefined);
    node.notify('state');
  }
  node.form.backEnd.propertyChanged?.(node);
  node.notify('metadata');
}

// It writes `controls` directly, as Angular's own methods would validate the parent for each child.
function setChildren(node: FormNode, children: readonly FormNode[]): void {
  const old = node.children;
  if (node.kind === 'list') {
    const { controls } = asList(node.control);
    controls.length = children.length;
    children.forEach((child, index) => (controls[index] = child.control));
  } else if (!sameItems(children, old)) {
    putControls(
      node.control,
      children.map(({ key, control }) => [key, control]),
    );
  }
  node.structure.setChildren(children);
}
