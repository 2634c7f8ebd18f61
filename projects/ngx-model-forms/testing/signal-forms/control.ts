import { untracked } from '@angular/core';
import { ValidatorFn } from '@angular/forms';
import { FieldTree } from '@angular/forms/signals';
import { ModelField } from 'ngx-model-forms';
import { applyPatch, construct, isPlain, ModelClass, patches } from 'ngx-model-forms/private';
import { FieldNode, issueOf } from 'ngx-model-forms/private/core';
import { changeType, hasChanges, nodeBehind } from 'ngx-model-forms/private/state';
import {
  fieldTreeOf,
  loadModel,
  modelChanges,
  serverErrors,
  submitModel,
} from 'ngx-model-forms/signals';
import { map } from 'rxjs';
import { SignalControl } from '../../signals/controls/signal-control';
import { Driver } from './driver';

const subtreeOf = (node: FieldNode): FieldNode[] => [node, ...node.children.flatMap(subtreeOf)];

/**
 * The members of a reactive control that the specs use, each done as an app on Signal Forms would do
 * it. So values and validity are read from Angular's field, and the model from the app's signal.
 * Only `issues`, `hasChanges` and `changeType` have no such way, and ask the form's state.
 */
class Control {
  constructor(
    private readonly node: FieldNode,
    readonly driver: Driver,
  ) {}

  get field(): FieldTree<unknown> {
    return fieldTreeOf({ control: this.node.control } as ModelField);
  }

  private get state() {
    return this.field();
  }

  private get children() {
    this.state.value();
    return this.node.children.map((child) => [child.key, controlFor(child, this.driver)] as const);
  }

  get controls() {
    const { kind } = this.node;
    if (kind === 'value') return undefined;
    return kind === 'list' ? this.rows() : Object.fromEntries(this.children);
  }

  get value(): unknown {
    return this.valueOf((child) => child.enabled || this.disabled, 'value');
  }

  get status() {
    if (this.state.disabled()) return 'DISABLED';
    // Angular drops the errors of a read-only field, which are those of its parent.
    if (this.state.readonly()) return this.node.status;
    if (this.state.invalid()) return 'INVALID';
    return this.state.pending() ? 'PENDING' : 'VALID';
  }

  get valid() {
    return this.status === 'VALID';
  }

  get invalid() {
    return this.status === 'INVALID';
  }

  get pending() {
    return this.status === 'PENDING';
  }

  get disabled() {
    return this.state.disabled();
  }

  get enabled() {
    return !this.disabled;
  }

  get touched() {
    return this.state.touched();
  }

  get untouched() {
    return !this.touched;
  }

  get dirty() {
    return this.state.dirty();
  }

  get pristine() {
    return !this.dirty;
  }

  get length() {
    return this.children.length;
  }

  get parent() {
    return this.node.parent ? controlFor(this.node.parent, this.driver) : null;
  }

  get updateOn() {
    return this.driver.updateOn;
  }

  get submitting() {
    return this.state.submitting;
  }

  get valueChanges() {
    return this.node.control.valueChanges.pipe(map(() => this.value));
  }

  addValidators(validators: ValidatorFn | ValidatorFn[]) {
    this.node.control.addValidators(validators);
    this.node.control.updateValueAndValidity();
  }

  getRawValue(): unknown {
    return this.valueOf(() => true, 'raw');
  }

  toModel() {
    this.state.value();
    return this.node.path().reduce((value, key) => value[key], this.driver.model());
  }

  model() {
    return this.toModel();
  }

  rows() {
    return this.children.map(([, row]) => row);
  }

  at(index: number) {
    return this.rows().at(index);
  }

  get(path: string | (string | number)[]) {
    this.state.value();
    const keys = typeof path === 'string' ? path.split('.') : path;
    const found = keys.reduce<FieldNode | undefined>((node, key) => node?.child(key), this.node);
    return found ? controlFor(found, this.driver) : null;
  }

  issues() {
    this.state.value();
    const wording = this.node.setup.config.wording();
    return this.node.findings('all').map((finding) => issueOf(finding, wording, this.node));
  }

  changes() {
    return modelChanges(this.field);
  }

  hasChanges() {
    this.state.value();
    this.node.findings('self');
    return this.node.runInContext(() => hasChanges(nodeBehind(this.node)));
  }

  setValue(value: unknown) {
    this.state.value.set(value ?? null);
  }

  patchValue(value: unknown) {
    const { node } = this;
    if (patches.has(Object(value)))
      return this.setValue(applyPatch(node.snapshot(), Object(value)));
    if (node.kind !== 'object' || !isPlain(value)) return this.setValue(value);
    if (!node.value) this.setValue(construct(node.property.fallbackType ?? Object));
    for (const [key, part] of Object.entries(value)) this.get([key])?.patchValue(part);
  }

  reset(value: unknown = this.node.loaded, { overwriteDefaultValue = false } = {}) {
    this.state.reset(value ?? null);
    if (overwriteDefaultValue) this.load(this.toModel());
  }

  load(instance: unknown) {
    loadModel(this.field, instance);
  }

  add(item: unknown, index = this.length) {
    this.editRows((rows) => rows.splice(index, 0, item));
  }

  removeAt(index: number) {
    this.editRows((rows) => rows.splice(index, 1));
  }

  move(from: number, to: number) {
    this.editRows((rows) => rows.splice(to, 0, ...rows.splice(from, 1)));
  }

  clear() {
    this.setValue([]);
  }

  changeType(type: ModelClass) {
    changeType(nodeBehind(this.node), type);
  }

  setScenario(name: string | null) {
    this.driver.scenario.set(name);
    this.refresh();
  }

  setServerErrors(body: unknown) {
    serverErrors(this.field, body);
  }

  submit(action: (model: unknown) => unknown) {
    return submitModel(this.field, action);
  }

  markAsTouched() {
    this.state.markAsTouched({ skipDescendants: true });
    this.refresh();
  }

  markAllAsTouched() {
    this.state.markAsTouched();
    this.refresh();
  }

  markAllAsDirty() {
    for (const node of subtreeOf(this.node)) controlFor(node, this.driver).field().markAsDirty();
    this.refresh();
  }

  markAsUntouched() {
    nodeBehind(this.node).control.markAsUntouched();
  }

  disable() {
    this.driver.disabled.update((nodes) => new Set([...nodes, this.node]));
    this.refresh();
  }

  /** In Signal Forms a field in a disabled one cannot be enabled. */
  enable() {
    const below = new Set(untracked(() => subtreeOf(this.node)));
    this.driver.disabled.update((nodes) => new Set([...nodes].filter((it) => !below.has(it))));
    this.refresh();
  }

  /** A spec reads the result of a call at once, where an app's page would wait for an effect. */
  private refresh() {
    (nodeBehind(this.node).control as SignalControl).form.link?.refresh();
  }

  private editRows(edit: (rows: unknown[]) => unknown) {
    const rows = [...((this.state.value() as unknown[] | null) ?? [])];
    edit(rows);
    this.setValue(rows);
  }

  private valueOf(counts: (child: Control) => boolean, kind: 'value' | 'raw'): unknown {
    const held = this.state.value();
    if (this.node.kind === 'value')
      return this.node.property.derived ? held : (this.toModel() ?? null);
    const entries = this.children
      .filter(([, child]) => counts(child))
      .map(([key, child]) => [key, kind === 'raw' ? child.getRawValue() : child.value]);
    if (this.node.kind === 'list') return entries.map(([, value]) => value);
    return held && Object.fromEntries(entries);
  }
}

const controls = new WeakMap<FieldNode, unknown>();

/**
 * A node's `Control`. It is also callable as Angular's field is, so a host binds it as a `FieldTree`.
 * What `Control` lacks, such as `errors`, is that of `ModelField.control`.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a spec knows it by the type of a reactive control
export function controlFor(node: FieldNode, driver: Driver): any {
  if (!controls.has(node)) {
    const control = new Control(node, driver);
    const get = (_: unknown, key: string | symbol) => {
      const holder = key in control ? control : node.control;
      const member = holder[key];
      const isMethod = typeof member === 'function' && key !== 'field' && key !== 'parent';
      return isMethod ? member.bind(holder) : member;
    };
    controls.set(node, new Proxy(() => control.field(), { get }));
  }
  return controls.get(node);
}
