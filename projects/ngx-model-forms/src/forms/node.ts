import { AbstractControl, ValidationErrors, ValidatorFn } from '@angular/forms';
import { ModelClass, PropertyMetadata } from 'ngx-model-forms/model';
import {
  classOf,
  Description,
  Finding,
  joinPath,
  NO_FINDINGS,
  PathSegment,
  placeOf,
  Property,
  Values,
} from 'ngx-model-forms/private';
import { foreignControlError } from '../errors';
import { Dependent, Source } from './dependencies';
import { FormState } from './form-state';

/** A finding that belongs to an object but is about a path below it. */
export interface Placed {
  readonly finding: Finding;
  readonly owner: ModelNode;
  readonly path: readonly PathSegment[];
  /** The field that the path leads to, or the owner. */
  readonly subject: ModelNode;
  /** The control that carries the error, if any does. */
  readonly carrier?: ModelNode;
  /** The position of its model rule among the class's. */
  readonly rank?: number;
}

/** Work that reruns before validation when what it read changes, and ends with its node. */
export interface Reaction extends Dependent {
  run(): void;
  stop(): void;
}

/** The life of one `@Remote` rule on one field. */
export interface Check extends Dependent {
  readonly done: boolean;
  readonly finding?: Finding;
  /** Asks once the value has rested for the rule's `debounce`. */
  start(): void;
  /** Asks at once. */
  hurry(): void;
  /** Takes the question back. `start` asks it again. */
  stop(): void;
  /** Takes the question back, and ends as a check that got no answer. */
  abandon(): void;
}

/** What a user has entered and the control has not yet taken. */
export interface Draft {
  readonly value: unknown;
  readonly unreadable?: Finding;
}

/**
 * - `value`: a field's value, an object's instance or a list's rows.
 * - `deep`: any value at or below the node.
 * - `state`: anything that a view or `issues()` shows, at or below the node.
 * - `metadata`: the node's property.
 * - `position`: a row's index.
 */
export type Fact = 'value' | 'deep' | 'state' | 'metadata' | 'position';

export const NODE = Symbol();

/** What the library knows about one control. */
export class ModelNode implements Dependent {
  control!: AbstractControl;
  /** Stands for the model's rules among the control's validators. */
  validator!: ValidatorFn;
  children: readonly ModelNode[] = NO_CHILDREN;
  /** A field's value, or the object or list that the controls were last filled from. */
  value: unknown;
  /** What `reset` returns to and `changes` compares with. */
  loaded: unknown;
  /** Whether the node's own rules must run again. */
  stale = true;
  /** What the node's own rules found. */
  own = NO_FINDINGS;
  /** Whether Angular called `validator` when it last validated the control. */
  rulesInForce = true;
  /** The errors that the library last gave the control. */
  errors: ValidationErrors | null = null;

  // A form may have thousands of nodes, so what few of them need is not allocated up front.
  declare description?: Description;
  declare sources?: Set<Source>;
  declare liveValue?: unknown;
  /** On the node of a form's root: that form, also while the root is a member of another. */
  declare home?: FormState;
  /** Whether the app made the control. */
  declare handMade?: boolean;
  /** Set where the control is for no property of the class: what it was added with. */
  declare extra?: { readonly initial: unknown; readonly property: Property };
  /** Properties whose controls the app has removed. */
  declare omitted?: Set<string>;
  /** What the extra controls held when this object was loaded. */
  declare loadedExtras?: Values;
  /** A row's position among the items that its list was loaded with. */
  declare loadedAt?: number;
  /** The form's revision when a value at or below the node last changed. */
  declare changedAt?: number;
  /** How many of the control's own methods are running. */
  declare calls?: number;
  /** Whether `disable` was called here. Angular also disables a parent of disabled controls. */
  declare locked?: boolean;
  /** Whether Angular has yet to validate what the control holds: see `onlySelf`. */
  declare outdated?: boolean;
  declare threw?: boolean;
  /** Set while `own` was found without the rules, as the app has removed them. */
  declare ownWithoutRules?: boolean;
  /** Set while the app has removed this object's model rules. */
  declare modelRulesRemoved?: boolean;
  /** Set by `removeValidators(Validators.required)`. */
  declare requiredRemoved?: boolean;
  /** `requiredRemoved` at the last update, as Angular applies a change of validators only then. */
  declare skipsRequired?: boolean;
  /** What `setErrors` added. They stay until Angular itself validates the control again. */
  declare manualErrors?: ValidationErrors;
  /** Whether a control of the app's was given `validator`. */
  declare hasRulesValidator?: boolean;
  /** Whether the control was given the asynchronous validator that stands for `@Remote` rules. */
  declare hasCheckValidator?: boolean;
  /** Whether Angular called that validator when it last validated the control. */
  declare checksInForce?: boolean;
  /** Set while Angular waits for the checks. Gives it their answer once all are done. */
  declare deliverAnswer?: () => void;
  /** Whether the coming answer of the asynchronous validators emits, where Angular cannot know. */
  declare answerEmits?: boolean;
  /** Set while a known answer is given. It is a part of the validation, which emits by itself. */
  declare answersAtOnce?: boolean;
  declare reactions?: readonly Reaction[];
  declare checks?: Map<object, Check>;
  /** Findings of this object's model rules, and server errors that fit no field. */
  declare placed?: readonly Placed[];
  /** Findings of model rules above that this control carries. */
  declare carried?: readonly Placed[];
  declare server?: readonly Finding[];
  declare draft?: Draft;
  declare unreadable?: Finding;
  /** The text as the user typed it, until code sets the value. */
  declare typed?: { readonly text: string; readonly locale: string };
  /** How often code has set the value. */
  declare writes?: number;
  /** Whether the user has left a field that `updateOn` keeps untouched until the submit. */
  declare visited?: boolean;
  declare submitted?: boolean;
  /** Whether the node, or one above it, has been removed from the form. */
  declare released?: boolean;
  /** The element of the editor that shows this node. */
  declare host?: HTMLElement;
  declare id?: string;
  declare label?: () => string | undefined;
  /** How many `<model-errors>` and `[modelDescription]` elements show this node. */
  declare parts?: Partial<Record<'errors' | 'description', number>>;
  /** The latest value that was not null, which tells a `Date` field from a text one. */
  declare sample?: unknown;
  declare private facts?: Partial<Record<Fact, Source>>;

  constructor(
    public form: FormState,
    public parent: ModelNode | undefined,
    public key: PathSegment,
    public property: Property | undefined,
    value: unknown,
    readonly kind: PropertyMetadata['kind'] = property?.kind ?? 'object',
  ) {
    this.value = this.loaded = value;
  }

  track(fact: Fact): void {
    ((this.facts ??= {})[fact] ??= new Source()).track();
  }

  notify(fact: Fact): void {
    this.facts?.[fact]?.notify();
    if (fact === 'state' || fact === 'deep') this.above?.notify(fact);
  }

  invalidate(): void {
    this.stale = true;
    this.form.enqueue(this, 'verdict');
  }

  /** Tells readers of the new value, and drops the server's word on the old one. */
  valueChanged(): void {
    this.contentChanged();
    this.dropServerErrors(this.form.revision);
  }

  /** Tells readers that what the value holds may have changed. */
  contentChanged(): void {
    const { above } = this;
    this.liveValue = undefined;
    this.form.revision++;
    this.notify('value');
    this.notify('deep');
    if (above?.kind === 'list') {
      above.liveValue = undefined;
      above.notify('value');
    }
  }

  private dropServerErrors(revision: number): void {
    this.changedAt = revision;
    if (this.server) this.form.enqueue(this, 'verdict');
    this.server &&= undefined;
    this.above?.dropServerErrors(revision);
  }

  /** Code has set the value, which ends whatever the user had half entered. */
  endInput(): void {
    this.draft &&= undefined;
    this.typed &&= undefined;
    this.unreadable &&= undefined;
    this.writes = (this.writes ?? 0) + 1;
  }

  /** The parent, unless the node has been removed from it. */
  get above(): ModelNode | undefined {
    return this.released && !this.parent?.released ? undefined : this.parent;
  }

  /** The form whose scenario and injector apply. A form added as an extra control keeps its own. */
  get context(): FormState {
    const { home, parent } = this;
    if (!parent) return this.form;
    return home && (this.extra || parent.extra) ? home : parent.context;
  }

  /** Whether `disable` was called on the control or above it, and still holds. */
  get isLocked(): boolean {
    return !!this.locked && this.control.disabled;
  }

  child(key: PropertyKey): ModelNode | undefined {
    return nodeOf((this.control as { controls?: Values }).controls?.[key as string]);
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

  /** The object that has this property, or has the list that this is an item of. */
  get owner(): ModelNode | undefined {
    return this.parent?.kind === 'list' ? this.parent.owner : this.parent;
  }

  /** The class of the value, where it is an object. */
  get type(): ModelClass | undefined {
    return this.value && typeof this.value === 'object' ? classOf(this.value) : undefined;
  }

  path(from?: ModelNode): PathSegment[] {
    if (this.parent?.kind === 'list') this.track('position');
    return this.parent && this !== from ? [...this.parent.path(from), this.key] : [];
  }

  /** The root class and the path, for a message. */
  place(): string {
    return placeOf(this.form.root.type ?? Object, joinPath(this.path()));
  }
}

const NO_CHILDREN: readonly ModelNode[] = [];

export function nodeOf(control: unknown): ModelNode | undefined {
  return (control as { [NODE]?: ModelNode } | undefined)?.[NODE];
}

/** For a control that an app hands to `user`, a directive. */
export function nodeFor(user: string, control: unknown): ModelNode {
  const node = nodeOf(control);
  if (!node) throw foreignControlError(user, control);
  return node;
}

/** For the library's own groups and arrays, which always have a node once they are in use. */
export function ownNode(control: AbstractControl): ModelNode {
  return nodeOf(control) as ModelNode;
}

export function findNode(
  start: ModelNode,
  path: readonly PathSegment[],
  step = (node: ModelNode, key: PathSegment): ModelNode | undefined => node.child(key),
): ModelNode | undefined {
  return path.reduce<ModelNode | undefined>((node, key) => node && step(node, key), start);
}
