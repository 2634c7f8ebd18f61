import { computed, Signal, untracked, ViewRef } from '@angular/core';
import { AbstractControl, FormControlStatus } from '@angular/forms';
import {
  ActiveRule,
  describeValueOrText,
  Description,
  ModelClass,
  PathSegment,
  Property,
} from 'ngx-model-forms/private';
import {
  EnteredValue,
  EnterOptions,
  FieldFinding,
  FieldNode,
  FormSetup,
  InnerForm,
  OptionsLoader,
  StructureEdit,
  UserInput,
  WaitingText,
} from 'ngx-model-forms/private/core';
import { convertToClass } from '../editing/change-type';
import { enter, leave, markSubmitted, setWaitingText } from '../editing/entering';
import { applyEdit } from '../editing/structure-edits';
import { FormNode, Topic } from '../tree/form-node';
import { NodeControl } from '../tree/node-control';
import { checksKeys } from '../validation/model-rules';
import { findingsBelow, NodeFinding, nodeFindingsAt } from '../validation/node-findings';
import { strictOptionsOf } from '../validation/strict-options';
import { inherits, inheritsExemption, modelOf } from '../values/callbacks';
import { itemSampleOfCollection } from '../values/items';
import { liveValueOf } from '../values/live-value';
import { snapshotOf } from '../values/snapshot';

export function fieldFindingOf({ node, finding, pathFinding }: NodeFinding): FieldFinding {
  const about = pathFinding && {
    base: pathFinding.base.fieldNode,
    path: pathFinding.path,
    subject: pathFinding.subject.fieldNode,
  };
  return { node: node.fieldNode, finding, about };
}

/**
 * What the `FieldNode` of each back end has in common. The form's own code reads a `FormNode` without
 * tracking. Each member here first tracks the topic that is notified when its answer changes.
 */
export abstract class FormFieldNode<C extends NodeControl> implements FieldNode {
  abstract readonly required: boolean;
  abstract readonly control: AbstractControl;
  readonly kind: Property['kind'];
  /** Kept, as in a list of nulls every row would otherwise search all the others. */
  private sampleOfItems?: Signal<unknown>;

  constructor(protected readonly node: FormNode<C>) {
    this.kind = node.kind;
  }

  get key(): PathSegment {
    return this.tracking(this.node.parent?.kind === 'list' ? 'position' : 'metadata').key;
  }

  get parent(): FieldNode | undefined {
    return this.node.parent?.fieldNode;
  }

  get root(): FieldNode {
    return this.tracking('metadata').form.root.fieldNode;
  }

  get children(): readonly FieldNode[] {
    return this.tracking('value').children.map(({ fieldNode }) => fieldNode);
  }

  get isRemoved(): boolean {
    return this.node.isRemoved;
  }

  get isExtra(): boolean {
    return !!this.tracking('metadata').structure.extra;
  }

  get isForm(): boolean {
    return !!this.node.ownForm;
  }

  get property(): Property {
    return this.tracking('metadata').property ?? describeValueOrText({});
  }

  get type(): ModelClass | undefined {
    return this.tracking('value').type;
  }

  get classMetadata(): Description | undefined {
    return this.tracking('value').classMetadata;
  }

  get scenario(): FieldNode['scenario'] {
    return this.tracking('state').context.scenario;
  }

  get rules(): readonly ActiveRule[] {
    const { property, validation } = this.tracking('state');
    const { rulesInForce, skipsRequired } = validation.validators;
    const rules = (rulesInForce && property?.rules) || [];
    return rules.filter(({ key }) => !skipsRequired || key !== 'required');
  }

  get value(): unknown {
    // Views of a field follow its state anyway, so its value needs no signal of its own.
    return this.tracking(this.kind === 'value' ? 'state' : 'value').value;
  }

  get loaded(): unknown {
    return this.node.baseline.value;
  }

  get liveValue(): unknown {
    return liveValueOf(this.node);
  }

  get model(): unknown {
    return modelOf(this.node);
  }

  get itemSample(): unknown {
    this.sampleOfItems ??= computed(() => itemSampleOfCollection(this.tracking('deep')));
    return this.sampleOfItems();
  }

  get status(): FormControlStatus {
    return this.tracking('state').control.status;
  }

  get locked(): boolean {
    return this.tracking('state').isLocked;
  }

  get hidden(): boolean {
    return inherits(this.trackingAncestors(), 'hidden');
  }

  get readOnly(): boolean {
    return inherits(this.trackingAncestors(), 'readOnly');
  }

  get exempt(): boolean {
    return inheritsExemption(this.trackingAncestors());
  }

  get touched(): boolean {
    return this.tracking('state').control.touched;
  }

  get dirty(): boolean {
    return this.tracking('state').control.dirty;
  }

  get checking(): boolean {
    const { kind, control, validation } = this.tracking('state');
    return control.pending && (kind === 'value' || validation.checks?.isEmpty === false);
  }

  get checksKeys(): boolean {
    return checksKeys(this.tracking('state'));
  }

  get input(): Readonly<UserInput> {
    return this.tracking('state').input;
  }

  get strictOptions(): OptionsLoader | undefined {
    return this.property.followsOptions ? untracked(() => strictOptionsOf(this.node)) : undefined;
  }

  get setup(): FormSetup {
    return this.node.form.services;
  }

  child(key: PathSegment): FieldNode | undefined {
    return this.tracking('value').child(key)?.fieldNode;
  }

  path(from?: FieldNode): PathSegment[] {
    return this.node.path(from instanceof FormFieldNode ? from.node : undefined);
  }

  place(): string {
    return this.node.place();
  }

  snapshot(): unknown {
    return snapshotOf(this.tracking('deep'));
  }

  convertTo(type: ModelClass): object {
    return convertToClass(this.node, type);
  }

  findings(depth: 'self' | 'items' | 'all'): FieldFinding[] {
    const node = this.tracking('state');
    if (depth === 'all') return findingsBelow(node).map(fieldFindingOf);
    const own = nodeFindingsAt(node).map(fieldFindingOf);
    if (depth === 'self' || node.kind !== 'list') return own;
    const items = node.children.filter(({ kind }) => kind === 'value');
    return [...own, ...items.flatMap(nodeFindingsAt).map(fieldFindingOf)];
  }

  enter(entered: EnteredValue, options?: EnterOptions): void {
    enter(this.node, entered, options);
  }

  leave(): void {
    leave(this.node);
  }

  setWaitingText(waiting: WaitingText | undefined): void {
    setWaitingText(this.node, waiting);
  }

  edit(edit: StructureEdit): void {
    applyEdit(this.node, edit);
  }

  setDirty(dirty: boolean): void {
    if (dirty) this.node.control.markAsDirty();
    else this.node.control.markAsPristine();
  }

  markSubmitted(): void {
    markSubmitted(this.node);
  }

  runInContext<T>(work: () => T): T {
    return this.node.context.runInContext(work);
  }

  batch(work: () => void): void {
    this.node.form.change(work);
  }

  revalidate(work?: () => void): void {
    const { node } = this;
    node.form.revalidate(() => {
      work?.();
      node.form.queue.add(node, 'status');
    });
  }

  followAppSignals(): void {
    this.node.form.followAppSignals();
  }

  abstract createForm(instance: object, onChange: () => void): InnerForm;

  abstract attach(view: ViewRef): () => void;

  protected tracking(topic: Topic): FormNode<C> {
    this.node.track(topic);
    return this.node;
  }

  /** A flag such as `hidden` is inherited, so it depends on the metadata of every level. */
  private trackingAncestors(): FormNode {
    for (let level = this.node; level.parent; level = level.parent) level.track('metadata');
    return this.node;
  }
}
