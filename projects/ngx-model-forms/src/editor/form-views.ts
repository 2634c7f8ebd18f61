import { DOCUMENT, effect, EnvironmentInjector } from '@angular/core';
import type { FormState } from '../forms/form-state';
import type { ModelNode } from '../forms/node';
import { markSubmitted } from '../forms/user-input';

/** One `*modelEditor` in an app's template. */
export interface FormView {
  readonly node: ModelNode;
  readonly anchor: Node;
  /** Whether a `[formGroup]` is around it. */
  readonly managed: boolean;
  readonly refresh: () => void;
}

interface Watched {
  readonly views: Set<FormView>;
  stop(): void;
}

const viewsOf = /* @__PURE__ */ new WeakMap<FormState, Watched>();

function watch(form: FormState, injector: EnvironmentInjector): Watched {
  const document = injector.get(DOCUMENT);
  // Not an effect of the view, which would change validity in the middle of rendering.
  const following = effect(() => form.catchUp(), { injector });
  const views = new Set<FormView>();
  const onEvent = (event: Event): void => {
    const inside = [...views].filter(({ anchor }) => (event.target as Node).contains(anchor));
    if (event.type === 'submit')
      form.change(() => inside.forEach(({ node }) => markSubmitted(node)));
    // Angular resets the controls. The browser would go on to blank the inputs that show them.
    else if (inside.some(({ managed }) => managed)) event.preventDefault();
  };
  const listen = (method: 'addEventListener' | 'removeEventListener'): void =>
    // Capturing, so that `updateOn: 'submit'` values are in before the app's (ngSubmit) runs.
    ['submit', 'reset'].forEach((type) => document[method](type, onEvent, true));
  const eachCheck = (method: 'start' | 'stop'): void =>
    form.root.subtree().forEach(({ checks, control }) => {
      if (control.pending) checks?.forEach((check) => check[method]());
    });
  listen('addEventListener');
  eachCheck('start');
  return {
    views,
    stop() {
      following.destroy();
      listen('removeEventListener');
      // A form that nothing shows asks no server. Its checks start again if it is shown again.
      if (!form.running) eachCheck('stop');
      viewsOf.delete(form);
    },
  };
}

/** Connects a form to the page while a view shows it. Returns how to disconnect. */
export function attachView(view: FormView, injector: EnvironmentInjector): () => void {
  const { form } = view.node;
  const watched = viewsOf.get(form) ?? watch(form, injector);
  viewsOf.set(form, watched);
  watched.views.add(view);
  form.listeners.add(view.refresh);
  return () => {
    form.listeners.delete(view.refresh);
    watched.views.delete(view);
    if (!watched.views.size) watched.stop();
  };
}
