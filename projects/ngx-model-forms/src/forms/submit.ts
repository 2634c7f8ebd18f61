import { untracked } from '@angular/core';
import { observe } from 'ngx-model-forms/private';
import { focusFirst } from './focus';
import { ModelNode } from './node';
import { isBlocked, isPending, prepareSubmit } from './readiness';
import { openChecksBelow } from './remote-check';
import { Layout, layoutOf, setServerErrors } from './server-errors';
import { snapshotOf } from './values';

/** How long a submit waits for a pending control that has no check, and so no timeout, of ours. */
const PATIENCE = 10_000;

type Action = (model: never) => unknown;

/** One call of `submit`. It belongs to the record that it started with. */
export class Submission {
  /** Called after every change of the form while the submit waits for checks. */
  wake?: () => void;
  /** The controls as they stood when the action got the model. */
  sent?: Layout;
  private cancelled = false;
  /** Set while the action runs. Ends the submit without it. */
  private stopWaiting?: () => void;

  constructor(private readonly node: ModelNode) {}

  /** A load has replaced what `subject` holds. */
  recordReplaced(subject: ModelNode): void {
    if (!this.node.lineage().includes(subject)) return;
    this.cancel();
    // Not at once: an action that loads the server's answer as its last step has succeeded.
    if (this.stopWaiting) setTimeout(this.stopWaiting);
  }

  /** A reset leaves the record, but until they are sent, takes away the values that were meant. */
  valuesReset(subject: ModelNode): void {
    if (!this.sent) this.recordReplaced(subject);
  }

  async run(action: Action): Promise<boolean> {
    const { node } = this;
    const { form } = node;
    form.submission = this;
    form.submitting.set(true);
    const unregister = node.context.onDestroy(() => this.cancel());
    try {
      prepareSubmit(node);
      let isPatient = true;
      while (isPatient && isPending(node) && !this.cancelled) isPatient = await this.settled();
      if (!isPatient || this.cancelled || node.released) return false;
      if (!isBlocked(node)) {
        const { rejections } = form;
        const succeeded = await this.perform(action);
        if (this.cancelled) return succeeded;
        if (succeeded && form.rejections === rejections) return true;
      }
      focusInvalid(node);
      return false;
    } finally {
      unregister();
      this.end();
    }
  }

  private cancel(): void {
    this.cancelled = true;
    this.end();
    this.wake?.();
  }

  /** Frees the form for the next submit. */
  private end(): void {
    const { form } = this.node;
    if (form.submission !== this) return;
    form.submission = undefined;
    untracked(() => form.submitting.set(false));
  }

  /** Resolves to true when the wait is over, and to false when nothing is going to end it. */
  private settled(): Promise<boolean> {
    const { node } = this;
    return new Promise((resolve) => {
      let timer: ReturnType<typeof setTimeout> | undefined;
      const stop = (isOver: boolean): void => {
        clearTimeout(timer);
        this.wake = undefined;
        resolve(isOver);
      };
      this.wake = () => {
        if (this.cancelled || !isPending(node)) return stop(true);
        if (openChecksBelow(node).length) {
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
   * Resolves to whether the action succeeded. A load ends the wait but not the action, as aborting
   * a request that is on its way could lose what the user saved. The owner's end unsubscribes.
   */
  private async perform(action: Action): Promise<boolean> {
    const { node } = this;
    const listening = new AbortController();
    let isStream = false;
    let answered = false;
    let isAwaited = true;
    const interrupted = new Promise<boolean>((resolve) => {
      this.stopWaiting = () => {
        isAwaited = false;
        resolve(answered);
      };
    });
    let isOwnerGone = false;
    const cutOff = (): void => {
      isOwnerGone = true;
      // A promise cannot be taken back, so its outcome is waited for.
      if (!isStream) return;
      listening.abort();
      this.stopWaiting?.();
    };
    const unregister = node.context.onDestroy(cutOff);
    const completed = new Promise<boolean>((resolve, error) => {
      this.sent = layoutOf(node);
      const result = action(snapshotOf(node) as never);
      isStream = 'subscribe' in Object(result);
      observe(result, listening.signal, {
        next: () => (answered = true),
        error,
        complete: () => resolve(true),
      });
      if (isOwnerGone) cutOff();
    });
    const outcome = completed
      .catch((error: unknown) => {
        if (isRefusal(error)) {
          if (!this.cancelled) setServerErrors(node, error);
        } else if (isAwaited) throw error;
        else node.form.report(error);
        return false;
      })
      .finally(unregister);
    return Promise.race([outcome, interrupted]);
  }
}

function isRefusal(error: unknown): boolean {
  const { status, statusCode = status } = Object(error);
  return statusCode === 400 || statusCode === 422;
}

function focusInvalid(start: ModelNode): void {
  const invalid = start.subtree().filter(({ control }) => control.errors);
  // An object's own error names no field, so it takes focus only when no field has one.
  const fields = invalid.filter(({ kind }) => kind !== 'object');
  focusFirst(fields.length ? fields : invalid);
}

export function submit(node: ModelNode, action: Action): Promise<boolean> {
  if (node.form.submission) return Promise.resolve(false);
  return untracked(() => new Submission(node).run(action));
}
