import { signal, untracked } from '@angular/core';
import { Layout } from '../server-errors/server-errors';

/** A submit under way, as the rest of the form sees it. */
export interface Attempt<Node> {
  /** The controls as they stood when the action got the model. */
  readonly sent?: Layout<Node>;
  formChanged(): void;
  /** A load has replaced what `subject` holds. */
  recordReplaced(subject: Node): void;
  valuesReset(subject: Node): void;
  /** A server's error has been put on the form. */
  rejected(): void;
}

/** A form has at most one submit at a time. */
export class SubmitState<Node> {
  current?: Attempt<Node>;
  readonly isRunning = signal(false);

  begin(attempt: Attempt<Node>): void {
    this.current = attempt;
    this.isRunning.set(true);
  }

  /** Frees the form for the next submit, unless that has begun. */
  end(attempt: Attempt<Node>): void {
    if (this.current !== attempt) return;
    this.current = undefined;
    untracked(() => this.isRunning.set(false));
  }
}
