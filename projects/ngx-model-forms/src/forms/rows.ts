import { AbstractControl, FormArray } from '@angular/forms';
import { rowIndexError } from '../errors';
import { SILENTLY } from './angular-control';
import { syncChildren } from './membership';
import { ModelNode } from './node';
import { planFor } from './plan';
import { emitFilled } from './refill';
import { Filling } from './tree';

function checkIndex(list: ModelNode, index: number, last: number): void {
  if (!Number.isInteger(index) || index < 0 || index > last) {
    throw rowIndexError(list.place(), index, last);
  }
}

export function addRow(list: ModelNode, item: unknown, index?: number): void {
  const array = list.control as FormArray<AbstractControl>;
  list.form.change(() => {
    const position = index ?? array.length;
    checkIndex(list, position, array.length);
    syncChildren(list);
    const filling = new Filling('set');
    const row = filling.grow(list, position, planFor(list, item, position));
    emitFilled(row, filling, SILENTLY);
    array.insert(position, row.control);
  });
}

export function moveRow(list: ModelNode, from: number, to: number): void {
  const array = list.control as FormArray<AbstractControl>;
  list.form.change(() => {
    for (const index of [from, to]) checkIndex(list, index, array.length - 1);
    if (from !== to) array.insert(to, array.controls.splice(from, 1)[0]);
  });
}
