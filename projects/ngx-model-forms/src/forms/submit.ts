import { untracked } from '@angular/core';
import { observe } from '../engine';
import { focusFirst } from './focus';
import type { ModelNode } from './node';
import { clearServerErrors, setServerErrors } from './server-errors';
import { markSubmitted } from './user-input';
import { inherits, snapshotOf } from './values';

function prepare(start: ModelNode): void {
  const { form } = start;
  untracked(() => form.catchUp());
  markSubmitted(start);
  const nodes = start.subtree();
  const rendered = nodes.some(({ host }) => host);
  form.revalidate(() => {
    start.control.markAllAsTouched();
    // A server error that the user has no way to clear must not block for good.
    clearServerErrors(
      start,
      (node) =>
        inherits(node, 'readOnly') || (rendered && !node.subtree().some(({ host }) => host)),
    );
    for (const node of nodes) {
      if (node.stale) node.invalidate();
      node.checks?.forEach((check) => check.finding?.retry && check.invalidate());
    }
  });
  for (const { checks, control } of nodes) {
    if (control.pending) checks?.forEach((check) => check.start(true));
  }
}

/** Resolves when the node has stopped being pending, or `signal` aborts. */
function settled({ control, form }: ModelNode, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const check = (): void => {
      if (control.pending && !signal.aborted) return;
      form.waiting = undefined;
      resolve();
    };
    form.waiting = check;
    signal.addEventListener('abort', check);
  });
}

/** Resolves when the action's result completes; to false if it was cut off before any answer. */
function finished(result: unknown, signal: AbortSignal): Promise<boolean> {
  return new Promise((resolve, error) => {
    let answered = false;
    const cutOff = (): void => resolve(answered);
    const cancellable = 'subscribe' in Object(result);
    observe(result, cancellable ? signal : new AbortController().signal, {
      next: () => (answered = true),
      error,
      complete: () => resolve(true),
    });
    if (cancellable && signal.aborted) cutOff();
    else if (cancellable) signal.addEventListener('abort', cutOff);
  });
}

export async function submit(node: ModelNode, action: (model: never) => unknown): Promise<boolean> {
  const { form, control } = node;
  if (form.running) return false;
  const running = (form.running = new AbortController());
  const unregister = form.onDestroy(() => running.abort());
  const { signal } = running;
  const { rejections } = form;
  form.submitting.set(true);
  try {
    prepare(node);
    while (control.pending && !signal.aborted) await settled(node, signal);
    if (signal.aborted) return false;
    if (!control.invalid) {
      try {
        const done = await finished(action(snapshotOf(node) as never), signal);
        if (form.rejections === rejections) return done;
      } catch (error) {
        const { status, statusCode = status } = Object(error);
        if (statusCode !== 400 && statusCode !== 422) throw error;
        setServerErrors(node, error);
      }
    }
    const invalid = node.subtree().filter((it) => it.control.errors);
    // An object's own error names no field, so it takes focus only when no field has one.
    const fields = invalid.filter(({ kind }) => kind !== 'object');
    focusFirst(fields.length ? fields : invalid);
    return false;
  } finally {
    unregister();
    form.running = undefined;
    form.submitting.set(false);
  }
}
