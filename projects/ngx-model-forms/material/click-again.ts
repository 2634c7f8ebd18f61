/** For `keepEarlyChoices`: Material's checkboxes and radio buttons take a tick only from a click. */
export function clickAgain(box: HTMLInputElement, checked: boolean): void {
  // Angular replays the events of an element with `jsaction`, and a second click would undo the first.
  if (box.hasAttribute('jsaction')) return;
  queueMicrotask(() => {
    const isOverwritten = box.checked !== checked && (checked || box.type === 'checkbox');
    if (isOverwritten) box.click();
  });
}
