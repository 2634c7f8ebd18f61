import type { Eventually } from '../metadata/model-metadata';

/** Follows a plain value, a promise or an observable, until `signal` aborts. */
export function observe<T>(
  source: T | Eventually<T>,
  signal: AbortSignal,
  observer: { next(value: T): void; error(error: unknown): void; complete(): void },
): void {
  const { subscribe, then } = Object(source);
  const deliver = (value: T): void => {
    if (!signal.aborted) observer.next(value);
    if (!signal.aborted) observer.complete();
  };
  if (typeof subscribe === 'function') {
    const subscription = subscribe.call(source, observer);
    if (signal.aborted) subscription.unsubscribe();
    else signal.addEventListener('abort', () => subscription.unsubscribe());
  } else if (typeof then === 'function') {
    then.call(source, deliver, (error: unknown) => signal.aborted || observer.error(error));
  } else {
    deliver(source as T);
  }
}
