import { isStream, observe } from 'ngx-model-forms/private';
import { isFailedResponse } from '../server-errors/response-body';

/**
 * Whether a value is an event of HttpClient's that comes before the answer, as with
 * `observe: 'events'`. The numbers are those of `HttpEventType`, whose package an app may not have.
 */
function isProgress(value: unknown, followsProgress: boolean): boolean {
  const event = Object(value);
  const { type } = event;
  if (type === 0) return Object.keys(event).length === 1;
  if (type === 1 || type === 3) return typeof event.loaded === 'number';
  return followsProgress && (type === 2 || type === 5);
}

/**
 * One run of the app's action, which may give a value, a promise or an observable. Waiting for it
 * can end before it does, as aborting a request that is on its way could lose what the user saved.
 */
export class ActionRun {
  /** Resolves to whether the action had answered, once `stopWaiting` is called. */
  readonly interrupted: Promise<boolean>;
  private interrupt?: (answered: boolean) => void;
  private readonly listening = new AbortController();
  private answered = false;
  private hasProgress = false;
  private awaited = true;
  private isStream = false;
  private isOwnerGone = false;

  constructor() {
    this.interrupted = new Promise((resolve) => (this.interrupt = resolve));
  }

  get isAwaited(): boolean {
    return this.awaited;
  }

  /**
   * Resolves when the action completes: to true, unless it is a request that was ended between its
   * first event and its answer. Rejects with the action's failure or its failed `Response`.
   */
  start(action: () => unknown): Promise<boolean> {
    return new Promise((resolve, reject) => {
      const result = action();
      this.isStream = isStream(result);
      observe(result, this.listening.signal, {
        next: (value) => {
          if (isFailedResponse(value)) reject(value);
          else if (isProgress(value, this.hasProgress)) this.hasProgress = true;
          else this.answered = true;
        },
        error: reject,
        complete: () => resolve(this.answered || !this.hasProgress),
      });
      // The action itself may have destroyed the form's owner, before there was a subscription to
      // end.
      if (this.isOwnerGone) this.ownerGone();
    });
  }

  stopWaiting(): void {
    this.awaited = false;
    this.interrupt?.(this.answered);
  }

  /**
   * Called when the form's owner is destroyed. Unsubscribes from an observable. A promise cannot be
   * cancelled, so its outcome is still waited for.
   */
  ownerGone(): void {
    this.isOwnerGone = true;
    if (!this.isStream) return;
    this.listening.abort();
    this.stopWaiting();
  }
}
