import { AbstractControl, FormArray, FormGroup } from '@angular/forms';
import { PathSegment, Property, sameValue } from 'ngx-model-forms/private';
import { showNullWhile, SILENTLY, storeDefaultValue, storeValue } from './angular-control';
import { release } from './membership';
import { restartReactions, stopReactions } from './model-rules';
import { ModelNode } from './node';
import { Plan, planFor, propertyFor } from './plan';
import { updateChecks } from './remote-check';
import { planDefault } from './reset-plan';
import { addModelValidators, isDynamic } from './validation';

/**
 * Makes controls hold a plan's content, and neither validates them nor emits. It keeps each control
 * whose name and kind stay the same. Its results say what there is to emit.
 *
 * - `load` and `reset` end all that was under way, and write every field.
 * - `set` writes every field, as Angular's `setValue` does.
 * - `edit` writes only the fields that differ.
 */
export class Filling {
  /** The fields that were written, with their values. */
  readonly written = new Map<ModelNode, unknown>();
  /** The groups and lists that gained a control. */
  readonly extended = new Set<ModelNode>();
  /** The extra controls that the plan has no value for. */
  readonly unplanned = new Set<ModelNode>();

  constructor(private readonly mode: 'load' | 'reset' | 'set' | 'edit') {}

  private get startsAfresh(): boolean {
    return this.mode === 'load' || this.mode === 'reset';
  }

  /** With `isBaseline`, the content becomes what `reset` returns to and `changes` compares with. */
  fill(node: ModelNode, plan: Plan, isBaseline = !!plan.isBaseline): void {
    setProperty(node, plan.property, plan.value);
    node.invalidate();
    if (isBaseline) {
      node.loaded = plan.value;
      if (node.kind === 'value' && !node.handMade) storeDefaultValue(node.control, plan.value);
    }
    if (this.startsAfresh) startAfresh(node);
    if (node.kind === 'value') this.write(node, plan.value);
    else this.fillChildren(node, plan, isBaseline);
  }

  /** Makes the node and the controls for a plan. The caller puts the control into its parent. */
  grow(parent: ModelNode, key: PathSegment, plan: Plan): ModelNode {
    const { form } = parent;
    const node = new ModelNode(form, parent, key, plan.property, plan.value);
    if (parent.released) node.released = true;
    node.control = form.services.createControl(node);
    node.control.setParent(parent.control as FormGroup);
    // Angular would enable a disabled group that gains an enabled control.
    if (parent.isLocked) node.control.disable(SILENTLY);
    addModelValidators(node);
    if (node.kind !== 'value') this.fill(node, plan, true);
    else if (isDynamic(node)) node.invalidate();
    return node;
  }

  private write(node: ModelNode, value: unknown): void {
    if (node.property?.derived) return;
    if (this.mode === 'edit' && sameValue(value, node.value)) return;
    this.written.set(node, value ?? null);
    storeValue(node.control, value ?? null);
    const isNew = !Object.is(value ?? null, node.value ?? null);
    node.value = value;
    if (isNew) node.valueChanged();
    else node.contentChanged();
  }

  private fillChildren(node: ModelNode, plan: Plan, isBaseline: boolean): void {
    stopReactions(node);
    node.endInput();
    node.value = plan.value;
    node.description = plan.description;
    if (this.mode === 'load' || !plan.value) node.omitted &&= undefined;
    if (node.kind === 'object' && !plan.value) showNullWhile(node.control, () => !node.value);

    const unused = new Set(node.children);
    const children: ModelNode[] = [];
    plan.children?.forEach((childPlan, index) => {
      const key = node.kind === 'list' ? index : (childPlan.property as Property).name;
      if (node.omitted?.has(key as string)) return;
      let child = unused.size ? node.child(key) : undefined;
      if (child && canHold(child, childPlan)) {
        unused.delete(child);
        this.fill(child, childPlan, isBaseline || childPlan.isBaseline);
      } else {
        child = this.grow(node, key, childPlan);
        this.extended.add(node);
      }
      if (isBaseline && node.kind === 'list') child.loadedAt = index;
      children.push(child);
    });
    const planned = new Set(unused.size ? children.map(({ key }) => key) : []);
    for (const child of unused) {
      if (child.extra && plan.value && !planned.has(child.key)) {
        children.push(this.keepExtra(child));
      } else {
        release(child);
      }
    }
    setChildren(node, children);
    node.valueChanged();
    restartReactions(node);
  }

  /** An extra control stays, but what was entered in it does not pass to another record. */
  private keepExtra(node: ModelNode): ModelNode {
    this.unplanned.add(node);
    if (node.property !== node.extra?.property) {
      setProperty(node, node.extra?.property, node.value);
      node.invalidate();
    }
    if (this.mode === 'reset') this.fill(node, planDefault(node));
    if (this.mode === 'load') {
      this.fill(node, planFor(node, node.home ? node.loaded : node.extra?.initial));
    }
    return node;
  }
}

/** An app's `FormControl` holds a value of any kind whole. Only our own groups can be null. */
function canHold(node: ModelNode, { property, value }: Plan): boolean {
  if (node.handMade && node.kind === 'value') return true;
  if (node.handMade && node.kind === 'object' && !value) return false;
  return node.kind === property?.kind;
}

function startAfresh(node: ModelNode): void {
  node.endInput();
  node.server &&= undefined;
  node.placed &&= undefined;
  node.submitted &&= undefined;
  if (node.checks) updateChecks(node);
}

function setProperty(node: ModelNode, planned: Property | undefined, value: unknown): void {
  const old = node.property;
  if (!planned || planned === old) return;
  const next = propertyFor(node.kind, planned);
  // Null says nothing about a field, so what an earlier value showed still holds.
  const inferred = value == null && !next.typedBy && old?.typedBy === 'value';
  node.property = inferred ? { ...next, dataType: old.dataType, typedBy: 'value' } : next;
  addModelValidators(node);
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
