import { ErrorHandler, Injector, PendingTasks, signal, Type, untracked } from '@angular/core';
import { LazyComponent } from '../config/config';
import { lazyLoadError } from './errors';

/**
 * Loads an editor or a display on first use. A failed load goes to the `ErrorHandler`, and the next
 * component in the resolution order stands in.
 */
export function lazy(load: () => Promise<Type<unknown>>): LazyComponent {
  const component = signal<Type<unknown> | null | undefined>(undefined);
  let started = false;

  const start = async (injector: Injector): Promise<void> => {
    const errorHandler = injector.get(ErrorHandler);
    const done = injector.get(PendingTasks).add();
    try {
      // In a later tick, so that a `load` that throws at once does not write a signal while rendering.
      const loaded = await Promise.resolve().then(load);
      if (typeof loaded !== 'function') throw new TypeError('It did not give a component.');
      component.set(loaded);
    } catch (cause) {
      component.set(null);
      errorHandler.handleError(lazyLoadError(cause));
    } finally {
      done();
    }
  };

  return {
    kind: 'LazyComponent',
    resolve(injector) {
      if (!started) {
        started = true;
        void untracked(() => start(injector));
      }
      return component();
    },
  };
}
