import { runInInjectionContext, untracked, ViewRef } from '@angular/core';
import { FormSetup, reportToApp } from 'ngx-model-forms/private/core';
import { AppSignals } from './app-signals';
import { BackEnd } from './back-end';
import type { FormNode } from './form-node';
import { LoadGuards } from './load-guards';
import { NodeControl } from './node-control';
import { ValidationQueue } from './queue';
import { SubmitState } from './submit-state';

/** What a form was made with, and how it ends. */
export interface FormServices extends FormSetup {
  /**
   * Whether the form has an owner: an injector that it was made in, or was given, whose destruction
   * ends the form.
   */
  readonly hasOwner: boolean;
}

/** What the nodes of one form share. Every change of the form runs inside `change`. */
export class FormState<C extends NodeControl = NodeControl> {
  root!: FormNode<C>;
  readonly queue = new ValidationQueue<C>();
  readonly signals = new AppSignals();
  readonly guards = new LoadGuards();
  readonly submit: Readonly<SubmitState> = new SubmitState();
  /** The views that show the form. Each is checked after a change that its template could see. */
  readonly views = new Set<{ readonly host: ViewRef }>();
  /** Grows with every change of a value. */
  revision = 0;
  /** Whether Angular's directives have bound any control. */
  bound = false;
  /**
   * Whether any step of the change under way emits events. What the queue validates for that change
   * then emits too.
   */
  emits = false;
  /** Set while the change under way follows from the user's edit of this node. */
  editedByUser?: FormNode;
  /**
   * Set for a form that has no owner, from when the last component that showed it is destroyed
   * until another shows it.
   */
  isAbandoned = false;
  private readonly stops = new Set<() => void>();
  private unregister?: () => void;
  private changing = false;
  private lastSeen = '';

  constructor(
    readonly services: FormServices,
    readonly backEnd: BackEnd<C>,
    public scenario: string | null | undefined,
  ) {}

  /**
   * Whether the form's owner is destroyed, or the form is abandoned. An ended form keeps working,
   * but subscribes to no stream.
   */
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
    // One callback serves all of `stops`, as Angular searches its list for each callback that is
    // removed.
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

  /** Lets the annotations' callbacks that `work` calls use `inject()`, for as long as the injector lasts. */
  runInContext<T>(work: () => T): T {
    const { injector, destroyRef } = this.services;
    return destroyRef.destroyed ? work() : runInInjectionContext(injector, work);
  }

  /** Tells the app of an error that there is no caller to throw to. */
  report(error: unknown): void {
    reportToApp(this.services, error);
  }

  /**
   * Runs a change. When the outermost one ends, all that it left queued is validated, and only then
   * is the error of a rule that threw passed on.
   */
  change<T>(work: () => T): T {
    // Untracked, so that a form can be made or changed inside a computed or an effect.
    return untracked(() =>
      this.runInContext(() => {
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
      }),
    );
  }

  /** Runs a change that the user has made to a node, with all that follows from it. */
  asUser(node: FormNode, work: () => void): void {
    this.change(() => {
      this.editedByUser = node;
      work();
    });
  }

  /** Runs a change that affects validity and no value, so that it emits only status events. */
  revalidate(work: () => void): void {
    this.change(() => {
      this.emits = true;
      work();
    });
  }

  /**
   * Runs again the rules that read a signal of the app's which has changed. Calling it is tracked.
   */
  followAppSignals(): void {
    const outdated = this.signals.takeOutdated();
    if (outdated.length)
      this.revalidate(() => outdated.forEach((dependent) => dependent.invalidate()));
  }

  /** Ends the outermost change, and returns what was thrown in it. */
  private finish(): unknown[] {
    const { queue } = this;
    try {
      // A subscriber to a status may change the form again.
      while (!queue.isIdle) {
        queue.flush();
        this.backEnd.emitStatuses?.(this);
      }
      return queue.thrown();
    } finally {
      queue.forgetThrown();
      this.changing = false;
      this.emits = false;
      this.editedByUser = undefined;
      this.refreshViews();
      this.submit.current?.formChanged();
    }
  }

  // Angular validates whole trees again while it renders. That changes nothing, and marking a view
  // then would start another render.
  private refreshViews(): void {
    const { status, touched, dirty } = this.root.control;
    const state = `${status} ${touched} ${dirty} ${this.revision}`;
    if (state === this.lastSeen) return;
    this.lastSeen = state;
    this.views.forEach(({ host }) => host.markForCheck());
  }
}
