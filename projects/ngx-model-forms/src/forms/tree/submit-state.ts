import { signal, untracked } from '@angular/core';
import type { ControlNode } from './control-node';
import { TreeSnapshot } from './server-error-state';

/** A submit under way, as the rest of the form sees it. */
export interface RunningSubmit {
  /** The controls as they stood when the action got the model. */
  readonly sent?: TreeSnapshot;
  formChanged(): void;
  /** A load has replaced what `subject` holds. */
  recordReplaced(subject: ControlNode): void;
  valuesReset(subject: ControlNode): void;
  /** A server's error has been put on the form. */
  rejected(): void;
}

/** A form has at most one submit at a time. */
export class SubmitState {
  current?: RunningSubmit;
  readonly isRunning = signal(false);

  begin(submit: RunningSubmit): void {
    this.current = submit;
    this.isRunning.set(true);
  }

  /** Frees the form for the next submit, unless that has begun. */
  end(submit: RunningSubmit): void {
    if (this.current !== submit) return;
    this.current = undefined;
    untracked(() => this.isRunning.set(false));
  }
}
