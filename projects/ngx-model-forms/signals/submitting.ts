import { signal, untracked } from '@angular/core';
import { form, FormSubmitOptions, submit, ValidationError } from '@angular/forms/signals';
import { Action, submit as submitNode } from 'ngx-model-forms/private/state';
import { SignalNode } from './controls/signal-control';
import { Field } from './tree/fields';
import { nodeOfField } from './tree/schema';

// Angular's `submit` runs its action while a check is open, and knows nothing of the text in an
// editor. So the library's own submit decides. It runs as the action of Angular's, which is told to
// ignore validity, and then only keeps `submitting()` true meanwhile.

type AngularOptions = FormSubmitOptions<unknown, unknown>;

type ActionResult = Awaited<ReturnType<AngularOptions['action']>>;

function refreshAndSubmit(node: SignalNode, action: Action): Promise<boolean> {
  node.control.form.link?.refresh();
  return submitNode(node, action);
}

export async function submitField(
  field: Field,
  node: SignalNode,
  action: Action,
): Promise<boolean> {
  // A load frees the form for the next submit, while Angular still counts the last as running.
  if (untracked(() => field().submitting())) return refreshAndSubmit(node, action);
  let hasSucceeded = false;
  await submit(field, {
    ignoreValidators: 'all',
    action: async () => void (hasSucceeded = await refreshAndSubmit(node, action)),
  });
  return hasSucceeded;
}

const spareFields = /* @__PURE__ */ new WeakMap<object, Field>();

/**
 * What has Angular's `submit` resolve to false. That takes an error, which would block the form until
 * its next edit. So the error is for a field of another form, which nothing shows.
 */
function failureOf({ form: state }: SignalNode): ValidationError.WithFieldTree | undefined {
  const { injector, destroyRef } = state.services;
  if (!spareFields.has(state) && !destroyRef.destroyed)
    spareFields.set(state, form(signal<unknown>(null), { injector }));
  const fieldTree = spareFields.get(state);
  return fieldTree && { kind: 'notSubmitted', fieldTree };
}

/** What `[formRoot]` and `submit(form)` run, for the `submission` that the app has given. */
export function submissionFor(given: Action | AngularOptions): AngularOptions {
  return {
    ignoreValidators: 'all',
    async action(field, detail) {
      const node = nodeOfField(field);
      if (!node) return undefined;
      let hasRun = false;
      let errors: ActionResult;
      const action: Action = async () => {
        hasRun = true;
        if (typeof given !== 'function') errors = await given.action(field, detail);
      };
      const hasSucceeded = await refreshAndSubmit(
        node,
        typeof given === 'function' ? given : action,
      );
      if (!hasRun && typeof given !== 'function') given.onInvalid?.(field, detail);
      return hasSucceeded ? errors : failureOf(node);
    },
  };
}
