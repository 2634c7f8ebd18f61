import { DestroyRef, ErrorHandler, Injector } from '@angular/core';
import { Config } from './config';

/** What a form was made with. */
export interface FormSetup {
  readonly config: Config;
  readonly injector: Injector;
  readonly destroyRef: DestroyRef;
  /** The app's function that opens the tab or step of a field before it is focused. */
  readonly reveal: ((path: string) => unknown) | undefined;
}

/** Hands the app's `ErrorHandler` an error that there is no caller to throw to. */
export function reportToApp({ injector, destroyRef }: FormSetup, error: unknown): void {
  const handler = destroyRef.destroyed ? null : injector.get(ErrorHandler, null);
  (handler ?? new ErrorHandler()).handleError(error);
}
