import { AbstractControl } from '@angular/forms';
import {
  accessorsOf,
  classOf,
  Description,
  isObject,
  joinPath,
  ModelClass,
  PathSegment,
  placeOf,
  Property,
} from 'ngx-model-forms/private';
import { foreignControlError } from '../errors';
import { UserInput } from '../input/user-input';
import { ServerErrors } from '../server-errors/server-errors';
import { ValidationState } from '../validation/validation-state';
import { Baseline } from '../values/baseline';
import { childControl } from './angular-control';
import { Dependent, Source } from './dependencies';
import { FormState } from './form-state';
import { Structure } from './structure';

/** What the nodes of one form share. */
export type Form = FormState<ModelNode>;

/**
 * - `value`: a field's value, an object's instance or a list's rows.
 * - `deep`: any value at or below the node.
 * - `state`: anything that a view or `issues()` shows, at or below the node.
 * - `metadata`: the node's property.
 * - `position`: a row's index.
 * - `enabled`: whether the control is enabled.
 */
export type Fact = 'value' | 'deep' | 'state' | 'metadata' | 'position' | 'enabled';

interface NodeOptions {
  readonly form: Form;
  readonly parent?: ModelNode;
  readonly key?: PathSegment;
  readonly property?: Property;
  readonly value?: unknown;
  readonly kind?: Property['kind'];
}

/**
 * What the library knows about one control: its value and its metadata, and a part for each other
 * concern. A part is read-only from outside, so only its own methods change it.
 */
export class ModelNode implements Dependent {
  readonly structure: Readonly<Structure<ModelNode>>;
  readonly baseline: Readonly<Baseline>;
  readonly validation: Readonly<ValidationState<ModelNode>> = new ValidationState();
  readonly input: Readonly<UserInput> = new UserInput();
  readonly serverErrors: Readonly<ServerErrors<ModelNode>> = new ServerErrors();

  readonly kind: Property['kind'];
  control!: AbstractControl;
  form: Form;
  /** On the node of a form's root: that form, also while the root is a member of another. */
  home?: Form;
  property: Property | undefined;
  /** The metadata of an object's own properties. */
  description?: Description;
  /** A field's value, or the object or list that the controls were last filled from. */
  value: unknown;
  /** `value` as callbacks get it, kept until the content changes. */
  liveValue: unknown;
  /** The latest value that was not null, and the object or list that the field was in then. */
  sample?: { readonly value: unknown; readonly holder: unknown };
  /** How many of the control's own methods are running. */
  runningCalls = 0;
  /** Whether `disable` was called here. Angular also disables a parent of disabled controls. */
  disabledDirectly = false;
  sources?: Set<Source>;
  threw?: boolean;
  private facts?: Partial<Record<Fact, Source>>;

  constructor({ form, parent, key = '', property, value, kind }: NodeOptions) {
    this.structure = new Structure(parent, key);
    this.baseline = new Baseline(value);
    this.kind = kind ?? property?.kind ?? 'object';
    this.form = form;
    this.property = property;
    this.value = value;
  }

  get parent(): ModelNode | undefined {
    return this.structure.parent;
  }

  get key(): PathSegment {
    return this.structure.key;
  }

  get children(): readonly ModelNode[] {
    return this.structure.children;
  }

  get released(): boolean {
    return this.structure.released;
  }

  /** The parent, unless the node has been removed from it. */
  get above(): ModelNode | undefined {
    const { parent, released } = this.structure;
    return released && !parent?.released ? undefined : parent;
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
  get owner(): ModelNode | undefined {
    return this.parent?.isCollection ? this.parent.owner : this.parent;
  }

  /** The form whose scenario and injector apply. A form added as an extra control keeps its own. */
  get context(): Form {
    const { parent, extra } = this.structure;
    if (!parent) return this.form;
    return this.home && (extra || parent.structure.extra) ? this.home : parent.context;
  }

  /** The class of the value, where it is an object. */
  get type(): ModelClass | undefined {
    return isObject(this.value) ? classOf(this.value) : undefined;
  }

  /** Whether `disable` was called on the control or above it, and still holds. */
  get isLocked(): boolean {
    return this.disabledDirectly && this.control.disabled;
  }

  child(key: PropertyKey): ModelNode | undefined {
    return nodeOf(childControl(this.control, key));
  }

  /** The node and its ancestors, the node first. */
  lineage(): ModelNode[] {
    return this.parent ? [this, ...this.parent.lineage()] : [this];
  }

  /** The node and all below it, parents first. */
  subtree(nodes: ModelNode[] = []): ModelNode[] {
    nodes.push(this);
    for (const child of this.children) child.subtree(nodes);
    return nodes;
  }

  path(from?: ModelNode): PathSegment[] {
    if (this.parent?.kind === 'list') this.track('position');
    return this.parent && this !== from ? [...this.parent.path(from), this.key] : [];
  }

  /** The root class and the path, for a message. */
  place(): string {
    return placeOf(this.form.root.type ?? Object, joinPath(this.path()));
  }

  /** Makes the running view, signal or rule follow a fact. */
  track(fact: Fact): void {
    this.facts ??= {};
    this.facts[fact] ??= new Source();
    this.facts[fact].track();
  }

  notify(fact: Fact): void {
    this.facts?.[fact]?.notify();
    if (fact === 'state' || fact === 'deep') this.above?.notify(fact);
  }

  /** Has the node's own rules run again before the change under way ends. */
  invalidate(): void {
    this.validation.markStale();
    this.form.queue.add(this, 'verdict');
  }

  /** Tells readers of the new value, and drops the server's word on the old one. */
  valueChanged(): void {
    this.contentChanged();
    this.dropServerErrors(this.form.revision);
  }

  /** Tells readers that what the value holds may have changed. */
  contentChanged(): void {
    this.dropLiveValue();
    this.form.revision++;
    this.notify('value');
    this.notify('deep');
    for (let list = this.above; list?.isCollection; list = list.above) list.notify('value');
  }

  /** Has the next callback get a new live value, also of each collection or accessor that holds this. */
  dropLiveValue(): void {
    const { above, key } = this;
    this.liveValue = undefined;
    const isHeld = above?.isCollection || accessorsOf(above?.type ?? Object).has(String(key));
    if (isHeld) above?.dropLiveValue();
  }

  private dropServerErrors(revision: number): void {
    if (this.serverErrors.findings.length) this.form.queue.add(this, 'verdict');
    this.serverErrors.valueChangedAt(revision);
    this.above?.dropServerErrors(revision);
  }
}

export const NODE = Symbol();

/** A control, which holds its node if it is a member of a model form. */
export type TiedControl = AbstractControl & { [NODE]?: ModelNode };

export function nodeOf(control: TiedControl | null | undefined): ModelNode | undefined {
  return control?.[NODE];
}

/** For a control that an app hands to `user`, such as a directive. */
export function nodeFor(user: string, control: AbstractControl | null | undefined): ModelNode {
  const node = nodeOf(control);
  if (!node) throw foreignControlError(user, control);
  return node;
}

/** For the methods of the library's own controls, which have a node once they are in use. */
export function ownNode(control: AbstractControl): ModelNode {
  return nodeFor('This method', control);
}

type Step = (node: ModelNode, key: PathSegment) => ModelNode | undefined;

export function findNode(
  start: ModelNode,
  path: readonly PathSegment[],
  step: Step = (node, key) => node.child(key),
): ModelNode | undefined {
  let node: ModelNode | undefined = start;
  for (const key of path) node = node && step(node, key);
  return node;
}
