import {
  classOf,
  Description,
  isObject,
  joinPath,
  ModelClass,
  PathSegment,
  placeOf,
  Property,
} from 'ngx-model-forms/private';
import {
  Dependency,
  Dependent,
  FieldNode,
  foreignControlError,
  isTracking,
  NODE,
  UserInput,
} from 'ngx-model-forms/private/core';
import { Baseline } from './baseline';
import type { FormState } from './form-state';
import { childControl, NodeControl } from './node-control';
import { Fallible } from './queue';
import { ServerErrorState } from './server-error-state';
import { Structure } from './structure';
import { ValidationState } from './validation-state';

/**
 * What can be tracked of a node. Each topic is one `Dependency`.
 *
 * - `value`: a field's value, an object's instance or a list's rows.
 * - `deep`: any value at or below the node.
 * - `state`: anything that a view or `issues()` shows, at or below the node.
 * - `metadata`: the node's property.
 * - `position`: a row's index.
 * - `enabled`: whether the control is enabled.
 */
export type Topic = 'value' | 'deep' | 'state' | 'metadata' | 'position' | 'enabled';

/** Keeps the value that callbacks get for an object or a collection. See `values/live-value.ts`. */
export interface LiveValueCache extends Dependent, Dependency {
  current: unknown;
}

interface NodeOptions<C extends NodeControl> {
  readonly form: FormState<C>;
  readonly parent?: FormNode<C>;
  readonly key?: PathSegment;
  readonly property?: Property;
  readonly value?: unknown;
  readonly kind?: Property['kind'];
}

/**
 * What the library knows about one control: its value and its metadata, and a part for each other
 * concern. A part is read-only from outside, so only its own methods change it.
 */
export class FormNode<C extends NodeControl = NodeControl> implements Fallible {
  readonly structure: Readonly<Structure<C>>;
  readonly baseline: Readonly<Baseline>;
  readonly validation: Readonly<ValidationState> = new ValidationState();
  readonly input: Readonly<UserInput> = new UserInput();
  readonly serverErrors: Readonly<ServerErrorState> = new ServerErrorState();

  readonly kind: Property['kind'];
  control!: C;
  form: FormState<C>;
  /**
   * Set on a node that was made as a form's root: that form, also while the root has been added to
   * another.
   */
  ownForm?: FormState<C>;
  property: Property | undefined;
  /** The metadata of an object's own properties. */
  classMetadata?: Description;
  /** A field's value, or the object or list that the controls were last filled from. */
  value: unknown;
  /** What gives `value` to callbacks, once one has asked for it. */
  live?: LiveValueCache;
  /** How many of the control's own methods are running. */
  runningCalls = 0;
  /** Whether `disable` was called here. Angular also disables a parent of disabled controls. */
  disabledDirectly = false;
  dependencies?: Dependency[];
  followed?: number;
  threw?: boolean;
  private ownFieldNode?: FieldNode;
  private topics?: Partial<Record<Topic, Dependency>>;

  constructor({ form, parent, key = '', property, value, kind }: NodeOptions<C>) {
    this.structure = new Structure(parent, key);
    this.baseline = new Baseline(value);
    this.kind = kind ?? property?.kind ?? 'object';
    this.form = form;
    this.property = property;
    this.value = value;
  }

  /** The node as views, and the code that both back ends share, know it. */
  get fieldNode(): FieldNode {
    return (this.ownFieldNode ??= this.form.backEnd.createFieldNode(this));
  }

  get parent(): FormNode<C> | undefined {
    return this.structure.parent;
  }

  get key(): PathSegment {
    return this.structure.key;
  }

  get children(): readonly FormNode<C>[] {
    return this.structure.children;
  }

  get isRemoved(): boolean {
    return this.structure.isRemoved;
  }

  /** The parent, unless the node has been removed from it. */
  get attachedParent(): FormNode<C> | undefined {
    const { parent, isRemoved } = this.structure;
    return isRemoved && !parent?.isRemoved ? undefined : parent;
  }

  /** On a dictionary: its values, described as a list. */
  get entries(): Property | undefined {
    return this.kind === 'object' ? this.property?.entries : undefined;
  }

  /** Whether it is a list or a dictionary, whose children are items and not properties. */
  get isCollection(): boolean {
    return this.kind === 'list' || !!this.entries;
  }

  /** The object that has this property, or has the collection that this is an item of. */
  get enclosingObject(): FormNode<C> | undefined {
    return this.parent?.isCollection ? this.parent.enclosingObject : this.parent;
  }

  /** The form whose scenario and injector apply. A form added as an extra control keeps its own. */
  get context(): FormState<C> {
    const { parent, extra } = this.structure;
    if (!parent) return this.form;
    return this.ownForm && (extra || parent.structure.extra) ? this.ownForm : parent.context;
  }

  /** The class of the value, where it is an object. */
  get type(): ModelClass | undefined {
    return isObject(this.value) ? classOf(this.value) : undefined;
  }

  /** Whether `disable` was called on the control or above it, and the control is still disabled. */
  get isLocked(): boolean {
    return this.disabledDirectly && this.control.disabled;
  }

  child(key: PropertyKey): FormNode<C> | undefined {
    return nodeOf(childControl(this.control, key));
  }

  /** The node and its ancestors, the node first. */
  withAncestors(): FormNode<C>[] {
    return this.parent ? [this, ...this.parent.withAncestors()] : [this];
  }

  /** The node and all below it, parents first. */
  subtree(nodes: FormNode<C>[] = []): FormNode<C>[] {
    nodes.push(this);
    for (const child of this.children) child.subtree(nodes);
    return nodes;
  }

  path(from?: FormNode<C>): PathSegment[] {
    if (this.parent?.kind === 'list') this.track('position');
    return this.parent && this !== from ? [...this.parent.path(from), this.key] : [];
  }

  /** The root class and the path, for a message. */
  place(): string {
    return placeOf(this.form.root.type ?? Object, joinPath(this.path()));
  }

  /** Makes the running view, signal or rule follow a topic. */
  track(topic: Topic): void {
    if (!isTracking()) return;
    this.topics ??= {};
    this.topics[topic] ??= new Dependency();
    this.topics[topic].track();
  }

  notify(topic: Topic): void {
    this.topics?.[topic]?.notify();
    if (topic === 'state' || topic === 'deep') this.attachedParent?.notify(topic);
  }

  /** Has the node's own rules run again before the change under way ends. */
  invalidate(): void {
    this.validation.markStale();
    this.form.queue.add(this, 'verdict');
  }

  /**
   * Notifies the readers of the value, and drops the server's errors, which were about the old
   * value.
   */
  valueChanged(): void {
    this.contentChanged();
    this.dropServerErrors(this.form.revision);
  }

  /** Notifies the readers of the value, which may be the same object with another content. */
  contentChanged(): void {
    this.form.revision++;
    this.notify('value');
    this.notify('deep');
    for (let list = this.attachedParent; list?.isCollection; list = list.attachedParent)
      list.notify('value');
  }

  private dropServerErrors(revision: number): void {
    if (this.serverErrors.findings.length) this.form.queue.add(this, 'verdict');
    this.serverErrors.valueChangedAt(revision);
    this.attachedParent?.dropServerErrors(revision);
  }
}

/** A control, which holds its node if it is a member of a model form. */
export type ControlWithNode<C extends NodeControl> = C & { [NODE]?: FormNode<C> };

export function nodeOf<C extends NodeControl>(
  control: C | null | undefined,
): FormNode<C> | undefined {
  const holder: ControlWithNode<C> | null | undefined = control;
  return holder?.[NODE];
}

/** The node of a `FieldNode`. What stands for the node's control in views leads back to it too. */
export function nodeBehind({ control }: FieldNode): FormNode {
  const node = nodeOf(control);
  if (!node) throw foreignControlError('A form', control);
  return node;
}

export function findNode<C extends NodeControl>(
  start: FormNode<C>,
  path: readonly PathSegment[],
  step = (node: FormNode<C>, key: PathSegment): FormNode<C> | undefined => node.child(key),
): FormNode<C> | undefined {
  let node: FormNode<C> | undefined = start;
  for (const key of path) node = node && step(node, key);
  return node;
}
