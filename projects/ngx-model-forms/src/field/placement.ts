import { Signal, signal, Type } from '@angular/core';
import { ModelField } from './model-field';

/** What has been chosen to show a field in one place. Reading any of it is tracked. */
export interface Placement {
  readonly editor: ModelField['editor'];
  readonly wrapper: Signal<Type<unknown> | undefined>;
  /** The name that the editor was picked by. */
  hint(): string;
  /** Whether something other than the editor is to show the label, help and errors. */
  isBare(): boolean;
  /** Whether the library's own wrapper surrounds the editor, with its help and messages. */
  hasBuiltInWrapper(): boolean;
  /** Whether the library puts a prefix or a suffix beside the editor. */
  hasAffixes(): boolean;
}

/** For a field that is only read, as by a label or the summary. */
export function unplaced(): Placement {
  return {
    editor: signal({}).asReadonly(),
    wrapper: signal(undefined).asReadonly(),
    hint: () => '',
    isBare: () => true,
    hasBuiltInWrapper: () => false,
    hasAffixes: () => false,
  };
}
