import { Injector, Type } from '@angular/core';
import { FieldNode } from 'ngx-model-forms/private/core';
import { EditorChoice, EditorRequest, EditorScope } from './choosing/editor-choice';
import { Field } from './field';

/** A field that has an editor, as its children do in turn. */
export type FieldWithEditor = Field & { readonly choice: EditorChoice };

export function hasEditor(field: unknown): field is FieldWithEditor {
  return field instanceof Field && !!field.choice;
}

export function fieldWithEditor(
  node: FieldNode,
  scope: EditorScope,
  request: EditorRequest,
): FieldWithEditor {
  // eslint-disable-next-line @typescript-eslint/consistent-type-assertions -- the field has the choice that it is given here
  return new Field(node, scope, new EditorChoice(node, scope, request)) as FieldWithEditor;
}

/** The editor, the affixes or the wrapper that a directive stands inside. */
export interface Enclosing {
  readonly field: FieldWithEditor;
  readonly component: Type<unknown>;
  readonly role: 'editor' | 'affixes' | 'wrapper';
  /** The injector around that component. */
  readonly outside: Injector;
}

/** Whether a directive for this node stands inside the node's own editor, or its own wrapper. */
export function isInside(
  enclosing: Enclosing | null,
  role: Enclosing['role'],
  node: FieldNode,
): enclosing is Enclosing {
  return enclosing?.role === role && enclosing.field.node === node;
}

/** An editor that shows its own field gets the next editor in the order, bare, and not itself. */
export function nextInOrder(
  { field, component }: Enclosing,
  scope: EditorScope,
  hint?: EditorRequest['hint'],
): FieldWithEditor {
  const taken = [...field.choice.taken, component];
  return fieldWithEditor(field.node, scope, { hint, bare: true, taken });
}
