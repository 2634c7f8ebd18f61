import { computed, inject, Injectable, Signal, signal } from '@angular/core';
import { ModelFormGroup, toJson, ValidationIssue } from 'ngx-model-forms';
import { Switches } from './switches';

export interface Watched {
  readonly value: Signal<unknown>;
  readonly issues?: Signal<readonly ValidationIssue[]>;
}

/** How an example tells the Value panel what to show. */
@Injectable()
export class Demo {
  private readonly switches = inject(Switches);
  readonly watched: Watched[] = [];
  readonly saved = signal<unknown>(undefined);

  /** Whether the user may go to another example now. */
  mayLeave = (): boolean => true;

  /** Stands in for an app's own save. */
  readonly save = (model: object): void => this.saved.set(toJson(model));

  /** Shows a form's value and issues as they change. */
  watch<T extends object>(form: ModelFormGroup<T>): ModelFormGroup<T> {
    this.watched.push({ value: computed(() => toJson(form.model())), issues: form.issues });
    return form;
  }

  show(value: Signal<unknown>): void {
    this.watched.push({ value });
  }

  t(text: string): string {
    return this.switches.translate(text);
  }
}
