import { DOCUMENT, effect, EnvironmentInjector, ViewRef } from '@angular/core';
import { FieldNode, reportToApp } from 'ngx-model-forms/private/core';
import { watchPresses } from './pressing';

/** One `*modelEditor` in an app's template. */
export interface FormView {
  readonly node: FieldNode;
  readonly anchor: Node;
  /** Set inside a `[formGroup]` and for Signal Forms, where the browser must reset no input. */
  readonly preventsReset: boolean;
  /** The view of the component that has the template. */
  readonly host: ViewRef;
}

/** What listens to the page, and to the app's signals, while a form has any view. */
interface FormListeners {
  readonly views: Set<FormView>;
  listenAt(eventRoot: Node): void;
  stop(): void;
}

const listenersByRoot = /* @__PURE__ */ new WeakMap<FieldNode, FormListeners>();

/** A node, and the host of each shadow root that it is in, innermost first. */
function withHosts(node: Node): Node[] {
  // A server's DOM has no `getRootNode`.
  const { host }: Node & { host?: Element } = node.getRootNode?.() ?? node;
  // An `<a>` that is off the page is its own root, and its `host` is a part of its URL, not an
  // element.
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
  root: FieldNode,
  views: ReadonlySet<FormView>,
  signal: AbortSignal,
): (eventRoot: Node) => void {
  const onSubmit = (event: Event): void => {
    try {
      root.batch(() => viewsInside(event, views).forEach(({ node }) => node.markSubmitted()));
    } catch (error) {
      reportToApp(root.setup, error);
    }
  };
  const onReset = (event: Event): void => {
    // Angular or the app resets the form. The browser would go on to blank the inputs that show it.
    if (viewsInside(event, views).some(({ preventsReset }) => preventsReset))
      event.preventDefault();
  };
  return (eventRoot) => {
    // Capturing, so that `updateOn: 'submit'` values are in before the app's (ngSubmit) runs.
    eventRoot.addEventListener('submit', onSubmit, { capture: true, signal });
    eventRoot.addEventListener('reset', onReset, { capture: true, signal });
  };
}

function listenTo(root: FieldNode, injector: EnvironmentInjector): FormListeners {
  // This is no effect of a view, which would change validity in the middle of rendering.
  const following = effect(() => root.followAppSignals(), { injector });
  const views = new Set<FormView>();
  const document = injector.get(DOCUMENT);
  const listening = new AbortController();
  const listenAt = listenerFor(root, views, listening.signal);
  listenAt(document);
  const stopWatchingPresses = watchPresses(document);
  return {
    views,
    listenAt,
    stop() {
      following.destroy();
      listening.abort();
      stopWatchingPresses();
      listenersByRoot.delete(root);
    },
  };
}

/** Connects a form to the page while a view shows it. Returns how to disconnect. */
export function attachView(view: FormView, injector: EnvironmentInjector): () => void {
  const { root } = view.node;
  const listeners = listenersByRoot.get(root) ?? listenTo(root, injector);
  listenersByRoot.set(root, listeners);
  listeners.views.add(view);
  // The events `submit` and `reset` do not leave a shadow root.
  for (const inner of withHosts(view.anchor).slice(0, -1)) listeners.listenAt(inner.getRootNode());
  // The host may show `form.valid`, or read controls that a `load` has replaced.
  const detach = root.attach(view.host);
  return () => {
    listeners.views.delete(view);
    if (!listeners.views.size) listeners.stop();
    detach();
  };
}
