import {
  computed,
  CreateComputedOptions,
  inject,
  Injector,
  runInInjectionContext,
  Signal,
} from '@angular/core';

/**
 * `computed`, for what calls the callbacks of annotations, which may then `inject()` from the place
 * of the display. Needs an injection context.
 */
export function computedInContext<T>(read: () => T, options?: CreateComputedOptions<T>): Signal<T> {
  const injector = inject(Injector);
  return computed(() => runInInjectionContext(injector, read), options);
}
