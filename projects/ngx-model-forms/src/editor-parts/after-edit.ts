import { afterNextRender, DestroyRef, ElementRef, inject, Injector } from '@angular/core';

/**
 * An input changes itself when the user acts. If a subscriber then puts the old value back, no
 * binding sees a change, so `showValue` must set the input again. Call the result after each edit.
 * Needs an injection context.
 */
export function injectAfterEdit(showValue: (host: HTMLElement) => void): () => void {
  const host: HTMLElement = inject(ElementRef).nativeElement;
  const injector = inject(Injector);
  const lifetime = inject(DestroyRef);
  return () => {
    if (!lifetime.destroyed) afterNextRender({ write: () => showValue(host) }, { injector });
  };
}
