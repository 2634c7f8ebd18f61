import {
  BackEnd,
  createRoot,
  FormServices,
  storeValue,
  update,
} from 'ngx-model-forms/private/state';
import { NO_APP_STATE, SignalControl } from '../controls/signal-control';
import { SignalFormState } from '../controls/signal-form-state';
import { appFindingsOf, setAppState, validate, validateQueued } from '../controls/validation';
import { SignalFieldNode } from './signal-field-node';

/** The state of a new Signal Form, with a root that is still empty. */
export function createState(services: FormServices): SignalFormState {
  const backEnd: BackEnd<SignalControl> = {
    addControl(node) {
      node.control = new SignalControl(node, form);
      const { parent } = node;
      if (!parent) return;
      // Angular's field will say the same, but only once it has been read.
      const { disabled, hidden, readOnly } = parent.control.app;
      if (parent.control.disabled)
        setAppState(node, { ...NO_APP_STATE, disabled, hidden, readOnly });
      node.invalidate();
      form.link?.structureChanged();
    },
    createFieldNode: (node) => new SignalFieldNode(node, createState),
    takeValue(node, value, options) {
      storeValue(node.control, value ?? null);
      form.change(() => update(node, options));
    },
    validate,
    validateQueued,
    appFindingsOf,
    rowMoved: () => form.link?.structureChanged(),
    loading: (node) => form.link?.loading(node),
  };
  const form: SignalFormState = new SignalFormState(services, backEnd, undefined);
  createRoot(form);
  return form;
}
