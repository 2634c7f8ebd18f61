import { ElementRef, inject } from '@angular/core';

/**
 * Keeps what was ticked in a server-rendered editor before the app started, which its first render
 * would overwrite. Needs an injection context.
 */
export function keepEarlyChoices(): void {
  const host: Element = inject(ElementRef).nativeElement;
  for (const box of Array.from(host.querySelectorAll('input'))) {
    const { checked } = box;
    // Angular replays the events of an element with `jsaction`, and a second click would undo the first.
    if (checked === box.hasAttribute('checked') || box.hasAttribute('jsaction')) continue;
    queueMicrotask(() => {
      const isOverwritten = box.checked !== checked && (checked || box.type === 'checkbox');
      if (isOverwritten) box.click();
    });
  }
}
