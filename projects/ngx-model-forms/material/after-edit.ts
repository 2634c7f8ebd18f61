import { afterNextRender, DestroyRef, inject, Injector } from '@angular/core';

/**
 * A Material control changes itself when the user acts. If a subscriber then puts the old value back, no
 * binding sees a change, so the editor must set the control again. Call the result after each edit.
 */
export function injectAfterEdit(showValue: () => void): () => void {
  const injector = inject(Injector);
  const lifetime = inject(DestroyRef);
  return () => {
    if (!lifetime.destroyed) afterNextRender({ write: showValue }, { injector });
  };
}
