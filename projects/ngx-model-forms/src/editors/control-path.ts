import { AbstractControl, ControlContainer } from '@angular/forms';
import { PathSegment, splitPath } from 'ngx-model-forms/private';
import { ModelNode, nodeFor, nodeOf } from '../forms/tree/node';
import { Enclosing } from '../rendering/edited-field';
import { unknownPathError } from '../rendering/errors';
import { noEnclosingFormError } from './errors';

/** For a path in a `[formGroup]`: where it enters a model form, and after how many steps. */
export interface Entry {
  readonly control: AbstractControl | null | undefined;
  readonly steps: number;
}

export function sameEntry(a: Entry | undefined, b: Entry | undefined): boolean {
  return a?.control === b?.control && a?.steps === b?.steps;
}

/** A path may lead through groups of the app's own before it reaches a model form. */
export function entryOf(start: Entry['control'], path: readonly PathSegment[]): Entry {
  let control = start;
  for (let steps = 0; control && steps <= path.length; steps++) {
    if (nodeOf(control)) return { control, steps };
    control = control.get([path[steps]]);
  }
  return { control: start, steps: 0 };
}

/** What stands around a `*modelEditor`. */
export interface Surroundings {
  readonly enclosing: Enclosing | null;
  readonly container: ControlContainer | null;
  readonly entry: () => Entry | undefined;
}

/** A path starts at whichever is nearer: a `[formGroup]`, or the editor that it is written in. */
export function nodeAt(path: string, { enclosing, container, entry }: Surroundings): ModelNode {
  const isEditorNearer = enclosing && enclosing.outside.get(ControlContainer, null) === container;
  if (isEditorNearer) {
    const { node } = enclosing.field.facts;
    // In the editor of a single value, a path names a sibling.
    const start = node.kind === 'value' ? (node.parent ?? node) : node;
    return follow(start, splitPath(path), path);
  }
  if (!container) throw noEnclosingFormError(path);
  const start = nodeFor(`The path "${path}"`, entry()?.control);
  return follow(start, splitPath(path).slice(entry()?.steps), path);
}

function follow(start: ModelNode, steps: readonly PathSegment[], path: string): ModelNode {
  return steps.reduce((node, key) => {
    node.track('value');
    const child = node.child(key);
    if (child) return child;
    throw unknownPathError(start.place(), path, () => node.children.map((it) => it.key));
  }, start);
}
