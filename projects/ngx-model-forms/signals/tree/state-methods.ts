import { Signal, untracked } from '@angular/core';
import { focusFirst, isOnPage } from 'ngx-model-forms/private/core';
import { startAfresh } from 'ngx-model-forms/private/state';
import { SignalNode } from '../controls/signal-control';
import { State } from './fields';

// Angular's `reset` and `focusBoundControl` reach only the elements that have `[formField]`. An editor
// has none, as a directive on each would double what a form costs to render. So these two public methods
// are wrapped on each field's state, and go on to the editors.

const angularResets = /* @__PURE__ */ new WeakMap<State, () => void>();

/** Clears the flags of a field and of all below it, in Angular alone. */
export function resetInAngular(state: State): void {
  angularResets.get(state)?.();
}

/** Values stay, as in any Signal Form. The flags, half-entered text and the server's errors go. */
function resetNode(top: SignalNode): void {
  const { form } = top.control;
  form.changeAndReport(() => {
    form.submit.current?.valuesReset(top);
    for (const node of top.subtree()) {
      startAfresh(node);
      node.control.ownFlags.touched = false;
      node.control.ownFlags.dirty = false;
      node.invalidate();
    }
  });
}

/** The nodes at or below `top` that have an editor with no other inside it. */
function innermostOnPage(top: SignalNode): SignalNode[] {
  const inner = top.children.flatMap(innermostOnPage);
  return inner.length || !isOnPage(top.fieldNode) ? inner : [top];
}

function focusEditor(node: SignalNode, options: FocusOptions | undefined): boolean {
  const { injector, destroyRef } = node.form.services;
  const candidates = innermostOnPage(node).map(({ fieldNode }) => fieldNode);
  if (destroyRef.destroyed) return false;
  return (
    focusFirst(candidates, injector, options) || focusFirst([node.fieldNode], injector, options)
  );
}

export function extendState(state: State, node: Signal<SignalNode | undefined>): void {
  const { reset, focusBoundControl } = state;
  angularResets.set(state, () => reset.call(state));
  state.reset = (value) =>
    untracked(() => {
      reset.call(state, value);
      const top = node();
      if (top && !top.isRemoved) resetNode(top);
    });
  state.focusBoundControl = (options) =>
    untracked(() => {
      const own = state.formFieldBindings().length ? undefined : node();
      if (!own || !focusEditor(own, options)) focusBoundControl.call(state, options);
    });
}
