import { checkRowIndex } from 'ngx-model-forms/private/core';
import { Filling } from '../loading/filling';
import { planRow } from '../loading/planning';
import { emitFilled } from '../loading/refill';
import { syncChildren } from '../membership/membership';
import { FormNode } from '../tree/form-node';
import { asList, SILENTLY } from '../tree/node-control';

/** Adds a row at `index`, or at the end. */
export function addRow(list: FormNode, item: unknown, index?: number): void {
  const array = asList(list.control);
  list.form.change(() => {
    const position = index ?? array.controls.length;
    checkRowIndex(list.fieldNode, position, array.controls.length);
    syncChildren(list);
    const filling = new Filling('set');
    const row = filling.createChild(list, position, planRow(list, position, item));
    emitFilled(row, filling, SILENTLY);
    array.insert(position, row.control);
  });
}

export function moveRow(list: FormNode, from: number, to: number): void {
  const array = asList(list.control);
  list.form.change(() => {
    checkRowIndex(list.fieldNode, from, array.controls.length - 1);
    checkRowIndex(list.fieldNode, to, array.controls.length - 1);
    if (from === to) return;
    // `removeAt` would emit, and would end the row's checks.
    const [row] = array.controls.splice(from, 1);
    array.insert(to, row);
  });
}

/** Puts all of a list's rows in another order, and emits once. */
export function reorderRows(list: FormNode, rows: readonly FormNode[]): void {
  const array = asList(list.control);
  rows.forEach(({ control }, index) => (array.controls[index] = control));
  // Inserting the last row anew is what tells Angular's directives of the change.
  const last = array.controls.pop();
  if (last) array.insert(rows.length - 1, last);
}
