import { afterNextRender, DestroyRef, inject, Injector } from '@angular/core';

/**
 * An input changes itself when the user acts. If a subscriber then puts the old value back, no
 * binding sees a change, so the editor must set the input again. Call the result after each edit.
 */
export function injectAfterEdit(showValue: () => void): () => void {
  const injector = inject(Injector);
  const lifetime = inject(DestroyRef);
  return () => void (lifetime.destroyed || afterNextRender({ write: showValue }, { injector }));
}
