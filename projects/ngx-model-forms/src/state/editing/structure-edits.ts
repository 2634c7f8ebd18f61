import { StructureEdit } from 'ngx-model-forms/private/core';
import { editWhole } from '../loading/refill';
import { FormNode, nodeBehind } from '../tree/form-node';
import { asList } from '../tree/node-control';
import { addEntry, removeEntry, renameEntry } from './entries';
import { addRow, moveRow } from './rows';

/** Carries out what a user does to an object, a list or a dictionary, and marks its control. */
export function applyEdit(node: FormNode, edit: StructureEdit): void {
  const { control, form } = node;
  switch (edit.type) {
    case 'replace':
      control.markAsDirty();
      form.asUser(node, () => editWhole(node, edit.value));
      if (!edit.value) control.markAsTouched();
      return;
    case 'addRow':
      control.markAsDirty();
      return form.asUser(node, () => addRow(node, edit.value, edit.index));
    case 'moveRow':
      control.markAsDirty();
      moveRow(node, edit.from, edit.to);
      return control.markAsTouched();
    case 'removeRow':
      control.markAsDirty();
      form.asUser(node, () => asList(control).removeAt(edit.index));
      return control.markAsTouched();
    case 'addEntry':
      return addEntry(node, edit.value);
    case 'renameEntry':
      return renameEntry(node, nodeBehind(edit.entry), edit.text);
    case 'removeEntry':
      removeEntry(node, nodeBehind(edit.entry));
      return control.markAsTouched();
  }
}
