import { ChangeDetectionStrategy, Component, input, signal } from '@angular/core';
import { FormArray, FormBuilder, FormGroup, ReactiveFormsModule, Validators } from '@angular/forms';
import { Order, UNITS } from './model';

export function handWrittenOrder(builder: FormBuilder, order: Order): FormGroup {
  const rows = order.lines.map((line) =>
    builder.group({
      item: [line.item, Validators.required],
      note: [line.note, Validators.maxLength(40)],
      quantity: [line.quantity, Validators.min(1)],
      unit: [line.unit, Validators.required],
      price: [line.price, Validators.min(0)],
      taxed: [line.taxed],
    }),
  );
  return builder.group({ lines: builder.array(rows) });
}

/** It has the library's class names, so that the browser has the same styles to lay out. */
@Component({
  selector: 'app-hand-written-table',
  imports: [ReactiveFormsModule],
  template: `
    <form [formGroup]="form()">
      <table class="mf-rows">
        <thead>
          <tr>
            <th>Item</th>
            <th>Note</th>
            <th>Quantity</th>
            <th>Unit</th>
            <th>Price</th>
            <th>Taxed</th>
            <td></td>
          </tr>
        </thead>
        <tbody formArrayName="lines">
          @for (row of rows; track row) {
            @let index = first() + $index;
            <tr [formGroupName]="index">
              <td>
                <input class="mf-input" aria-label="Item" formControlName="item" />
                @if (shows(row, 'item')) {
                  <div class="mf-error">Item is required.</div>
                }
              </td>
              <td>
                <input class="mf-input" aria-label="Note" formControlName="note" />
                @if (shows(row, 'note')) {
                  <div class="mf-error">Note is too long.</div>
                }
              </td>
              <td>
                <input
                  class="mf-input"
                  aria-label="Quantity"
                  type="number"
                  formControlName="quantity"
                />
                @if (shows(row, 'quantity')) {
                  <div class="mf-error">Quantity must be at least 1.</div>
                }
              </td>
              <td>
                <select class="mf-input" aria-label="Unit" formControlName="unit">
                  @for (unit of units; track unit) {
                    <option [value]="unit">{{ unit }}</option>
                  }
                </select>
              </td>
              <td>
                <input class="mf-input" aria-label="Price" type="number" formControlName="price" />
                @if (shows(row, 'price')) {
                  <div class="mf-error">Price must be at least 0.</div>
                }
              </td>
              <td>
                <input
                  class="mf-checkbox"
                  aria-label="Taxed"
                  type="checkbox"
                  formControlName="taxed"
                />
              </td>
              <td>
                <button type="button" class="mf-button" (click)="move(index, -1)">↑</button>
                <button type="button" class="mf-button" (click)="move(index, 1)">↓</button>
                <button type="button" class="mf-button" (click)="lines.removeAt(index)">✕</button>
              </td>
            </tr>
          }
        </tbody>
      </table>
      @if (pageSize(); as size) {
        <button type="button" class="mf-button" (click)="first.set(first() - size)">‹</button>
        <button type="button" class="mf-button" (click)="first.set(first() + size)">›</button>
      }
      <input class="mf-input" aria-label="Total" readonly [value]="total()" />
    </form>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class HandWrittenTable {
  readonly form = input.required<FormGroup>();
  readonly pageSize = input<number>();
  protected readonly first = signal(0);
  protected readonly units = UNITS;

  protected get lines(): FormArray<FormGroup> {
    return this.form().controls['lines'] as FormArray<FormGroup>;
  }

  protected get rows(): FormGroup[] {
    return this.lines.controls.slice(this.first(), this.first() + (this.pageSize() ?? Infinity));
  }

  protected shows(row: FormGroup, name: string): boolean {
    return row.controls[name].touched && row.controls[name].invalid;
  }

  protected total(): number {
    return this.lines.value.reduce((sum, { quantity, price }) => sum + quantity * price, 0);
  }

  protected move(index: number, by: number): void {
    const row = this.lines.at(index);
    this.lines.removeAt(index);
    this.lines.insert(index + by, row);
  }
}
