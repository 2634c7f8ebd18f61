import { ViewRef } from '@angular/core';
import { FormState, strictOptionsOf } from 'ngx-model-forms/private/state';

// A form's checks and its sources of options end with its owner, which is the injector that it was made
// in. A form that has no owner is abandoned when the last component that showed it is destroyed. Its
// checks and sources then stop, and start again if another component shows it.

/** Starts again the checks and the options that were stopped when the form was abandoned. */
function resume(form: FormState): void {
  form.revalidate(() => {
    for (const node of form.root.subtree()) {
      strictOptionsOf(node)?.resume();
      node.validation.checks?.retry();
    }
  });
}

/** Until the component is destroyed, its template may show the form again, or `form.valid`. */
function abandonWith(host: ViewRef, form: FormState): void {
  const abandon = (): void => {
    form.isAbandoned = !form.views.size;
    form.stopIfAbandoned();
  };
  if (host.destroyed) abandon();
  else if (form.hasWorkUnderWay) host.onDestroy(abandon);
}

/** Notes that a component's view shows the form. Returns how to take that back. */
export function attachHost(form: FormState, host: ViewRef): () => void {
  if (form.isAbandoned) queueMicrotask(() => resume(form));
  form.isAbandoned = false;
  // One component may show a form in several places, and each is counted.
  const view = { host };
  form.views.add(view);
  return () => {
    form.views.delete(view);
    if (!form.views.size && !form.services.hasOwner) abandonWith(host, form);
  };
}
