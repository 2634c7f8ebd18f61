import { DOCUMENT, effect, EnvironmentInjector, ViewRef } from '@angular/core';
import { markSubmitted } from '../forms/input/entering';
import { Form, ModelNode } from '../forms/tree/node';
import { openChecksBelow } from '../forms/validation/remote-check';
import { watchPresses } from './pressing';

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

const viewsOf = /* @__PURE__ */ new WeakMap<Form, Watched>();
/** The forms whose checks ended unanswered when their page went. */
const abandoned = /* @__PURE__ */ new WeakSet<Form>();

/** Not `instanceof Node`, which fails for a form in another window. */
function contains(target: (EventTarget & Partial<Node>) | null, anchor: Node): boolean {
  return !!target?.contains?.(anchor);
}

/** The views that stand inside the `<form>` which an event is for. */
function viewsInside({ target }: Event, views: ReadonlySet<FormView>): FormView[] {
  return [...views].filter(({ anchor }) => contains(target, anchor));
}

/** Hears the page's `submit` and `reset` events. Returns how to stop. */
function listen(document: Document, form: Form, views: ReadonlySet<FormView>): () => void {
  const onSubmit = (event: Event): void => {
    try {
      form.change(() => viewsInside(event, views).forEach(({ node }) => markSubmitted(node)));
    } catch (error) {
      form.report(error);
    }
  };
  const onReset = (event: Event): void => {
    // Angular resets the controls. The browser would go on to blank the inputs that show them.
    if (viewsInside(event, views).some(({ managed }) => managed)) event.preventDefault();
  };
  // Capturing, so that `updateOn: 'submit'` values are in before the app's (ngSubmit) runs.
  const options = { capture: true };
  document.addEventListener('submit', onSubmit, options);
  document.addEventListener('reset', onReset, options);
  return () => {
    document.removeEventListener('submit', onSubmit, options);
    document.removeEventListener('reset', onReset, options);
  };
}

function retryChecks(form: Form): void {
  form.revalidate(() => {
    for (const { validation } of form.root.subtree()) validation.checks?.retry();
  });
}

function watch(form: Form, injector: EnvironmentInjector): Watched {
  // Not an effect of the view, which would change validity in the middle of rendering.
  const following = effect(() => form.catchUp(), { injector });
  const views = new Set<FormView>();
  const document = injector.get(DOCUMENT);
  const stopListening = listen(document, form, views);
  const stopWatchingPresses = watchPresses(document);
  if (abandoned.delete(form)) queueMicrotask(() => retryChecks(form));
  return {
    views,
    stop() {
      following.destroy();
      stopListening();
      stopWatchingPresses();
      viewsOf.delete(form);
    },
  };
}

/**
 * A form's checks end with its owner. A form that has none asks no server once the last component
 * that showed it is gone; until then, its template may still show the field or `form.valid`.
 */
function abandonChecksWith(host: ViewRef, form: Form): void {
  if (form.services.owned || !openChecksBelow(form.root).length) return;
  const abandon = (): void => {
    if (viewsOf.has(form) || form.submit.current) return;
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
