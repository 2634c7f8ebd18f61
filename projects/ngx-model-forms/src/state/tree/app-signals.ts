import { computed, signal } from '@angular/core';
import { Dependent, forget, tracking } from 'ngx-model-forms/private/core';

/** Runs a function once, and from then on says whether a signal that it read has changed. */
class WatchedRun<T> {
  result!: T;
  private hasRun = false;

  /** A `computed` is computed a second time only once something that it read has changed. */
  readonly isOutOfDate = computed(() => {
    if (this.hasRun) return true;
    this.result = this.read();
    this.hasRun = true;
    return false;
  });

  constructor(private readonly read: () => T) {
    this.isOutOfDate();
  }
}

/**
 * Follows the app's own signals that a form's rules have read. Unlike a `Dependency`, a signal cannot
 * call the form when it changes. So the form polls with `takeOutdated`, before a submit and from an
 * effect while it is on the page.
 */
export class AppSignals {
  private readonly runs = new Map<Dependent, WatchedRun<unknown>>();
  /** Grows with each run, so that the polling effect also follows the newest. */
  private readonly runCount = signal(0);

  /** As `tracking`, and records the signals that `read` reads as well. */
  run<T>(dependent: Dependent, read: () => T): T {
    this.runs.delete(dependent);
    const run = new WatchedRun(() => tracking(dependent, read));
    this.runs.set(dependent, run);
    this.runCount.update((count) => count + 1);
    return run.result;
  }

  /** As `forget`, and drops the recorded signals as well. */
  forget(dependent: Dependent): void {
    forget(dependent);
    this.runs.delete(dependent);
  }

  /** The dependents whose signals have changed. Each is watched again from its next run. Tracked. */
  takeOutdated(): Dependent[] {
    this.runCount();
    const outdated = [...this.runs].filter(([, run]) => run.isOutOfDate());
    for (const [dependent] of outdated) this.runs.delete(dependent);
    return outdated.map(([dependent]) => dependent);
  }
}
