import type { AbstractControl } from '@angular/forms';
import type { ModelClass, PropertyMetadata } from 'ngx-model-forms/model';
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
} from '../engine';
import { foreignControlError } from '../errors';
import { Dependent, Source } from './dependencies';
import type { FormState } from './form-state';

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
  start(now?: boolean): void;
  stop(): void;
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
  readonly kind: PropertyMetadata['kind'];
  children: readonly ModelNode[] = NO_CHILDREN;
  /** A field's value, or the object or list that the controls were last filled from. */
  value: unknown;
  /** What `reset` returns to and `changes` compares with. */
  loaded: unknown;
  /** Whether the node's own rules must run again. */
  stale = true;
  /** What the node's own rules found. */
  own = NO_FINDINGS;
  /** Those, and all else that is wrong here. */
  findings = NO_FINDINGS;

  // A form may have thousands of nodes, so what few of them need is not allocated up front.
  declare description?: Description;
  declare sources?: Set<Source>;
  declare liveValue?: unknown;
  /** Set when Angular's own methods have added or removed controls. */
  declare restructured?: boolean;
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
  declare submitted?: boolean;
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
  ) {
    this.kind = property?.kind ?? 'object';
    this.value = this.loaded = value;
  }

  track(fact: Fact): void {
    ((this.facts ??= {})[fact] ??= new Source()).track();
  }

  notify(fact: Fact): void {
    this.facts?.[fact]?.notify();
    if (fact === 'state' || fact === 'deep') this.parent?.notify(fact);
  }

  invalidate(): void {
    this.stale = true;
    this.form.enqueue(this);
  }

  /** Tells readers of the new value, and drops the server's word on the old one. */
  valueChanged(): void {
    this.liveValue = undefined;
    this.form.revision++;
    this.notify('value');
    this.notify('deep');
    if (this.parent?.kind === 'list') {
      this.parent.liveValue = undefined;
      this.parent.notify('value');
    }
    for (const node of this.lineage()) {
      if (node.server) this.form.enqueue(node);
      node.server &&= undefined;
    }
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
