import { afterNextRender, DestroyRef, ElementRef, inject, Injector } from '@angular/core';

/**
 * An input changes itself when the user acts. If a subscriber then puts the old value back, no
 * binding sees a change, so `show` must set each such element again. Call the result after an edit.
 */
export function injectAfterEdit<Tag extends 'input' | 'option'>(
  tag: Tag,
  show: (element: HTMLElementTagNameMap[Tag], index: number) => void,
): () => void {
  const host: HTMLElement = inject(ElementRef).nativeElement;
  const injector = inject(Injector);
  const lifetime = inject(DestroyRef);
  const write = (): void => host.querySelectorAll(tag).forEach(show);
  return () => {
    if (!lifetime.destroyed) afterNextRender({ write }, { injector });
  };
}
