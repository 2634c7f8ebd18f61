import {
  APP_ID,
  ApplicationRef,
  DestroyRef,
  DOCUMENT,
  inject,
  InjectionToken,
  Injector,
} from '@angular/core';
import { CONFIG, Config } from 'ngx-model-forms/private/core';

/** Counts per application, so that a server gives the same ids on every request. */
export const NEXT_ID = new InjectionToken<() => string>('ModelFieldIds', {
  factory: () => {
    const app = inject(APP_ID);
    let count = 0;
    return () => `${app}-mf${count++}`;
  },
});

/** The place in a template where fields are shown. */
export interface Scope {
  readonly config: Config;
  readonly injector: Injector;
  readonly document: Document;
  isDestroyed(): boolean;
}

export function injectScope(): Scope {
  // An app that is being destroyed takes its elements off the page before it destroys their views.
  const lifetimes = [inject(DestroyRef), inject(ApplicationRef).injector];
  return {
    config: inject(CONFIG),
    injector: inject(Injector),
    document: inject(DOCUMENT),
    isDestroyed: () => lifetimes.some(({ destroyed }) => destroyed),
  };
}
