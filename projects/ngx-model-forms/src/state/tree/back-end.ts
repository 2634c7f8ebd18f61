import { Finding, PathSegment } from 'ngx-model-forms/private';
import { FieldNode } from 'ngx-model-forms/private/core';
import type { FormNode } from './form-node';
import type { FormState } from './form-state';
import { LoadGuard } from './load-guards';
import { NodeControl, UpdateOptions } from './node-control';
import { Plan } from './plan';
import { Reason } from './queue';

/** What a form's state needs of its back end, beyond the methods of its controls. */
export interface BackEnd<C extends NodeControl> extends Partial<AppAccess<C>> {
  /** Gives a new node its control. The caller puts that into the parent's. */
  addControl(node: FormNode<C>): void;
  createFieldNode(node: FormNode<C>): FieldNode;
  /** Gives a field's control a value, and validates it. What the user has typed stays. */
  takeValue(node: FormNode<C>, value: unknown, options?: UpdateOptions): void;
  /** Validates a node, and then its ancestors unless `onlySelf` is set. */
  validate(node: FormNode<C>, options: UpdateOptions | undefined): void;
  validateQueued(node: FormNode<C>, reason: Reason): void;
  /** The errors of a node that come from the app's own validation. `known` are the library's. */
  appFindingsOf(node: FormNode<C>, known: readonly Finding[]): readonly Finding[];
}

/**
 * What only a back end needs whose controls are in the app's hands. The app may then add controls
 * and validators, subscribe to the controls, and bind directives to them.
 */
interface AppAccess<C extends NodeControl> {
  /** Makes the node for a control that the app has put into a group or a list. */
  adopt(parent: FormNode<C>, key: PathSegment, control: C): FormNode<C>;
  /** What `reset()` gives an extra control. */
  planDefault(node: FormNode<C>): Plan;
  /** Called when a node has been moved to another parent, or has another name there. */
  moved(node: FormNode<C>): void;
  rowMoved(form: FormState<C>): void;
  /** Called when a load has been planned, before any control changes. */
  loading(node: FormNode<C>): void;
  propertyChanged(node: FormNode<C>): void;
  baselineChanged(node: FormNode<C>): void;
  /** Called when an object's node is filled with null. */
  becameNull(node: FormNode<C>): void;
  /** Called when a filling has given these groups and lists new controls. */
  extended(form: FormState<C>, parents: ReadonlySet<FormNode<C>>): void;
  /** Called when a node has been filled, and its events are about to go out. */
  beforeEvents(node: FormNode<C>): void;
  /** Undoes what subscribers did to the rows of a load while its events went out. */
  restore(guard: LoadGuard<C>, plan: Plan, options: UpdateOptions | undefined): void;
  rulesRan(node: FormNode<C>): void;
  /** Emits the statuses that `validateQueued` has changed. */
  emitStatuses(form: FormState<C>): void;
}
