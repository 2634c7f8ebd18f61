import { AbstractControl } from '@angular/forms';
import { BackEnd, SILENTLY } from 'ngx-model-forms/private/state';
import { addAppControl } from './controls/app-controls';
import { observeControl } from './controls/observe-control';
import { CreateForm } from './field-node/inner-form';
import { ReactiveFieldNode } from './field-node/reactive-field-node';
import { gatherValues } from './loading/gather-values';
import { planDefault } from './loading/literal-planner';
import { restore } from './loading/restore';
import { noteMovedRow, rebind } from './membership/rebind';
import {
  callOriginal,
  refreshRequired,
  setParent,
  showNullWhile,
  storeDefaultValue,
} from './tree/angular-control';
import { ControlNode } from './tree/control-node';
import { emitStatuses, validateControl, validateQueued } from './validation/revalidation';
import { addModelValidators, appFindingsOf } from './validation/validators';
import { forgetOrigins } from './values/raw-values';

/** Ties a form's state to Angular's reactive controls, which `createControl` makes. */
export function reactiveBackEnd(
  createControl: (node: ControlNode) => AbstractControl,
  createForm: CreateForm,
): BackEnd<AbstractControl> {
  return {
    addControl(node) {
      const { parent } = node;
      node.control = observeControl(createControl(node), node);
      if (!parent) return;
      setParent(node.control, parent.control);
      // Angular would enable a disabled group that gains an enabled control.
      if (parent.isLocked) node.control.disable(SILENTLY);
      addModelValidators(node);
    },
    createFieldNode: (node) => new ReactiveFieldNode(node, createForm),
    takeValue: ({ control }, value, options) => callOriginal(control, 'setValue', value, options),
    validate: validateControl,
    validateQueued,
    appFindingsOf,
    adopt: addAppControl,
    planDefault,
    moved(node) {
      if (node.parent) setParent(node.control, node.parent.control);
      addModelValidators(node);
    },
    rowMoved: noteMovedRow,
    loading({ form, parent }) {
      if (!parent) forgetOrigins(form);
    },
    propertyChanged: addModelValidators,
    baselineChanged({ kind, structure, control, baseline }) {
      if (kind === 'value' && !structure.isAppMade) storeDefaultValue(control, baseline.value);
    },
    becameNull: (node) => showNullWhile(node.control, () => !node.value),
    extended: rebind,
    beforeEvents: gatherValues,
    restore,
    rulesRan: ({ control }) => refreshRequired(control),
    emitStatuses,
  };
}
