import { checkScenario } from 'ngx-model-forms/private';
import { FormNode } from '../tree/form-node';

declare const ngDevMode: unknown;

/** Validates a node's whole form under another scenario, or under none. */
export function setScenario({ form, context }: FormNode, name: string | null): void {
  if (typeof ngDevMode === 'undefined' || ngDevMode)
    checkScenario(context.root.type ?? Object, name);
  form.revalidate(() => {
    context.scenario = name;
    for (const node of context.root.subtree()) {
      node.invalidate();
      node.validation.rerunReactions();
    }
  });
}
