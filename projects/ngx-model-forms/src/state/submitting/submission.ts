import { untracked } from '@angular/core';
import { ActionRun, isRefusal, revealAndFocus } from 'ngx-model-forms/private/core';
import { takeInput } from '../editing/entering';
import { setServerErrors, snapshotOfTree } from '../server-errors/set-server-errors';
import { FormNode } from '../tree/form-node';
import { TreeSnapshot } from '../tree/server-error-state';
import { RunningSubmit } from '../tree/submit-state';
import { nodeFindingsAt } from '../validation/node-findings';
import { snapshotOf } from '../values/snapshot';
import { delaysSubmit, isBlocked, prepareSubmit } from './readiness';

/**
 * How long a submit waits, in milliseconds, for an asynchronous validator of the app's. A `@Remote`
 * rule has a timeout of its own.
 */
const PENDING_TIMEOUT = 10_000;

/** What an app does with the model of a valid form. */
export type Action = (model: unknown) => unknown;

/**
 * One call of `submit`. A form has at most one at a time, and it goes through these steps:
 *
 * 1. `prepareSubmit` takes what the user has entered, touches every control, and validates what is
 * out of date.
 * 2. It waits until no control is pending. The form wakes it after each change.
 * 3. If every control is valid, it notes the shape of the form and runs the app's action.
 * 4. A 400 or 422 is put on the fields, by that shape, as the user may have moved rows since.
 * 5. If the form was invalid or was refused, it focuses the first invalid field.
 *
 * A submit belongs to the record that it started with. A load, or the end of the form's owner,
 * cancels it: it then puts no errors on the form and moves no focus. A request that is on its way
 * is not aborted by a load.
 */
class Submission implements RunningSubmit {
  sent?: TreeSnapshot;
  model?: unknown;
  private cancelled = false;
  /** Whether a server's error was put on the form since the action began. */
  private wasRejected = false;
  /** Set while the submit waits for checks. */
  private wake?: () => void;
  private action?: ActionRun;

  constructor(private readonly node: FormNode) {}

  formChanged(): void {
    this.wake?.();
  }

  recordReplaced(replaced: FormNode): void {
    if (!this.node.withAncestors().includes(replaced)) return;
    this.cancel();
    const { action } = this;
    // The wait ends in a later task, as an action that loads the server's answer as its last step
    // has succeeded.
    if (action) setTimeout(() => action.stopWaiting());
  }

  /**
   * A reset cancels a submit whose action has not begun, as it takes away the values that the user
   * meant to send.
   */
  valuesReset(replaced: FormNode): void {
    if (!this.sent) this.recordReplaced(replaced);
  }

  rejected(): void {
    if (this.action) this.wasRejected = true;
  }

  async run(action: Action): Promise<boolean> {
    const { node } = this;
    node.form.submit.begin(this);
    const unregister = node.context.onDestroy(() => this.cancel());
    try {
      prepareSubmit(node);
      let hasSettled = true;
      while (hasSettled && node.subtree().some(delaysSubmit) && !this.cancelled) {
        hasSettled = await this.settled();
        // The user may have typed on, or a search may have found what was typed.
        if (!this.cancelled) takeInput(node);
      }
      if (!hasSettled || this.cancelled || node.isRemoved) return false;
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
      node.form.stopIfAbandoned();
    }
  }

  private cancel(): void {
    this.cancelled = true;
    this.node.form.submit.end(this);
    this.wake?.();
  }

  /**
   * Resolves to true once nothing is pending or the submit is cancelled, and to false after
   * `PENDING_TIMEOUT`.
   */
  private settled(): Promise<boolean> {
    const { node } = this;
    return new Promise((resolve) => {
      let timer: ReturnType<typeof setTimeout> | undefined;
      let checked: FormNode[] = [];
      let pending: FormNode[] = [];
      const stopTimer = (): void => {
        clearTimeout(timer);
        timer = undefined;
      };
      const finish = (isOver: boolean): void => {
        stopTimer();
        this.wake = undefined;
        resolve(isOver);
      };
      this.wake = () => {
        checked = stillMatching(checked, node, hasOpenChecks);
        if (!checked.length) pending = stillMatching(pending, node, delaysSubmit);
        if (this.cancelled || (!checked.length && !pending.length)) finish(true);
        else if (checked.length) stopTimer();
        else timer ??= setTimeout(() => finish(false), PENDING_TIMEOUT);
      };
      this.wake();
    });
  }

  /** Resolves to whether the action succeeded. A load ends the wait, but not the action. */
  private async perform(action: Action): Promise<boolean> {
    const { node } = this;
    const run = new ActionRun();
    this.action = run;
    this.sent = snapshotOfTree(node);
    this.model = snapshotOf(node);
    const unregister = node.context.onDestroy(() => run.ownerGone());
    const outcome = run
      .start(() => action(this.model))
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

function hasOpenChecks({ validation }: FormNode): boolean {
  return !!validation.checks?.open().length;
}

/**
 * Some nodes below `start` that pass a test, or none if none does. It first tries `known`, which
 * passed before, as searching the whole form at every check's answer would take quadratic time.
 */
function stillMatching(
  known: FormNode[],
  start: FormNode,
  test: (node: FormNode) => boolean,
): FormNode[] {
  for (let last = known.at(-1); last && (last.isRemoved || !test(last)); last = known.at(-1))
    known.pop();
  return known.length ? known : start.subtree().filter(test);
}

function focusInvalid(start: FormNode): Promise<void> | undefined {
  const withErrors = start.subtree().filter(({ control }) => control.errors);
  const invalid = [...new Set(withErrors.flatMap(nodeFindingsAt).map(({ node }) => node))];
  // An object's own error names no field, so it takes focus only when no field has one.
  const fields = invalid.filter(({ kind, input }) => kind !== 'object' || input.problem);
  return revealAndFocus((fields.length ? fields : invalid).map(({ fieldNode }) => fieldNode));
}

/** Runs `action` if the node proves valid. Resolves to whether it ran and succeeded. */
export function submit(node: FormNode, action: Action): Promise<boolean> {
  if (node.form.submit.current) return Promise.resolve(false);
  return untracked(() => new Submission(node).run(action));
}
