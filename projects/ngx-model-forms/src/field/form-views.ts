import { DOCUMENT, effect, EnvironmentInjector, ViewRef } from '@angular/core';
import { markSubmitted } from '../forms/input/entering';
import { Form, ModelNode } from '../forms/tree/node';
import { offerOf } from '../forms/validation/offer';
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
  listenAt(root: Node): void;
  stop(): void;
}

const viewsOf = /* @__PURE__ */ new WeakMap<Form, Watched>();

/** A node, and the host of each shadow root that it is in, innermost first. */
function withHosts(node: Node): Node[] {
  // A server's DOM has no `getRootNode`.
  const { host }: Node & { host?: Element } = node.getRootNode?.() ?? node;
  // A link that is off the page is its own root, and its `host` is text.
  return host?.nodeType ? [node, ...withHosts(host)] : [node];
}

/** The views that stand inside the `<form>` which an event is for. */
function viewsInside(event: Event, views: ReadonlySet<FormView>): FormView[] {
  // Not `instanceof Node`, which fails for a form in another window.
  const target: (EventTarget & Partial<Node>) | null = event.target;
  return [...views].filter(({ anchor }) => withHosts(anchor).some((it) => target?.contains?.(it)));
}

/** Makes a function that has a document or a shadow root report its `submit` and `reset` events. */
function listenerFor(
  form: Form,
  views: ReadonlySet<FormView>,
  signal: AbortSignal,
): (root: Node) => void {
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
  return (root) => {
    // Capturing, so that `updateOn: 'submit'` values are in before the app's (ngSubmit) runs.
    root.addEventListener('submit', onSubmit, { capture: true, signal });
    root.addEventListener('reset', onReset, { capture: true, signal });
  };
}

/** Takes up the checks and the options that were stopped when the form was abandoned. */
function resume(form: Form): void {
  form.revalidate(() => {
    for (const node of form.root.subtree()) {
      offerOf(node)?.resume();
      node.validation.checks?.retry();
    }
  });
}

function watch(form: Form, injector: EnvironmentInjector): Watched {
  // Not an effect of the view, which would change validity in the middle of rendering.
  const following = effect(() => form.catchUp(), { injector });
  const views = new Set<FormView>();
  const document = injector.get(DOCUMENT);
  const listening = new AbortController();
  const listenAt = listenerFor(form, views, listening.signal);
  listenAt(document);
  const stopWatchingPresses = watchPresses(document);
  if (form.isAbandoned) queueMicrotask(() => resume(form));
  form.isAbandoned = false;
  return {
    views,
    listenAt,
    stop() {
      following.destroy();
      listening.abort();
      stopWatchingPresses();
      viewsOf.delete(form);
    },
  };
}

/**
 * A form's checks and options end with its owner. Those of a form that has none end with the last
 * component that showed it; until then, its template may still show the field or `form.valid`.
 */
function abandonWith(host: ViewRef, form: Form): void {
  if (form.services.owned) return;
  const abandon = (): void => {
    form.isAbandoned = !viewsOf.has(form);
    form.stopIfAbandoned();
  };
  if (host.destroyed) abandon();
  else if (form.hasWorkUnderWay) host.onDestroy(abandon);
}

/** Connects a form to the page while a view shows it. Returns how to disconnect. */
export function attachView(view: FormView, injector: EnvironmentInjector): () => void {
  const { form } = view.node;
  const watched = viewsOf.get(form) ?? watch(form, injector);
  // The host may show `form.valid`, or read controls that a `load` has replaced.
  const refresh = (): void => view.host.markForCheck();
  viewsOf.set(form, watched);
  watched.views.add(view);
  // These events do not leave a shadow root.
  for (const inner of withHosts(view.anchor).slice(0, -1)) watched.listenAt(inner.getRootNode());
  form.listeners.add(refresh);
  return () => {
    form.listeners.delete(refresh);
    watched.views.delete(view);
    if (watched.views.size) return;
    watched.stop();
    abandonWith(view.host, form);
  };
}
