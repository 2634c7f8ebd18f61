import { AbstractControl } from '@angular/forms';
import { PathSegment } from 'ngx-model-forms/private';
import {
  becomeBlank,
  extraProperty,
  FormNode,
  propertyAt,
  propertyFor,
  restartReactions,
  syncChildren,
} from 'ngx-model-forms/private/state';
import { kindOf, setParent } from '../tree/angular-control';
import { ControlNode } from '../tree/control-node';
import { addModelValidators, createRulesValidator } from '../validation/validators';
import { observeControl } from './observe-control';

/** Gives a node to a control that the app made, and to each control inside it. */
export function addAppControl(
  parent: ControlNode,
  key: PathSegment,
  control: AbstractControl,
): ControlNode {
  const { form } = parent;
  const kind = kindOf(control);
  const value: unknown = control.getRawValue();
  const declared = propertyAt(parent, key, value);
  const property = propertyFor(kind, declared ?? extraProperty(String(key), value));
  const node = new FormNode<AbstractControl>({ form, parent, key, property, value, kind });
  node.control = control;
  node.disabledDirectly = control.disabled;
  node.structure.markAppMade();
  node.structure.join(parent);
  if (!declared) node.structure.setExtra({ initial: value, property });
  node.validation.setManualErrors(control.errors ?? undefined);
  createRulesValidator(node);
  setParent(control, parent.control);
  observeControl(control, node);
  addModelValidators(node);
  if (kind === 'object') {
    const siblings = parent.kind === 'object' ? parent.children : [];
    const replaced = siblings.find((sibling) => sibling.key === key);
    becomeBlank(node, replaced);
  }
  syncChildren(node);
  restartReactions(node);
  node.invalidate();
  return node;
}
