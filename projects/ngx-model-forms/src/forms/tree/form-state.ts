import { DestroyRef, ErrorHandler, Injector, untracked } from '@angular/core';
import { AbstractControl } from '@angular/forms';
import { Config } from '../../config/config';
import { Holds } from '../loading/hold';
import { SubmitState } from '../submitting/submit-state';
import { Need, Queued, ValidationQueue } from '../validation/queue';
import { SignalWatch } from './dependencies';

/** What the factory gives each form. The form's own state thus needs no code that acts on nodes. */
export interface FormServices<Node extends Member<Node>> {
  readonly config: Config;
  readonly injector: Injector;
  readonly destroyRef: DestroyRef;
  /** Whether `injector` is that of the form's maker, and so ends when the form's use does. */
  readonly owned: boolean;
  readonly reveal: ((path: string) => unknown) | undefined;
  readonly createControl: (node: Node) => AbstractControl;
  /** Ties a control that the app made to its node. */
  readonly observeControl: (control: AbstractControl, node: Node) => void;
  /** Validates a queued node. */
  readonly refresh: (node: Node, need: Need) => void;
  /** Emits the statuses that `refresh` has changed. */
  readonly announceStatuses: (form: FormState<Node>) => void;
}

interface Member<Node> extends Queued<Node> {
  readonly control: AbstractControl;
}

/** What the nodes of one form share, and the bracket around each change of it. */
export class FormState<Node extends Member<Node>> {
  root!: Node;
  readonly queue: ValidationQueue<Node>;
  readonly signals = new SignalWatch();
  readonly holds = new Holds<Node>();
  readonly submit: Readonly<SubmitState<Node>> = new SubmitState();
  /** Called after a change that a template reading the form could see. */
  readonly listeners = new Set<() => void>();
  /** Grows with every change of a value. */
  revision = 0;
  /** Whether Angular's directives have bound any control. */
  bound = false;
  /** Whether any part of the change under way emits. What follows from it then emits too. */
  emits = false;
  /** Set while the change under way follows from the user's edit of this node. */
  editedByUser?: Node;
  /** Set for a form that has no owner, from when its page is destroyed until another shows it. */
  isAbandoned = false;
  private readonly stops = new Set<() => void>();
  private unregister?: () => void;
  private changing = false;
  private lastSeen = '';

  constructor(
    readonly services: FormServices<Node>,
    public scenario: string | null | undefined,
  ) {
    this.queue = new ValidationQueue(services.refresh);
  }

  /** Whether the form's owner, or else its page, is gone. Such a form keeps working, but follows no stream. */
  get isEnded(): boolean {
    return this.isAbandoned || this.services.destroyRef.destroyed;
  }

  /** Whether there is anything to stop if the form ends. */
  get hasWorkUnderWay(): boolean {
    return this.stops.size > 0;
  }

  /** Runs `stop` if the form ends. Returns how to take that back. */
  onDestroy(stop: () => void): () => void {
    const { destroyRef } = this.services;
    // One callback serves them all, as Angular searches its list for each that is taken back.
    if (!this.stops.size && !destroyRef.destroyed)
      this.unregister = destroyRef.onDestroy(() => this.stopAll());
    this.stops.add(stop);
    return () => {
      const wasLast = this.stops.delete(stop) && !this.stops.size;
      if (wasLast && !destroyRef.destroyed) this.unregister?.();
    };
  }

  /** Ends the checks and the streams of an abandoned form, unless a submit still needs them. */
  stopIfAbandoned(): void {
    if (this.isAbandoned && !this.submit.current) this.stopAll();
  }

  private stopAll(): void {
    [...this.stops].forEach((stop) => stop());
  }

  /** Tells the app of an error that there is no caller to throw to. */
  report(error: unknown): void {
    const { injector, destroyRef } = this.services;
    const handler = destroyRef.destroyed ? null : injector.get(ErrorHandler, null);
    (handler ?? new ErrorHandler()).handleError(error);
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

  /** Runs a change that the user has made to a node, with all that follows from it. */
  asUser(node: Node, work: () => void): void {
    this.change(() => {
      this.editedByUser = node;
      work();
    });
  }

  /** Changes what is valid but no value, so that only status events go out. */
  revalidate(work: () => void): void {
    this.change(() => {
      this.emits = true;
      work();
    });
  }

  /** Runs again the rules whose signals have changed. Calling it is tracked. */
  catchUp(): void {
    const due = this.signals.takeDue();
    if (due.length) this.revalidate(() => due.forEach((dependent) => dependent.invalidate()));
  }

  /** Ends the outermost change, and returns what was thrown in it. */
  private finish(): unknown[] {
    const { queue } = this;
    try {
      // A subscriber to a status may change the form again.
      while (!queue.isIdle) {
        queue.flush();
        this.services.announceStatuses(this);
      }
      return queue.thrown();
    } finally {
      queue.forgetThrown();
      this.changing = false;
      this.emits = false;
      this.editedByUser = undefined;
      this.tellListeners();
      this.submit.current?.formChanged();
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
