import { ElementRef, inject } from '@angular/core';

/**
 * Keeps what was picked in a server-rendered editor before the app started, which its first render
 * would overwrite. Needs an injection context.
 */
export function keepEarlyChoices(): void {
  const host: Element = inject(ElementRef).nativeElement;
  for (const element of Array.from(host.querySelectorAll('option,input'))) {
    const state = element.tagName === 'OPTION' ? 'selected' : 'checked';
    const picked = (element as HTMLInputElement & HTMLOptionElement)[state];
    if (picked === element.hasAttribute(state)) continue;
    queueMicrotask(() => {
      Object.assign(element, { [state]: picked });
      element.dispatchEvent(new Event('change', { bubbles: true }));
    });
  }
}
