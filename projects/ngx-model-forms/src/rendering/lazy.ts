import {
  ErrorHandler,
  Injector,
  PendingTasks,
  Signal,
  signal,
  Type,
  untracked,
} from '@angular/core';
import { LazyComponent, lazyComponent } from 'ngx-model-forms/private/core';
import { lazyLoadError } from './errors';

type Loaded = Signal<Type<unknown> | null | undefined>;

/**
 * Loads an editor or a display on first use. A failed load goes to the `ErrorHandler`, and the next
 * component in the resolution order stands in.
 */
export function lazy(load: () => Promise<Type<unknown>>): LazyComponent {
  let loading: Promise<Type<unknown>> | undefined;
  // Each application waits for itself, so that a server renders every request alike.
  const byApplication = new WeakMap<PendingTasks, Loaded>();

  const start = (injector: Injector): Loaded => {
    const component = signal<Type<unknown> | null | undefined>(undefined);
    const errorHandler = injector.get(ErrorHandler);
    const done = injector.get(PendingTasks).add();
    // `load` runs in a microtask, so that one that throws at once does not write a signal while
    // rendering.
    loading ??= Promise.resolve().then(load);
    void loading
      .then((loaded) => {
        if (typeof loaded !== 'function') throw new TypeError('It did not give a component.');
        component.set(loaded);
      })
      .catch((cause: unknown) => {
        loading = undefined;
        component.set(null);
        errorHandler.handleError(lazyLoadError(cause));
      })
      .finally(done);
    return component;
  };

  return lazyComponent((injector) => {
    const application = injector.get(PendingTasks);
    const component = byApplication.get(application) ?? untracked(() => start(injector));
    byApplication.set(application, component);
    return component();
  });
}
