import { WritableSignal } from '@angular/core';
import { FieldNode } from 'ngx-model-forms/private/core';

/** The app's side of a form: its signals, and what its schema goes by. */
export interface Driver {
  readonly model: WritableSignal<object>;
  readonly scenario: WritableSignal<string | null | undefined>;
  readonly disabled: WritableSignal<ReadonlySet<FieldNode>>;
  readonly refused: WritableSignal<FieldNode | undefined>;
  readonly updateOn: 'change' | 'blur';
}
