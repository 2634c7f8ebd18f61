import {
  APP_ID,
  ApplicationRef,
  DestroyRef,
  DOCUMENT,
  inject,
  InjectionToken,
  Injector,
  TemplateRef,
} from '@angular/core';
import { CONFIG, Config, FieldNode } from 'ngx-model-forms/private/core';
import type { Enclosing } from './enclosing';

export const ENCLOSING = new InjectionToken<Enclosing>('EnclosingModelField');

/** Finds the template that the app has given for a node's label or help. Tracked. */
export type TemplateFinder = (
  node: FieldNode,
  part: 'label' | 'description',
) => TemplateRef<unknown> | undefined;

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
  readonly findTemplate?: TemplateFinder;
  isDestroyed(): boolean;
}

export function injectScope(): Scope {
  // An app that is being destroyed takes its elements off the page before it destroys their views.
  const lifetimes = [inject(DestroyRef), inject(ApplicationRef).injector];
  return {
    config: inject(CONFIG),
    injector: inject(Injector),
    document: inject(DOCUMENT),
    findTemplate: inject(ENCLOSING, { optional: true })?.field.scope.findTemplate,
    isDestroyed: () => lifetimes.some(({ destroyed }) => destroyed),
  };
}
