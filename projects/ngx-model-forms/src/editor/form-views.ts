import { DOCUMENT, effect, EnvironmentInjector, ViewRef } from '@angular/core';
import { FormState } from '../forms/form-state';
import { ModelNode } from '../forms/node';
import { openChecksBelow, retryChecks } from '../forms/remote-check';
import { markSubmitted } from '../forms/user-input';

/** One `*modelEditor` in an app's template. */
export interface FormView {
  readonly node: ModelNode;
  readonly anchor: Node;
  /** Whether a `[formGroup]` is around it. */
  readonly managed: boolean;
  /** The view of the component that has the template. */
  readonly host: ViewRef;
}

interface Watched {
  readonly views: Set<FormView>;
  stop(): void;
}

const viewsOf = /* @__PURE__ */ new WeakMap<FormState, Watched>();
/** The forms whose checks ended unanswered when their page went. */
const abandoned = /* @__PURE__ */ new WeakSet<FormState>();

function watch(form: FormState, injector: EnvironmentInjector): Watched {
  const document = injector.get(DOCUMENT);
  // Not an effect of the view, which would change validity in the middle of rendering.
  const following = effect(() => form.catchUp(), { injector });
  const views = new Set<FormView>();
  const onEvent = (event: Event): void => {
    const inside = [...views].filter(({ anchor }) => (event.target as Node).contains(anchor));
    if (event.type === 'submit') {
      try {
        form.change(() => inside.forEach(({ node }) => markSubmitted(node)));
      } catch (error) {
        form.report(error);
      }
    } else if (inside.some(({ managed }) => managed)) {
      // Angular resets the controls. The browser would go on to blank the inputs that show them.
      event.preventDefault();
    }
  };
  const listen = (method: 'addEventListener' | 'removeEventListener'): void =>
    // Capturing, so that `updateOn: 'submit'` values are in before the app's (ngSubmit) runs.
    ['submit', 'reset'].forEach((type) => document[method](type, onEvent, true));
  listen('addEventListener');
  if (abandoned.delete(form)) {
    queueMicrotask(() => form.revalidate(() => form.root.subtree().forEach(retryChecks)));
  }
  return {
    views,
    stop() {
      following.destroy();
      listen('removeEventListener');
      viewsOf.delete(form);
    },
  };
}

/**
 * A form's checks end with its owner. A form that has none asks no server once the last component
 * that showed it is gone; until then, its template may still show the field or `form.valid`.
 */
function abandonChecksWith(host: ViewRef, form: FormState): void {
  if (form.services.owned || !openChecksBelow(form.root).length) return;
  const abandon = (): void => {
    if (viewsOf.has(form) || form.submission) return;
    abandoned.add(form);
    openChecksBelow(form.root).forEach((check) => check.abandon());
  };
  if (host.destroyed) abandon();
  else host.onDestroy(abandon);
}

/** Connects a form to the page while a view shows it. Returns how to disconnect. */
export function attachView(view: FormView, injector: EnvironmentInjector): () => void {
  const { form } = view.node;
  const watched = viewsOf.get(form) ?? watch(form, injector);
  // The host may show `form.valid`, or read controls that a `load` has replaced.
  const refresh = (): void => view.host.markForCheck();
  viewsOf.set(form, watched);
  watched.views.add(view);
  form.listeners.add(refresh);
  return () => {
    form.listeners.delete(refresh);
    watched.views.delete(view);
    if (watched.views.size) return;
    watched.stop();
    abandonChecksWith(view.host, form);
  };
}
