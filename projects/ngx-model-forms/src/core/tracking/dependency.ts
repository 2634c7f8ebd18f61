import { signal, WritableSignal } from '@angular/core';
import { getActiveConsumer } from '@angular/core/primitives/signals';

// All tracking of reads within a form is done here. A `Dependency` is something that can be read
// and can change, such as one field's value. A view or a `computed` that reads it follows it as a
// signal. A `Dependent`, such as a rule, is told of the change at once, because a control's
// validity must be right when `setValue` returns, and an effect would run too late for that.

/** Work that is out of date as soon as something that it read changes. */
export interface Dependent {
  /** What its last run read. */
  dependencies?: Set<Dependency>;
  invalidate(): void;
}

let runningDependent: Dependent | undefined;

/** Whether a signal, a view or a dependent would follow what is read now. */
export function isTracking(): boolean {
  return !!runningDependent || !!getActiveConsumer();
}

export class Dependency {
  dependents?: Set<Dependent>;
  /** Made for the first signal or view that reads the dependency. */
  private version?: WritableSignal<number>;

  /** Makes the running signal, view or dependent follow this dependency. */
  track(): void {
    if (getActiveConsumer()) (this.version ??= signal(0))();
    if (runningDependent) this.addDependent(runningDependent);
  }

  addDependent(dependent: Dependent): void {
    this.dependents ??= new Set();
    this.dependents.add(dependent);
    dependent.dependencies ??= new Set();
    dependent.dependencies.add(this);
  }

  /** Tells everything that follows this dependency that it has changed. */
  notify(): void {
    this.version?.update((version) => version + 1);
    for (const dependent of [...(this.dependents ?? [])]) dependent.invalidate();
  }
}

/** Stops a dependent from following what it has read. */
export function forget(dependent: Dependent): void {
  dependent.dependencies?.forEach(({ dependents }) => dependents?.delete(dependent));
  dependent.dependencies = undefined;
}

/** Runs `read`, and makes what it reads the only things that invalidate `dependent`. */
export function tracking<T>(dependent: Dependent, read: () => T): T {
  const outer = runningDependent;
  forget(dependent);
  runningDependent = dependent;
  try {
    return read();
  } finally {
    runningDependent = outer;
  }
}
