import { Scope } from './scope';

// A click needs the press and the release on one element. Leaving a field may show a message or a
// tag, which would move a button from under the pointer. So such work waits for the release.

const PRESSABLE =
  'button,a,label,summary,[type=submit],[type=radio],[type=checkbox],[role=button],[role=tab],[aria-haspopup]:not(input)';
const RELEASES = ['mouseup', 'dragend'];

/** A key ends a press too, in case its release was never reported. */
const EVENTS = ['mousedown', ...RELEASES, 'keydown'];

interface Press {
  /** The element under the pointer, and those around it. */
  readonly path: readonly (EventTarget & Partial<Element>)[];
  readonly afterwards: (() => void)[];
}

const presses = /* @__PURE__ */ new WeakMap<Document, Press>();

/**
 * Has `work` wait if the pointer is down on `element`, or by default on something to click. Returns
 * whether it waits. Firefox sets `:active` only after the blur, so that cannot tell.
 */
export function waitsForRelease(scope: Scope, work: () => void, element?: Element): boolean {
  const press = presses.get(scope.document);
  const isOnTarget = press?.path.some((it) => (element ? it === element : it.matches?.(PRESSABLE)));
  if (!press || !isOnTarget) return false;
  press.afterwards.push(() => scope.isDestroyed() || work());
  return true;
}

/** Follows the pointer for `waitsForRelease`. Returns how to stop. */
export function watchPresses(document: Document): () => void {
  const release = (): void => {
    const ended = presses.get(document);
    presses.delete(document);
    ended?.afterwards.forEach((work) => work());
  };
  const note = (event: Event & Partial<MouseEvent>): void => {
    release();
    const isPress = event.type === 'mousedown' && event.button === 0 && event.isTrusted;
    if (isPress) presses.set(document, { path: event.composedPath(), afterwards: [] });
  };
  for (const type of EVENTS) document.addEventListener(type, note, true);
  return () => {
    for (const type of EVENTS) document.removeEventListener(type, note, true);
    // The last listener may have gone, so work that waits for the release runs now.
    queueMicrotask(release);
  };
}
