import { untracked } from '@angular/core';
import { joinPath } from 'ngx-model-forms/private';
import { reportToApp } from '../config/form-setup';
import { FieldNode } from '../node/field-node';
import { focusFirst, focusOnceShown } from './focus';

/**
 * Focuses the first of these fields. Where the form has `reveal`, that first opens the field's tab or
 * step, and the result is a promise to wait for.
 */
export function revealAndFocus(nodes: readonly FieldNode[]): Promise<void> | undefined {
  const [first] = nodes;
  if (!first) return undefined;
  const { setup } = first;
  const { reveal, injector, destroyRef } = setup;
  if (destroyRef.destroyed) return undefined;
  if (!reveal) return void focusFirst(nodes, injector);
  const revealing = async (): Promise<void> => {
    await untracked(() => reveal(joinPath(first.path())));
    if (!destroyRef.destroyed) await focusOnceShown(nodes, injector);
  };
  return revealing().catch((error: unknown) => reportToApp(setup, error));
}
