const PRESSABLE = 'button,a,label,[type=submit],[type=radio],[type=checkbox]';
export const RELEASES = ['mouseup', 'dragend'];

/** A key ends a press too, in case its release was never reported. */
const EVENTS = ['mousedown', ...RELEASES, 'keydown'];

const pressed = /* @__PURE__ */ new WeakSet<Document>();

function isPressable(target: EventTarget & Partial<Element>): boolean {
  return !!target.matches?.(PRESSABLE);
}

/** Whether the pointer is down on something to click. Firefox sets `:active` only after the blur. */
export function isPressing(document: Document): boolean {
  return pressed.has(document);
}

/** Keeps `isPressing` up to date. Returns how to stop. */
export function watchPresses(document: Document): () => void {
  const note = (event: Event & Partial<MouseEvent>): void => {
    const isPress = event.type === 'mousedown' && event.button === 0 && event.isTrusted;
    if (isPress && event.composedPath().some(isPressable)) pressed.add(document);
    else pressed.delete(document);
  };
  for (const type of EVENTS) document.addEventListener(type, note, true);
  return () => {
    for (const type of EVENTS) document.removeEventListener(type, note, true);
    pressed.delete(document);
  };
}
