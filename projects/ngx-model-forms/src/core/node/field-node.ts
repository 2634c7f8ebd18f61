import { Signal, ViewRef } from '@angular/core';
import { AbstractControl, FormControlStatus } from '@angular/forms';
import {
  ActiveRule,
  Description,
  Finding,
  ModelClass,
  OptionList,
  PathSegment,
  Property,
} from 'ngx-model-forms/private';
import { FormSetup } from '../config/form-setup';
import { EnteredValue, EnterOptions, UserInput, WaitingText } from './user-input';

/**
 * One field, object or list of a form, as views know it. This is the whole contract between views and
 * a form's back end, which implements it. A node keeps its identity for as long as its control does.
 * Reading a member is tracked, so a view or a `computed` follows it, unless its comment says otherwise.
 */
export interface FieldNode {
  // Where the node stands

  readonly kind: Property['kind'];
  /** A property's name, a row's index or an entry's key. */
  readonly key: PathSegment;
  /** Not tracked, as it is read very often. Readers of `property` run again when the node is moved. */
  readonly parent: FieldNode | undefined;
  /** The top of the form. It changes when the node is moved into another form. */
  readonly root: FieldNode;
  readonly children: readonly FieldNode[];
  /** Whether the node has been taken out of its form. Not tracked. */
  readonly isRemoved: boolean;
  /** Whether the app has added the node, and the class has no property for it. */
  readonly isExtra: boolean;
  /** Whether the node was made as the root of a form. It may since have been added to another. */
  readonly isForm: boolean;
  child(key: PathSegment): FieldNode | undefined;
  /** The keys from `from`, or else from the root, down to the node. */
  path(from?: FieldNode): PathSegment[];
  /** The root class and the path, for an error message. */
  place(): string;

  // What the model says

  /** The metadata of the node's property. A whole form has that of an object without annotations. */
  readonly property: Property;
  /** The class of `value`, where that is an object. */
  readonly type: ModelClass | undefined;
  /** For an object, the metadata of its class. */
  readonly classMetadata: Description | undefined;
  readonly scenario: string | null | undefined;
  /** The property's rules, without those that the app has switched off. */
  readonly rules: readonly ActiveRule[];

  // Values

  /** A field's value. For an object or a list it gives only the class, or null: see `snapshot`. */
  readonly value: unknown;
  /** The value that was last loaded. Not tracked. */
  readonly loaded: unknown;
  /** The value as an annotation's callback gets it: an object's properties are tracked when read. */
  readonly liveValue: unknown;
  /** The `model` of the node's callbacks: the live value of the object that has the property. */
  readonly model: unknown;
  /** For a list or a dictionary, an item that is not null, from now or else from the last load. */
  readonly itemSample: unknown;
  /** A copy of all that the node holds now. */
  snapshot(): unknown;
  /** An instance of another class, with those of the object's values that mean the same there. */
  convertTo(type: ModelClass): object;

  // State

  readonly status: FormControlStatus;
  /** Whether the node itself is disabled. A parent whose children are all disabled is not locked. */
  readonly locked: boolean;
  /** Whether `@Hidden` holds, here or above. */
  readonly hidden: boolean;
  /** Whether `@ReadOnly` holds, here or above. */
  readonly readOnly: boolean;
  /** Whether no rule runs on the node now, as on a hidden one. */
  readonly exempt: boolean;
  readonly required: boolean;
  readonly touched: boolean;
  readonly dirty: boolean;
  /** Whether the node waits for a check of its own, and not only for one of a child. */
  readonly checking: boolean;
  /** For a dictionary, whether a blank or repeated key blocks a submit now. */
  readonly checksKeys: boolean;
  readonly input: Readonly<UserInput>;
  /** For strict options, the loader that the node's rule uses too. */
  readonly strictOptions: OptionsLoader | undefined;
  /** What `ModelField.control` gives. Views use it only to hand it to the app's code. */
  readonly control: AbstractControl;
  /** What is wrong with the node itself, with a list's own items too, or at any depth. */
  findings(depth: 'self' | 'items' | 'all'): FieldFinding[];

  // What a user does

  /** Takes what the user has entered. The form's value follows when `updateOn` says. */
  enter(entered: EnteredValue, options?: EnterOptions): void;
  /** Says that the user has left the field. */
  leave(): void;
  /** Notes the text that waits in a search or tags box, or that none does. */
  setWaitingText(waiting: WaitingText | undefined): void;
  /** Changes an object, a list or a dictionary as the user, whatever `updateOn` says. */
  edit(edit: StructureEdit): void;
  setDirty(dirty: boolean): void;
  /** Says that a submit is being tried: each field below takes its input, and may show its errors. */
  markSubmitted(): void;

  // The node's form

  /** Not tracked. */
  readonly setup: FormSetup;
  /** Lets the annotations' callbacks that `work` calls use `inject()`, with the form's injector. */
  runInContext<T>(work: () => T): T;
  /** Runs `work` as one change, so that what it affects is validated once, at the end. */
  batch(work: () => void): void;
  /** Validates the node again, after `work` has changed its validators. */
  revalidate(work?: () => void): void;
  /** Runs again the form's rules that read a signal of the app's which has changed. For an effect. */
  followAppSignals(): void;
  /** Makes a separate form for a part of the node's value. It calls `onChange` after each change. */
  createForm(instance: object, onChange: () => void): InnerForm;
  /** Says that a component's view shows the form, and is to be checked when that changes. Returns how to detach. */
  attach(view: ViewRef): () => void;
}

/** A form in which an editor edits a value that is one control in the app's form. */
export interface InnerForm {
  readonly root: FieldNode;
  load(instance: object): void;
  /** Has each field take the text that waits in it. */
  takeInput(): void;
  /** Takes the scenario and the disabled state of the node that made it, and follows signals. For an effect. */
  follow(): void;
}

export type StructureEdit =
  | { readonly type: 'replace'; readonly value: unknown }
  | { readonly type: 'addRow'; readonly value: unknown; readonly index?: number }
  | { readonly type: 'moveRow'; readonly from: number; readonly to: number }
  | { readonly type: 'removeRow'; readonly index: number }
  | { readonly type: 'addEntry'; readonly value: unknown }
  | { readonly type: 'renameEntry'; readonly entry: FieldNode; readonly text: string }
  | { readonly type: 'removeEntry'; readonly entry: FieldNode };

/** A finding, and the node whose field shows it. */
export interface FieldFinding {
  readonly node: FieldNode;
  readonly finding: Finding;
  /** Set where an object's model rule, or a server, has named a path for the finding. */
  readonly about?: {
    /** The object where `path` starts. */
    readonly base: FieldNode;
    readonly path: readonly PathSegment[];
    /** The node that `path` leads to, or else `base`. */
    readonly subject: FieldNode;
  };
}

/** How far a source of options has got. The list is empty unless it is ready. */
export interface OptionsState {
  readonly status: 'ready' | 'loading' | 'failed';
  readonly list: OptionList;
}

/** Gets a list of options from its source. */
export interface OptionsLoader {
  readonly state: Signal<OptionsState>;
  retry(): void;
}
