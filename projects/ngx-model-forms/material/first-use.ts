import { ChangeDetectorRef, DestroyRef, ElementRef, inject, Signal, signal } from '@angular/core';

const EVENTS = ['focus', 'click', 'keydown'];

/**
 * Whether the user has turned to the editor, so that what only shows then can wait. The view is
 * rendered at once, before Material's own listeners hear of the event. Needs an injection context.
 */
export function injectIsInUse(): Signal<boolean> {
  const host: HTMLElement = inject(ElementRef).nativeElement;
  const changeDetector = inject(ChangeDetectorRef);
  const isInUse = signal(false);
  const stopListening = (): void => {
    for (const type of EVENTS) host.removeEventListener(type, begin, true);
  };
  const begin = (): void => {
    stopListening();
    isInUse.set(true);
    changeDetector.detectChanges();
  };
  for (const type of EVENTS) host.addEventListener(type, begin, true);
  inject(DestroyRef).onDestroy(stopListening);
  return isInUse.asReadonly();
}
