import { untracked } from '@angular/core';
import { FieldNode, InnerForm } from 'ngx-model-forms/private/core';
import { takeInput } from '../editing/entering';
import { ControlNode, ownNode } from '../tree/control-node';

/** Makes a separate form, which has the injector, the scenario and the disabled state of a node. */
export function createInnerForm(
  node: ControlNode,
  instance: object,
  onChange: () => void,
): InnerForm {
  const outer: FieldNode = node.fieldNode;
  const { createForm, injector } = node.context.services;
  const form = createForm(instance, { injector, scenario: node.context.scenario });
  const root = ownNode(form).fieldNode;
  form.statusChanges.subscribe(onChange);
  return {
    root,
    load: (next) => form.load(next),
    takeInput: () => takeInput(ownNode(form)),
    follow() {
      const { scenario = null, status } = outer;
      untracked(() => {
        if (scenario !== (root.scenario ?? null)) form.setScenario(scenario);
        if (status === 'DISABLED' && !root.locked) form.disable();
        if (status !== 'DISABLED' && root.locked) form.enable();
      });
      root.followAppSignals();
    },
  };
}
