import { AbstractControl, ControlContainer } from '@angular/forms';
import { PathSegment, splitPath } from 'ngx-model-forms/private';
import { FieldNode, fieldNodeFor, fieldNodeOf } from 'ngx-model-forms/private/core';
import { Enclosing, unknownPathError } from 'ngx-model-forms/private/fields';
import { noEnclosingFormError } from './errors';

/**
 * The first control on a path in a `[formGroup]` that belongs to a model form, and how many steps
 * lead to it.
 */
export interface FormInPath {
  readonly control: AbstractControl | null | undefined;
  readonly steps: number;
}

export function sameFormInPath(a: FormInPath | undefined, b: FormInPath | undefined): boolean {
  return a?.control === b?.control && a?.steps === b?.steps;
}

/** A path may lead through groups of the app's own before it reaches a model form. */
export function findFormInPath(
  start: FormInPath['control'],
  path: readonly PathSegment[],
): FormInPath {
  let control = start;
  for (let steps = 0; control && steps <= path.length; steps++) {
    if (fieldNodeOf(control)) return { control, steps };
    control = control.get([path[steps]]);
  }
  return { control: start, steps: 0 };
}

/** What stands around a `*modelEditor`. */
export interface Surroundings {
  readonly enclosing: Enclosing | null;
  readonly container: ControlContainer | null;
  readonly formInPath: () => FormInPath | undefined;
}

/** A path starts at whichever is nearer: a `[formGroup]`, or the editor that it is written in. */
export function nodeAt(
  path: string,
  { enclosing, container, formInPath }: Surroundings,
): FieldNode {
  const isEditorNearer = enclosing && enclosing.outside.get(ControlContainer, null) === container;
  if (isEditorNearer) {
    const { node } = enclosing.field;
    // In the editor of a single value, a path names a sibling.
    const start = node.kind === 'value' ? (node.parent ?? node) : node;
    return follow(start, splitPath(path), path);
  }
  if (!container) throw noEnclosingFormError(path);
  const start = fieldNodeFor(`The path "${path}"`, formInPath()?.control);
  return follow(start, splitPath(path).slice(formInPath()?.steps), path);
}

function follow(start: FieldNode, steps: readonly PathSegment[], path: string): FieldNode {
  return steps.reduce((node, key) => {
    const child = node.child(key);
    if (child) return child;
    throw unknownPathError(start.place(), path, () => node.children.map((it) => it.key));
  }, start);
}
