import { untracked } from '@angular/core';
import { InnerForm } from 'ngx-model-forms/private/core';
import {
  FormServices,
  initialize,
  load,
  setScenario,
  takeInput,
} from 'ngx-model-forms/private/state';
import { SignalNode } from '../controls/signal-control';
import { SignalFormState } from '../controls/signal-form-state';
import { setAppState } from '../controls/validation';

export type CreateState = (services: FormServices) => SignalFormState;

/** A separate form that takes the scenario and the disabled state of the node that it was made for. */
export function createInnerForm(
  outer: SignalNode,
  createState: CreateState,
  instance: object,
  onChange: () => void,
): InnerForm {
  const form = createState({ ...outer.context.services, reveal: undefined });
  const { root } = form;
  form.scenario = outer.context.scenario;
  initialize(root, instance);

  const summarize = (): string => `${form.revision} ${form.validations}`;
  let lastSeen = summarize();
  form.listeners.add(() => {
    if (summarize() === lastSeen) return;
    lastSeen = summarize();
    onChange();
  });
  return {
    root: root.fieldNode,
    load: (next) => load(root, next),
    takeInput: () => takeInput(root),
    follow() {
      const { scenario = null, locked: disabled } = outer.fieldNode;
      untracked(() => {
        if (scenario !== (form.scenario ?? null)) setScenario(root, scenario);
        if (disabled === root.control.app.disabled) return;
        form.revalidate(() => {
          for (const node of root.subtree()) setAppState(node, { ...node.control.app, disabled });
        });
      });
      form.followAppSignals();
    },
  };
}
