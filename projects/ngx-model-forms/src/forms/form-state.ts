import { DestroyRef, EventEmitter, Injector, signal, untracked } from '@angular/core';
import type { AbstractControl } from '@angular/forms';
import type { Config } from '../config/config';
import { SignalWatch } from './dependencies';
import type { ModelNode, Reaction } from './node';

/** What the factory gives each form. */
export interface FormServices {
  readonly config: Config;
  readonly injector: Injector;
  readonly destroyRef: DestroyRef;
  readonly createControl: (node: ModelNode) => AbstractControl;
}

export const SILENTLY = { onlySelf: true, emitEvent: false };

/**
 * What the nodes of one form share, and the order in which they are validated: each control that a
 * change affects once, children before parents.
 */
export class FormState {
  root!: ModelNode;
  readonly submitting = signal(false);
  /** Cuts off the submit that is under way. */
  running?: AbortController;
  /** Called after every change while a submit waits for checks. */
  waiting?: () => void;
  /** Reactions that must run before the next validation. */
  readonly reactions = new Set<Reaction>();
  readonly signals = new SignalWatch();
  /** Called after a change that a template reading the form could see. */
  readonly listeners = new Set<() => void>();
  /** Grows with every change of a value. */
  revision = 0;
  /** Grows each time a server's errors are set. */
  rejections = 0;
  /** How many changes are under way, one inside another. */
  depth = 0;
  /** While set, controls take their values but leave validation and events for later. */
  deferring = false;
  /** While set, Angular's requests to validate are ignored: everything is valid as it stands. */
  rebinding = false;
  /** Nodes to validate, and whether each has a new value to emit. */
  private queue = new Map<ModelNode, boolean>();
  private announced = '';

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

  enqueue(node: ModelNode, emit = false): void {
    this.queue.set(node, emit || !!this.queue.get(node));
  }

  /** Runs a change. Whatever it left queued is validated when the outermost change ends. */
  change<T>(work: () => T): T {
    const outermost = !this.depth++;
    try {
      // Untracked, so that a form can be made or changed inside a computed or an effect.
      return untracked(() => {
        const result = work();
        if (outermost) {
          this.flush();
          this.announce();
          this.waiting?.();
        }
        return result;
      });
    } finally {
      this.depth--;
    }
  }

  /** Changes many values below `node`, then validates each control once and emits once. */
  bulk(
    node: ModelNode,
    work: () => void,
    options?: { onlySelf?: boolean; emitEvent?: boolean },
  ): void {
    if (this.deferring) return work();
    this.change(() => {
      this.deferring = true;
      try {
        work();
      } finally {
        this.deferring = false;
      }
      this.flush(node, options?.emitEvent);
      node.control.updateValueAndValidity(options);
    });
  }

  /** Changes what is valid but no value, so that only status events go out. */
  revalidate(work: () => void): void {
    const { root } = this;
    this.change(() => {
      work();
      this.flush(root);
      root.control.updateValueAndValidity(SILENTLY);
      root.control.setErrors(root.control.errors);
    });
  }

  /** Runs again the rules whose signals have changed. Calling it is tracked. */
  catchUp(): void {
    const due = this.signals.takeDue();
    if (due.length) this.revalidate(() => due.forEach((dependent) => dependent.invalidate()));
  }

  /** Validates what is queued, but for `origin` and its ancestors, which the caller is about to. */
  flush(origin?: ModelNode, emit = !!origin): void {
    for (const reaction of this.reactions) {
      this.reactions.delete(reaction);
      reaction.run();
    }
    const { queue } = this;
    if (!queue.size) return;
    this.queue = new Map();
    const left = new Set(origin?.lineage());
    const levels: ModelNode[][] = [];
    // An entry added while iterating a Map is visited too, which carries this up to the root.
    for (const [node] of queue) {
      if (node.released || left.has(node)) continue;
      if (node.parent && !queue.has(node.parent)) queue.set(node.parent, false);
      (levels[node.lineage().length] ??= []).push(node);
    }
    for (const node of levels.reverse().flat()) {
      const { control, parent } = node;
      const { status } = control;
      const emitEvent = emit && !!queue.get(node);
      if (emitEvent && parent) queue.set(parent, true);
      control.updateValueAndValidity({ onlySelf: true, emitEvent });
      if (emit && !emitEvent && control.status !== status) {
        (control.statusChanges as EventEmitter<string>).emit(control.status);
      }
    }
  }

  /** Takes a node off the queue, as it is being validated now. */
  dequeue(node: ModelNode): void {
    this.queue.delete(node);
  }

  // Angular revalidates whole trees while it renders. That changes nothing, and must notify nobody.
  private announce(): void {
    const { status, touched, dirty } = this.root.control;
    const state = `${status} ${touched} ${dirty} ${this.revision}`;
    if (state === this.announced) return;
    this.announced = state;
    this.listeners.forEach((listener) => listener());
  }
}
