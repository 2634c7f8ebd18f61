import { untracked } from '@angular/core';
import { joinPath } from 'ngx-model-forms/private';
import { focusFirst, focusOnceShown } from '../../page/focus';
import { ModelNode } from '../tree/node';

/**
 * Focuses the first of these fields. Where the app has `reveal`, that first opens the tab or step,
 * and there is something to wait for.
 */
export function revealAndFocus(nodes: readonly ModelNode[]): Promise<void> | undefined {
  const [first] = nodes;
  if (!first) return undefined;
  const { form } = first;
  const { reveal, injector, destroyRef } = form.services;
  if (destroyRef.destroyed) return undefined;
  if (!reveal) return void focusFirst(nodes, injector);
  const revealing = async (): Promise<void> => {
    await untracked(() => reveal(joinPath(first.path())));
    if (!destroyRef.destroyed) await focusOnceShown(nodes, injector);
  };
  return revealing().catch((error: unknown) => form.report(error));
}
