import { afterNextRender, DOCUMENT } from '@angular/core';
import { FormSetup } from '../config/form-setup';
import { takesFocus } from './focus';

/**
 * Gives the focus back after the next render, if that takes it away. An element loses the focus when
 * it is moved, as a row is when the list gets another order.
 */
export function keepFocus({ injector, destroyRef }: FormSetup): void {
  const document = destroyRef.destroyed ? null : injector.get(DOCUMENT, null);
  let focused = document?.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  if (!document || !focused || !takesFocus(focused)) return;
  const element = focused;
  const restore = (): void => {
    if (element.isConnected && document.activeElement === document.body) element.focus();
  };
  afterNextRender(restore, { injector });
}
