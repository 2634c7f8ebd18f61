/** A promise or an observable of `T`. */
export type Eventually<T> =
  | PromiseLike<T>
  | {
      subscribe(observer: {
        next(value: T): void;
        error(error: unknown): void;
        complete(): void;
      }): { unsubscribe(): void };
    };

type Stream<T> = Exclude<Eventually<T>, PromiseLike<T>>;
type Observer<T> = Parameters<Stream<T>['subscribe']>[0];

export function isStream<T>(source: T | Eventually<T>): source is Stream<T> {
  return typeof Object(source).subscribe === 'function';
}

export function isPromise<T>(source: T | PromiseLike<T>): source is PromiseLike<T> {
  return typeof Object(source).then === 'function';
}

/** Follows a plain value, a promise or an observable, until `signal` aborts. */
export function observe<T>(
  source: T | Eventually<T>,
  signal: AbortSignal,
  observer: Observer<T>,
): void {
  const deliver = (value: T): void => {
    if (!signal.aborted) observer.next(value);
    if (!signal.aborted) observer.complete();
  };
  const fail = (error: unknown): void => {
    if (!signal.aborted) observer.error(error);
  };
  if (isStream<T>(source)) {
    const subscription = source.subscribe(observer);
    if (signal.aborted) subscription.unsubscribe();
    else signal.addEventListener('abort', () => subscription.unsubscribe());
  } else if (isPromise<T>(source)) {
    source.then(deliver, fail);
  } else {
    deliver(source);
  }
}

/** The first value of a plain value, a promise or an observable. It never comes once `signal` aborts. */
export function firstOf<T>(source: T | Eventually<T>, signal: AbortSignal): Promise<T | undefined> {
  return new Promise((resolve, reject) =>
    observe(source, signal, { next: resolve, error: reject, complete: () => resolve(undefined) }),
  );
}
