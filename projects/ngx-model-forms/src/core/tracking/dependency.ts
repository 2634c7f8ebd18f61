import { signal, WritableSignal } from '@angular/core';
import { getActiveConsumer } from '@angular/core/primitives/signals';

// All tracking of reads within a form is done here. A `Dependency` is something that can be read
// and can change, such as one field's value. A view or a `computed` that reads it follows it as a
// signal. A `Dependent`, such as a rule, is told of the change at once, because a control's
// validity must be right when `setValue` returns, and an effect would run too late for that.

/** Work that is out of date as soon as something that it read changes. */
export interface Dependent {
  /** What it has read, in the order of reading. */
  dependencies?: Dependency[];
  /**
   * How many of `dependencies` invalidate it. The rest are left from an earlier run. A run mostly
   * reads what the one before did, and counting those off is far cheaper than linking them anew.
   */
  followed?: number;
  invalidate(): void;
}

let runningDependent: Dependent | undefined;
/**
 * The signal or view inside which `runningDependent` runs. It needs no signal for each thing that the
 * dependent reads, which for a total may be thousands, as the dependent is told of changes itself.
 */
let consumerAround: unknown;

/** Whether a signal, a view or a dependent would follow what is read now. */
export function isTracking(): boolean {
  return !!runningDependent || !!getActiveConsumer();
}

export class Dependency {
  /** For each dependent, the index of this dependency in its `dependencies`. */
  dependents?: Map<Dependent, number>;
  /** Made for the first signal or view that reads the dependency. */
  private version?: WritableSignal<number>;

  /** Makes the running signal, view or dependent follow this dependency. */
  track(): void {
    const consumer = getActiveConsumer();
    if (consumer && consumer !== consumerAround) (this.version ??= signal(0))();
    if (runningDependent) this.addDependent(runningDependent);
  }

  addDependent(dependent: Dependent): void {
    const { followed = 0 } = dependent;
    const dependencies = (dependent.dependencies ??= []);
    if (dependencies[followed] !== this) {
      if (this.invalidates(dependent)) return;
      forget(dependent, followed);
      dependencies.push(this);
      (this.dependents ??= new Map()).set(dependent, followed);
    }
    dependent.followed = followed + 1;
  }

  /** Tells everything that follows this dependency that it has changed. */
  notify(): void {
    this.version?.update((version) => version + 1);
    for (const dependent of [...(this.dependents?.keys() ?? [])]) {
      if (this.invalidates(dependent)) dependent.invalidate();
    }
  }

  private invalidates(dependent: Dependent): boolean {
    return (this.dependents?.get(dependent) ?? Infinity) < (dependent.followed ?? 0);
  }
}

/** Stops a dependent from following what it has read, but for the first `kept` of those. */
export function forget(dependent: Dependent, kept = 0): void {
  dependent.dependencies?.splice(kept).forEach(({ dependents }) => dependents?.delete(dependent));
  dependent.followed = kept;
}

/** Runs `read`, and makes what it reads the only things that invalidate `dependent`. */
export function tracking<T>(dependent: Dependent, read: () => T): T {
  const outer = runningDependent;
  const outerConsumer = consumerAround;
  dependent.followed = 0;
  runningDependent = dependent;
  consumerAround = getActiveConsumer();
  try {
    return read();
  } finally {
    forget(dependent, dependent.followed);
    runningDependent = outer;
    consumerAround = outerConsumer;
  }
}
