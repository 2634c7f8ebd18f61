import { computed, signal } from '@angular/core';
import { getActiveConsumer } from '@angular/core/primitives/signals';

/** Something that must run again, synchronously, when what it read changes: a rule. */
export interface Dependent {
  sources?: Set<Source>;
  /** Whether its last run threw. */
  threw?: boolean;
  invalidate(): void;
}

let active: Dependent | undefined;

/**
 * One readable fact of a form. Views follow it as a signal. Rules follow it as dependents, because
 * a control's validity must be right as soon as `setValue` returns, and effects run too late.
 */
export class Source {
  private readonly version = signal(0);
  dependents?: Set<Dependent>;

  track(): void {
    this.version();
    if (!active) return;
    this.dependents ??= new Set();
    this.dependents.add(active);
    active.sources ??= new Set();
    active.sources.add(this);
  }

  notify(): void {
    this.version.update((version) => version + 1);
    for (const dependent of [...(this.dependents ?? [])]) dependent.invalidate();
  }
}

export function forget(dependent: Dependent): void {
  dependent.sources?.forEach((source) => source.dependents?.delete(dependent));
  dependent.sources = undefined;
}

/** Runs `read`, and makes what it reads the only things that invalidate `dependent`. */
export function tracking<T>(dependent: Dependent, read: () => T): T {
  const outer = active;
  forget(dependent);
  active = dependent;
  try {
    return read();
  } finally {
    active = outer;
  }
}

/**
 * For a `computed` that reads a signal of each of many things, once it has read what tells it that
 * they have moved. Angular takes quadratic time to reorder what a signal depends on.
 */
export function readAfresh<T>(read: () => T): T {
  return computed(read)();
}

/**
 * Lets the `computed` that is running set signals, as an effect may. Angular's public API can
 * track such code only in an effect, which runs too late for a control's validity.
 */
export function allowSignalWrites(): void {
  const consumer = getActiveConsumer();
  if (consumer) consumer.consumerAllowSignalWrites = true;
}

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

/** The app's own signals that a form's rules have read. Signals tell nobody, so this is asked. */
export class SignalWatch {
  private readonly runs = new Map<Dependent, WatchedRun<unknown>>();
  private readonly additions = signal(0);

  /** `tracking`, of signals as well. */
  run<T>(dependent: Dependent, read: () => T): T {
    this.runs.delete(dependent);
    const run = new WatchedRun(() => tracking(dependent, read));
    this.runs.set(dependent, run);
    this.additions.update((count) => count + 1);
    return run.result;
  }

  /** `forget`, of signals as well. */
  forget(dependent: Dependent): void {
    forget(dependent);
    this.runs.delete(dependent);
  }

  /** The dependents whose signals have changed. Each is watched again from its next run. */
  takeDue(): Dependent[] {
    this.additions();
    const due = [...this.runs].filter(([, run]) => run.isOutOfDate());
    for (const [dependent] of due) this.runs.delete(dependent);
    return due.map(([dependent]) => dependent);
  }
}
