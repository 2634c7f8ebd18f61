import { InjectionToken, Injector, Type } from '@angular/core';
import { ControlField } from '../field/control-field';
import { ModelNode } from '../forms/tree/node';
import { EditorChoice, EditorScope, Request } from './editor-choice';

/** A field that has an editor, as its children do in turn. */
export class EditedField extends ControlField {
  readonly choice: EditorChoice;

  constructor(node: ModelNode, scope: EditorScope, request?: Request) {
    const choice = new EditorChoice(node, scope, request);
    super(node, scope, choice);
    this.choice = choice;
  }

  protected override createChild(node: ModelNode): EditedField {
    return new EditedField(node, this.choice.scope);
  }
}

/** The editor, the affixes or the wrapper that a directive stands inside. */
export interface Enclosing {
  readonly field: EditedField;
  readonly component: Type<unknown>;
  readonly role: 'editor' | 'affixes' | 'wrapper';
  /** The injector around that component. */
  readonly outside: Injector;
}

export const ENCLOSING = new InjectionToken<Enclosing>('EnclosingModelField');

/** Whether a directive for this node stands inside the node's own editor, or its own wrapper. */
export function isInside(
  enclosing: Enclosing | null,
  role: Enclosing['role'],
  node: ModelNode,
): enclosing is Enclosing {
  return enclosing?.role === role && enclosing.field.facts.node === node;
}

/** An editor that shows its own field gets the next editor in the order, bare, and not itself. */
export function nextInOrder(
  { field, component }: Enclosing,
  scope: EditorScope,
  hint?: Request['hint'],
): EditedField {
  const taken = [...field.choice.taken, component];
  return new EditedField(field.facts.node, scope, { hint, bare: true, taken });
}
