import { ElementRef, inject } from '@angular/core';

/** Makes the user's pick again, once the first render has overwritten it. */
function repeatLater(element: Element, pick: () => void): void {
  queueMicrotask(() => {
    pick();
    element.dispatchEvent(new Event('change', { bubbles: true }));
  });
}

function tickLater(box: HTMLInputElement, checked: boolean): void {
  repeatLater(box, () => (box.checked = checked));
}

/**
 * Keeps what was picked in a server-rendered editor before the app started, which its first render
 * would overwrite. `repeatTick` is for boxes that do not listen for `change`. Needs an injection context.
 */
export function keepEarlyChoices(repeatTick = tickLater): void {
  const host: Element = inject(ElementRef).nativeElement;
  // Only what a server has rendered is there before the editor's first render.
  if (!host.firstChild) return;
  for (const option of Array.from(host.querySelectorAll('option'))) {
    const { selected } = option;
    if (selected === option.hasAttribute('selected')) continue;
    repeatLater(option, () => (option.selected = selected));
  }
  for (const box of Array.from(host.querySelectorAll('input'))) {
    if (box.checked !== box.hasAttribute('checked')) repeatTick(box, box.checked);
  }
}
