import { DestroyRef, ErrorHandler, Injector, signal, untracked } from '@angular/core';
import { AbstractControl } from '@angular/forms';
import { Config } from '../config/config';
import { Dependent, SignalWatch } from './dependencies';
import { ModelNode, Reaction } from './node';
import { RawOrigins } from './raw-values';
import { announceStatuses, Need, refresh } from './revalidation';
import { Hold } from './hold';
import { Submission } from './submit';

/** What the factory gives each form. */
export interface FormServices {
  readonly config: Config;
  readonly injector: Injector;
  readonly destroyRef: DestroyRef;
  /** Whether `injector` is that of the form's maker, and so ends when the form's use does. */
  readonly owned: boolean;
  readonly createControl: (node: ModelNode) => AbstractControl;
  /** Ties a control that the app made to its node. */
  readonly observeControl: (control: AbstractControl, node: ModelNode) => void;
}

const URGENCY: Record<Need, number> = { verdict: 0, status: 1, value: 2 };

/**
 * What the nodes of one form share. Angular validates a changed control and its ancestors. This
 * validates whatever else the change affects: each control once, children before parents.
 */
export class FormState {
  root!: ModelNode;
  readonly submitting = signal(false);
  submission?: Submission;
  /** Reactions that must run before the next validation. */
  readonly reactions = new Set<Reaction>();
  readonly signals = new SignalWatch();
  /** Called after a change that a template reading the form could see. */
  readonly listeners = new Set<() => void>();
  /** The loads and resets under way. */
  holds: Hold[] = [];
  origins?: RawOrigins;
  /** Grows with every change of a value. */
  revision = 0;
  /** Grows each time a server's errors are set. */
  rejections = 0;
  /** Whether Angular's directives have bound any control. */
  bound = false;
  /** Set until the next render once bound rows have moved: the nodes to bind again after it. */
  awaitingRender?: Set<ModelNode>;
  /** Whether any part of the change under way emits. What follows from it then emits too. */
  emits = false;
  /** Nodes whose status the library changed silently, each with the control that caused it. */
  readonly unannounced = new Map<ModelNode, AbstractControl>();
  private readonly queue = new Map<ModelNode, Need>();
  /** What rules have thrown during the change under way. */
  private readonly faults = new Map<Dependent, unknown>();
  private changing = false;
  private lastSeen = '';

  constructor(
    readonly services: FormServices,
    public scenario: string | null | undefined,
  ) {}

  /** Runs `stop` if the form's owner is destroyed. A form that outlives its owner keeps working. */
  onDestroy(stop: () => void): () => void {
    const { destroyRef } = this.services;
    const unregister = destroyRef.destroyed ? undefined : destroyRef.onDestroy(stop);
    return () => void (destroyRef.destroyed || unregister?.());
  }

  /** Tells the app of an error that there is no caller to throw to. */
  report(error: unknown): void {
    const { injector, destroyRef } = this.services;
    const handler = destroyRef.destroyed ? null : injector.get(ErrorHandler, null);
    (handler ?? new ErrorHandler()).handleError(error);
  }

  enqueue(node: ModelNode, need: Need): void {
    // A removed control is judged again when it comes back.
    if (node.released && need === 'verdict') return;
    const known = this.queue.get(node);
    if (!known || URGENCY[need] > URGENCY[known]) this.queue.set(node, need);
  }

  /** Takes a node off the queue, as it is being validated now. */
  dequeue(node: ModelNode): void {
    this.queue.delete(node);
  }

  /**
   * Runs a change. When the outermost one ends, all that it left queued is validated, and only then
   * is the error of a rule that threw passed on.
   */
  change<T>(work: () => T): T {
    // Untracked, so that a form can be made or changed inside a computed or an effect.
    return untracked(() => {
      if (this.changing) return work();
      this.changing = true;
      let result: T;
      let thrown: unknown[];
      try {
        result = work();
      } finally {
        thrown = this.finish();
      }
      thrown.slice(1).forEach((error) => this.report(error));
      if (thrown.length) throw thrown[0];
      return result;
    });
  }

  /** Changes what is valid but no value, so that only status events go out. */
  revalidate(work: () => void): void {
    this.change(() => {
      this.emits = true;
      work();
    });
  }

  /** Runs an app's callbacks for a dependent. If they throw, gives `onError`'s result instead. */
  attempt<T>(dependent: Dependent, run: () => T, onError: (error: unknown) => T): T {
    try {
      const result = run();
      if (dependent.threw) this.faults.delete(dependent);
      dependent.threw &&= false;
      return result;
    } catch (error) {
      dependent.threw = true;
      this.faults.set(dependent, error);
      return onError(error);
    }
  }

  /** Runs again the rules whose signals have changed. Calling it is tracked. */
  catchUp(): void {
    const due = this.signals.takeDue();
    if (due.length) this.revalidate(() => due.forEach((dependent) => dependent.invalidate()));
  }

  runReactions(): void {
    for (const reaction of this.reactions) {
      this.reactions.delete(reaction);
      reaction.run();
    }
  }

  /** Validates what is queued, but for `origin` and its ancestors, which Angular is about to. */
  flush(origin?: ModelNode): void {
    for (let due = this.deepestDue(origin); due.length; due = this.deepestDue(origin)) {
      for (const node of due) this.settle(node);
    }
  }

  /** Validates one node, if it is queued. */
  settle(node: ModelNode): void {
    const need = this.queue.get(node);
    if (!need) return;
    this.queue.delete(node);
    try {
      refresh(node, need);
    } catch (error) {
      // A validator of the app's threw, which must not keep the rest from being validated.
      this.faults.set(node, error);
    }
  }

  private deepestDue(origin: ModelNode | undefined): ModelNode[] {
    this.runReactions();
    if (!this.queue.size) return [];
    const left = new Set(origin?.lineage());
    const levels: ModelNode[][] = [];
    for (const node of this.queue.keys()) {
      if (!left.has(node)) (levels[node.lineage().length] ??= []).push(node);
    }
    return levels.at(-1) ?? [];
  }

  /** Ends the outermost change, and returns what was thrown in it. */
  private finish(): unknown[] {
    try {
      // A subscriber to a status may change the form again.
      while (this.queue.size || this.reactions.size || this.unannounced.size) {
        this.flush();
        announceStatuses(this);
      }
      return this.faults.size ? [...new Set(this.faults.values())] : [];
    } finally {
      if (this.faults.size) this.faults.clear();
      this.changing = this.emits = false;
      this.tellListeners();
      this.submission?.wake?.();
    }
  }

  // Angular revalidates whole trees while it renders. That changes nothing, and must notify nobody.
  private tellListeners(): void {
    const { status, touched, dirty } = this.root.control;
    const state = `${status} ${touched} ${dirty} ${this.revision}`;
    if (state === this.lastSeen) return;
    this.lastSeen = state;
    this.listeners.forEach((listener) => listener());
  }
}
