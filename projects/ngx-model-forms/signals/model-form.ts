import {
  assertInInjectionContext,
  DestroyRef,
  inject,
  Injector,
  Signal,
  untracked,
  WritableSignal,
} from '@angular/core';
import { FieldTree, FormSubmitOptions, SchemaOrSchemaFn } from '@angular/forms/signals';
import { CONFIG, FieldNode, findSignalFieldsWith, SignalField } from 'ngx-model-forms/private/core';
import { notAWritableSignalError } from './errors';
import { createState } from './field-node/back-end';
import { submissionFor } from './submitting';
import { Connection, ConnectionOptions } from './tree/connection';
import { nodeOfField } from './tree/schema';

/** What `modelForm` takes. */
export interface SignalFormOptions<T> {
  /** Picks the rules that run, by their `on` and `except`. The form follows a signal. */
  readonly scenario?: string | null | Signal<string | null | undefined>;
  /** The app's own logic, beside the model's: `disabled`, `debounce`, further validators. */
  readonly schema?: SchemaOrSchemaFn<T>;
  /**
   * What `[formRoot]` runs, as `submitModel` does. A function gets the model. Angular's own
   * `{ action, onInvalid }` get the form, and `action` may give errors for its fields.
   */
  readonly submission?:
    ((model: T) => unknown) | Pick<FormSubmitOptions<T, unknown>, 'action' | 'onInvalid'>;
  /**
   * Opens the tab or step of a field that a submit or the summary is about to focus. It gets a path
   * such as `lines[0].price`, and may return a promise.
   */
  readonly reveal?: (path: string) => unknown;
  /** What rules inject from; its destruction ends the form. By default it is the caller's. */
  readonly injector?: Injector;
}

function findFieldNode(field: SignalField): FieldNode | undefined {
  return nodeOfField(field)?.fieldNode;
}

function isReadable(read: () => unknown): boolean {
  try {
    read();
    return true;
  } catch {
    return false;
  }
}

/** Makes a Signal Form from the runtime class of what `model` holds. Each edit sets `model` to a new instance. */
export function modelForm<T extends object>(
  model: WritableSignal<T>,
  options: NoInfer<SignalFormOptions<T>> = {},
): FieldTree<T> {
  if (typeof model !== 'function' || !model.set) throw notAWritableSignalError();
  if (!options.injector) assertInInjectionContext(modelForm);
  // eslint-disable-next-line @typescript-eslint/consistent-type-assertions -- the form is made from the runtime class, and has no use for T
  const { scenario, schema, submission, reveal } = options as SignalFormOptions<unknown>;
  const injector = options.injector ?? inject(Injector);
  findSignalFieldsWith(findFieldNode);
  return untracked(() => {
    const config = injector.get(CONFIG);
    const destroyRef = injector.get(DestroyRef);
    const state = createState({ config, destroyRef, injector, hasOwner: true, reveal });
    const connected: ConnectionOptions = {
      scenario: typeof scenario === 'function' ? scenario : () => scenario,
      schema,
      submission: submission && submissionFor(submission),
    };
    const connection = new Connection(state, model, connected);
    // A signal that is made from a required input has no value yet. The form then starts when it is first read.
    if (isReadable(model) && isReadable(connected.scenario)) connection.current();
    // eslint-disable-next-line @typescript-eslint/consistent-type-assertions -- as above
    return connection.field as FieldTree<T>;
  });
}
