import { signal, untracked } from '@angular/core';
import { FieldTree } from '@angular/forms/signals';
import type { ModelChanges, ModelField } from 'ngx-model-forms';
import { fieldNodeOf, FormPart } from 'ngx-model-forms/private/core';
import { changesOf, load, nodeBehind, setServerErrors } from 'ngx-model-forms/private/state';
import { SignalControl, SignalNode } from './controls/signal-control';
import { foreignFieldError, removedFieldError } from './errors';
import { submitField } from './submitting';
import { Connection } from './tree/connection';
import { Field } from './tree/fields';
import { publishedOf } from './values/published';
import { revive } from './values/reviving';

/* eslint-disable @typescript-eslint/consistent-type-assertions -- a form is made from the runtime class, and these functions give it the app's types */

/** Tracked. */
function nodeFor(caller: string, part: FormPart): SignalNode {
  const fieldNode = fieldNodeOf(part);
  const control = fieldNode && nodeBehind(fieldNode).control;
  if (!(control instanceof SignalControl)) throw foreignFieldError(caller);
  return control.node;
}

/**
 * Touches all, waits for every check, then runs `action` or focuses the first invalid field. A 400
 * or 422 goes on the fields; any other failure is rethrown, as is a fetch `Response` that is not ok.
 * Resolves to whether it succeeded.
 */
export async function submitModel<T>(
  form: FieldTree<T>,
  action: (model: NoInfer<T>) => unknown,
): Promise<boolean> {
  const node = untracked(() => nodeFor('submitModel()', form));
  return submitField(form as Field, node, (model) => action(model as T));
}

/** Puts a server's errors on their fields. Takes an HTTP client's response or error, or a body. */
export function serverErrors<T>(form: FieldTree<T>, body: unknown): void {
  const node = untracked(() => nodeFor('serverErrors()', form));
  setServerErrors(node, body)?.catch((error: unknown) => node.form.report(error));
}

/** Takes another record, of any subclass: the form is then pristine, and `modelChanges` starts from it. */
export function loadModel<T>(form: FieldTree<T>, instance: NoInfer<T>): void {
  const node = untracked(() => nodeFor('loadModel()', form));
  node.form.change(() => load(node, revive(node, instance, 'load')));
}

/** Only what differs from the instance last loaded, for a PATCH. A template or a `computed` follows it. */
export function modelChanges<T>(form: FieldTree<T>): ModelChanges<NonNullable<T>> {
  const node = nodeFor('modelChanges()', form);
  node.track('deep');
  node.track('state');
  const read = (): unknown => node.form.runInContext(() => changesOf(node, node.baseline.value));
  return untracked(read) as ModelChanges<NonNullable<T>>;
}

/** Angular's field for what an editor shows, as for `[formField]`. Call it in the template or in a `computed`. */
export function fieldTreeOf<V>(field: ModelField<V>): FieldTree<V> {
  const node = nodeFor('fieldTreeOf()', field.control);
  const { form } = node.control;
  // The branches of an `@AnyOf` are forms of their own, which have no fields until one is asked for.
  const connect = (): Connection =>
    new Connection(form, signal(publishedOf(form.root)), { scenario: () => form.scenario });
  const connection = form.link instanceof Connection ? form.link : untracked(connect);
  connection.current();
  const found = connection.fieldOf(node);
  if (!found) throw removedFieldError(node.place());
  return found as FieldTree<V>;
}
