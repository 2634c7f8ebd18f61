import { rowIndexError } from '../errors';
import { Filling } from '../loading/filling';
import { planRow } from '../loading/plan';
import { emitFilled } from '../loading/refill';
import { asArray, SILENTLY } from './angular-control';
import { syncChildren } from './membership';
import { ModelNode } from './node';

function checkIndex(list: ModelNode, index: number, last: number): void {
  if (!Number.isInteger(index) || index < 0 || index > last) {
    throw rowIndexError(list.place(), index, last);
  }
}

/** Throws if the list has no row at a position. */
export function checkRowIndex(list: ModelNode, index: number): void {
  checkIndex(list, index, asArray(list.control).length - 1);
}

/** Adds a row at `index`, or at the end. */
export function addRow(list: ModelNode, item: unknown, index?: number): void {
  const array = asArray(list.control);
  list.form.change(() => {
    const position = index ?? array.length;
    checkIndex(list, position, array.length);
    syncChildren(list);
    const filling = new Filling('set');
    const row = filling.grow(list, position, planRow(list, position, item));
    emitFilled(row, filling, SILENTLY);
    array.insert(position, row.control);
  });
}

export function moveRow(list: ModelNode, from: number, to: number): void {
  const array = asArray(list.control);
  list.form.change(() => {
    checkRowIndex(list, from);
    checkRowIndex(list, to);
    if (from === to) return;
    // Not `removeAt`, which would emit, and end the row's checks.
    const [row] = array.controls.splice(from, 1);
    array.insert(to, row);
  });
}

export function removeRow(list: ModelNode, index: number): void {
  asArray(list.control).removeAt(index);
}
