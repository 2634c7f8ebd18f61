import { untracked } from '@angular/core';
import { FormState } from 'ngx-model-forms/private/state';
import type { Flag, SignalControl, SignalNode } from './signal-control';

/** What ties a form's state to the app's signal and to Angular's fields. */
export interface FormLink {
  /** Takes in what the app has changed meanwhile. */
  beforeChange(): void;
  /** Passes the result on to the app's signal and to Angular's fields. */
  afterChange(): void;
  flagChanged(node: SignalNode, flag: Flag): void;
  /** Called when an editor has entered a value, which the node has yet to take. */
  entered(node: SignalNode): void;
  /** Called when a node has been added or moved. */
  structureChanged(): void;
  loading(node: SignalNode): void;
  /** Gives the nodes what Angular's fields say now, without waiting for the effect that does. */
  refresh(): void;
}

/** The state of a Signal Form. It keeps its link up to date around each outermost change. */
export class SignalFormState extends FormState<SignalControl> {
  /** An editor's inner form has none, until the app asks for one of its fields. */
  link?: FormLink;
  /** Called after each outermost change. */
  readonly listeners = new Set<() => void>();
  /** How often a control has been validated. */
  validations = 0;
  private isInChange = false;

  override change<T>(work: () => T): T {
    if (this.isInChange) return super.change(work);
    return untracked(() => {
      this.link?.beforeChange();
      this.isInChange = true;
      try {
        return super.change(work);
      } finally {
        this.isInChange = false;
        this.link?.afterChange();
        this.listeners.forEach((listener) => listener());
      }
    });
  }

  /**
   * Runs a change that Angular or a signal has set off. An error of `work` itself, as for a value of
   * the wrong kind, is thrown. That of a rule is reported, as it must not break whatever reads the form.
   */
  changeAndReport(work: () => void): void {
    let hasRun = false;
    try {
      this.change(() => {
        work();
        hasRun = true;
      });
    } catch (error) {
      if (!hasRun) throw error;
      this.report(error);
    }
  }
}
