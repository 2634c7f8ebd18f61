import { ErrorHandler, PendingTasks, signal, Type, untracked } from '@angular/core';
import { lazyLoadError } from '../errors';
import { LazyComponent } from './config';

/**
 * Loads an editor or a display on first use. A failed load goes to the `ErrorHandler`, and the next
 * component in the resolution order stands in.
 */
export function lazy(load: () => Promise<Type<unknown>>): LazyComponent {
  const component = signal<Type<unknown> | null | undefined>(undefined);
  let started = false;
  return {
    kind: 'LazyComponent',
    resolve(injector) {
      if (!started) {
        started = true;
        const errorHandler = injector.get(ErrorHandler);
        untracked(async () => {
          const done = injector.get(PendingTasks).add();
          try {
            const loaded = await Promise.resolve().then(load);
            if (typeof loaded !== 'function') throw new TypeError('It did not give a component.');
            component.set(loaded);
          } catch (cause) {
            component.set(null);
            errorHandler.handleError(lazyLoadError(cause));
          } finally {
            done();
          }
        });
      }
      return component();
    },
  };
}
