import { computed, Signal, signal } from '@angular/core';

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
    if (active) {
      (this.dependents ??= new Set()).add(active);
      (active.sources ??= new Set()).add(this);
    }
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

/** The app's own signals that a form's rules have read. Signals tell nobody, so this is asked. */
export class SignalWatch {
  private readonly readers = new Map<Dependent, Signal<boolean>>();
  private readonly additions = signal(0);

  /** `tracking`, of signals as well. */
  run<T>(dependent: Dependent, read: () => T): T {
    let result: [T] | undefined;
    // It is computed a second time only once something that `read` read has changed.
    const changed = computed(() => !!result || !(result = [tracking(dependent, read)]));
    this.readers.delete(dependent);
    changed();
    this.readers.set(dependent, changed);
    this.additions.update((count) => count + 1);
    return (result as [T])[0];
  }

  /** `forget`, of signals as well. */
  forget(dependent: Dependent): void {
    forget(dependent);
    this.readers.delete(dependent);
  }

  takeDue(): Dependent[] {
    this.additions();
    return [...this.readers]
      .filter(([dependent, changed]) => changed() && this.readers.delete(dependent))
      .map(([dependent]) => dependent);
  }
}
