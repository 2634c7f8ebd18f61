import { leave } from '../forms/input/entering';
import { ModelNode } from '../forms/tree/node';
import { isPressing, RELEASES } from './pressing';
import { Scope } from './scope';

/** The focus has left a field's editor. */
export function leaveField(node: ModelNode, scope: Scope): void {
  // Removing an input that has the focus blurs it, which is not the user's doing.
  if (scope.destroyRef.destroyed || node.released) return;
  // A message that appeared while the pointer is down would move its target from under it.
  const mustWait = !node.input.draft && isPressing(scope.document);
  if (mustWait) onPointerRelease(scope, () => leave(node));
  else leave(node);
}

function onPointerRelease({ document, destroyRef }: Scope, work: () => void): void {
  const listening = new AbortController();
  const unregister = destroyRef.onDestroy(() => listening.abort());
  const onRelease = (): void => {
    unregister();
    listening.abort();
    work();
  };
  for (const type of RELEASES) {
    document.addEventListener(type, onRelease, { capture: true, signal: listening.signal });
  }
}
