import { untracked } from '@angular/core';
import { layoutOf, setServerErrors } from '../server-errors/placing';
import { isRefusal } from '../server-errors/response-body';
import { Layout } from '../server-errors/server-errors';
import { ModelNode } from '../tree/node';
import { openChecksBelow } from '../validation/remote-check';
import { ActionRun } from './action-run';
import { isBlocked, isPending, prepareSubmit } from './readiness';
import { revealAndFocus } from './revealing';
import { Attempt } from './submit-state';

/** How long a submit waits for a pending control that has no check, and so no timeout, of ours. */
const PATIENCE = 10_000;

/** One call of `submit`. It belongs to the record that it started with. */
class Submission implements Attempt<ModelNode> {
  sent?: Layout<ModelNode>;
  private cancelled = false;
  /** Whether a server's error was put on the form since the action began. */
  private wasRejected = false;
  /** Set while the submit waits for checks. */
  private wake?: () => void;
  private action?: ActionRun;

  constructor(private readonly node: ModelNode) {}

  formChanged(): void {
    this.wake?.();
  }

  recordReplaced(subject: ModelNode): void {
    if (!this.node.lineage().includes(subject)) return;
    this.cancel();
    const { action } = this;
    // Not at once: an action that loads the server's answer as its last step has succeeded.
    if (action) setTimeout(() => action.stopWaiting());
  }

  /** A reset leaves the record, but until they are sent, takes away the values that were meant. */
  valuesReset(subject: ModelNode): void {
    if (!this.sent) this.recordReplaced(subject);
  }

  rejected(): void {
    if (this.action) this.wasRejected = true;
  }

  async run(action: () => unknown): Promise<boolean> {
    const { node } = this;
    node.form.submit.begin(this);
    const unregister = node.context.onDestroy(() => this.cancel());
    try {
      prepareSubmit(node);
      let isPatient = true;
      while (isPatient && isPending(node) && !this.cancelled) isPatient = await this.settled();
      if (!isPatient || this.cancelled || node.released) return false;
      if (!isBlocked(node)) {
        const succeeded = await this.perform(action);
        if (this.cancelled) return succeeded;
        if (succeeded && !this.wasRejected) return true;
      }
      const revealing = focusInvalid(node);
      if (revealing) {
        // The app's `reveal` may take its time, and must not hold up the next submit.
        node.form.submit.end(this);
        await revealing;
      }
      return false;
    } finally {
      unregister();
      node.form.submit.end(this);
    }
  }

  private cancel(): void {
    this.cancelled = true;
    this.node.form.submit.end(this);
    this.wake?.();
  }

  /** Resolves to true when the wait is over, and to false when nothing is going to end it. */
  private settled(): Promise<boolean> {
    const { node } = this;
    return new Promise((resolve) => {
      let timer: ReturnType<typeof setTimeout> | undefined;
      const stopTimer = (): void => {
        clearTimeout(timer);
        timer = undefined;
      };
      const giveUp = (): void => {
        this.wake = undefined;
        resolve(false);
      };
      this.wake = () => {
        if (this.cancelled || !isPending(node)) {
          stopTimer();
          this.wake = undefined;
          resolve(true);
        } else if (openChecksBelow(node).length) {
          stopTimer();
        } else {
          timer ??= setTimeout(giveUp, PATIENCE);
        }
      };
      this.wake();
    });
  }

  /** Resolves to whether the action succeeded. A load ends the wait, but not the action. */
  private async perform(action: () => unknown): Promise<boolean> {
    const { node } = this;
    const run = new ActionRun();
    this.action = run;
    this.sent = layoutOf(node);
    const unregister = node.context.onDestroy(() => run.ownerGone());
    const outcome = run
      .start(action)
      .catch((error: unknown) => this.failed(run, error))
      .finally(unregister);
    return Promise.race([outcome, run.interrupted]);
  }

  private async failed(run: ActionRun, error: unknown): Promise<false> {
    if (isRefusal(error)) {
      // An action may have read a `Response` and set its errors, and it can be read only once.
      const isHandled = this.wasRejected && Object(error).bodyUsed;
      if (!this.cancelled && !isHandled) await setServerErrors(this.node, error);
    } else if (run.isAwaited) {
      throw error;
    } else {
      this.node.form.report(error);
    }
    return false;
  }
}

function focusInvalid(start: ModelNode): Promise<void> | undefined {
  const invalid = start.subtree().filter(({ control }) => control.errors);
  // An object's own error names no field, so it takes focus only when no field has one.
  const fields = invalid.filter(({ kind }) => kind !== 'object');
  return revealAndFocus(fields.length ? fields : invalid);
}

/** Runs `action` if the node proves valid. Resolves to whether it ran and succeeded. */
export function submit(node: ModelNode, action: () => unknown): Promise<boolean> {
  if (node.form.submit.current) return Promise.resolve(false);
  return untracked(() => new Submission(node).run(action));
}
