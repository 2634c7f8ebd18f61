import { untracked } from '@angular/core';
import { observe } from '../engine';
import { focusFirst } from './focus';
import { syncSubtree } from './membership';
import type { ModelNode } from './node';
import { openChecks, retryChecks } from './remote-check';
import { clearServerErrors, Layout, layoutOf, setServerErrors } from './server-errors';
import { markSubmitted } from './user-input';
import { inherits, snapshotOf } from './values';

/** How long a submit waits for a pending control that has no check, and so no timeout, of ours. */
const PATIENCE = 10_000;

/** One call of `submit`. It belongs to the record that it started with. */
export class Submission {
  /** Called after every change of the form while the submit waits for checks. */
  wake?: () => void;
  /** The controls as they stood when the action got the model. */
  sent?: Layout;
  private cancelled = false;
  private readonly destroyed = new AbortController();
  private giveUp?: () => void;

  constructor(readonly node: ModelNode) {}

  /** A load has replaced what `subject` holds. */
  recordReplaced(subject: ModelNode): void {
    if (!this.node.lineage().includes(subject)) return;
    this.cancelled = true;
    this.end();
    // An action that loads the server's answer as its last step has still succeeded.
    if (this.giveUp) setTimeout(this.giveUp);
    this.wake?.();
  }

  /** A reset leaves the record, but until they are sent, takes away the values that were meant. */
  valuesReset(subject: ModelNode): void {
    if (!this.sent) this.recordReplaced(subject);
  }

  async run(action: (model: never) => unknown): Promise<boolean> {
    const { node } = this;
    const { form } = node;
    form.submission = this;
    form.submitting.set(true);
    const unregister = node.context.onDestroy(() => {
      this.cancelled = true;
      this.destroyed.abort();
      this.wake?.();
    });
    try {
      prepare(node);
      while (isPending(node) && !this.cancelled) if (!(await this.settled())) break;
      if (this.cancelled || isPending(node)) return false;
      if (!isBlocked(node)) {
        const { rejections } = form;
        const outcome = await this.perform(action);
        if (outcome === 'done' && (this.cancelled || form.rejections === rejections)) return true;
        if (outcome === 'cut off' || this.cancelled) return false;
      }
      focusInvalid(node);
      return false;
    } finally {
      // A request that outlives its record still ends with the form's owner.
      if (!this.giveUp) unregister();
      this.end();
    }
  }

  /** Frees the form for the next submit. */
  private end(): void {
    const { form } = this.node;
    if (form.submission !== this) return;
    form.submission = undefined;
    form.submitting.set(false);
  }

  /** Resolves to true when the wait is over, and to false when nothing is going to end it. */
  private settled(): Promise<boolean> {
    const { node } = this;
    return new Promise((resolve) => {
      let timer: ReturnType<typeof setTimeout> | undefined;
      const stop = (result: boolean): void => {
        clearTimeout(timer);
        this.wake = undefined;
        resolve(result);
      };
      this.wake = () => {
        if (this.cancelled || !isPending(node)) return stop(true);
        if (node.subtree().some((it) => openChecks(it).length)) {
          clearTimeout(timer);
          timer = undefined;
        } else {
          timer ??= setTimeout(() => stop(false), PATIENCE);
        }
      };
      this.wake();
    });
  }

  /**
   * Runs the action. A load stops the wait but not the action, as aborting a request that is on its
   * way could lose what the user saved.
   */
  private perform(action: (model: never) => unknown): Promise<'done' | 'refused' | 'cut off'> {
    const { node } = this;
    const { signal } = this.destroyed;
    return new Promise((resolve, reject) => {
      let answered = false;
      let awaited = true;
      const stopWaiting = (): void => {
        awaited = false;
        resolve(answered ? 'done' : 'cut off');
      };
      const fail = (error: unknown): void => {
        this.giveUp = undefined;
        if (!isRefusal(error)) return awaited ? reject(error) : node.form.report(error);
        try {
          if (!this.cancelled) setServerErrors(node, error);
          resolve('refused');
        } catch (fault) {
          reject(fault);
        }
      };
      this.giveUp = stopWaiting;
      this.sent = layoutOf(node);
      try {
        const result = untracked(() => action(snapshotOf(node) as never));
        // A promise cannot be taken back, so its outcome is waited for.
        const isStream = 'subscribe' in Object(result);
        observe(result, isStream ? signal : new AbortController().signal, {
          next: () => (answered = true),
          error: fail,
          complete: () => {
            this.giveUp = undefined;
            resolve('done');
          },
        });
        if (isStream && signal.aborted) stopWaiting();
        else if (isStream) signal.addEventListener('abort', stopWaiting);
      } catch (error) {
        fail(error);
      }
    });
  }
}

function isRefusal(error: unknown): boolean {
  const { status, statusCode = status } = Object(error);
  return statusCode === 400 || statusCode === 422;
}

/** Brings every verdict at and below `start` up to date, and shows it. Throws if a rule does. */
function prepare(start: ModelNode): void {
  const { form } = start;
  form.revalidate(() => {
    syncSubtree(start);
    markSubmitted(start);
    form.catchUp();
    start.control.markAllAsTouched();
    const nodes = start.subtree();
    const rendered = nodes.some(({ host }) => host);
    // A server error that the user has no way to clear must not block for good.
    clearServerErrors(
      start,
      (node) =>
        inherits(node, 'readOnly') || (rendered && !node.subtree().some(({ host }) => host)),
    );
    for (const node of nodes) {
      if (node.outdated) form.enqueue(node, 'status');
      if (node.threw) node.invalidate();
      retryChecks(node);
    }
    // A model rule above may be about these fields.
    for (const { reactions = [] } of [...nodes, ...start.lineage()]) {
      for (const reaction of reactions) if (reaction.threw) reaction.invalidate();
    }
  });
  untracked(() => start.subtree().forEach((node) => openChecks(node).forEach((it) => it.hurry())));
}

// Each control is asked, as a parent's status hides a pending child behind its own errors, and is
// behind altogether after an update with `onlySelf`.
function isPending(start: ModelNode): boolean {
  return start.subtree().some(({ control }) => control.pending);
}

function isBlocked(start: ModelNode): boolean {
  return start.subtree().some(({ control }) => control.invalid);
}

function focusInvalid(start: ModelNode): void {
  const invalid = start.subtree().filter(({ control }) => control.errors);
  // An object's own error names no field, so it takes focus only when no field has one.
  const fields = invalid.filter(({ kind }) => kind !== 'object');
  focusFirst(fields.length ? fields : invalid);
}

export function submit(node: ModelNode, action: (model: never) => unknown): Promise<boolean> {
  if (node.form.submission) return Promise.resolve(false);
  return untracked(() => new Submission(node).run(action));
}
