import { signal, untracked } from '@angular/core';
import type { FormNode } from './form-node';
import { TreeSnapshot } from './server-error-state';

/** A submit that is under way, and the calls by which the form tells it what happens meanwhile. */
export interface RunningSubmit {
  /** The form as it stood when the action got the model. */
  readonly sent?: TreeSnapshot;
  /** The model that the action got. */
  readonly model?: unknown;
  formChanged(): void;
  /** Called when a load replaces what a node holds. */
  recordReplaced(replaced: FormNode): void;
  valuesReset(replaced: FormNode): void;
  /** Called when a server's error is put on the form. */
  rejected(): void;
}

/** The form's running submit. There is at most one at a time. */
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
