import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { FormArray, FormBuilder, FormGroup, ReactiveFormsModule } from '@angular/forms';
import { annotate, List, ModelFormFactory } from 'ngx-model-forms';
import { fieldNames } from './contender';
import { handWrittenGroup } from './contenders/hand-written';
import { modelClass, ModelFormsPage } from './contenders/model-forms';
import { check, Stage, timeToPaint } from '../stage';

const ROWS = 500;
/** Two kinds of row, of ten fields each, five of them shared. */
const KINDS = [fieldNames(10), fieldNames(15).slice(5)];

@Component({
  selector: 'app-hand-written-rows',
  imports: [ReactiveFormsModule],
  template: `
    <form [formGroup]="form()">
      @for (row of rows().controls; track row; let index = $index) {
        <fieldset [formGroup]="row">
          <legend>Rows {{ index + 1 }}</legend>
          @for (name of kinds[row.contains('field0') ? 0 : 1]; track name) {
            @let control = row.controls[name];
            <div>
              <label [for]="name + '-' + index">{{ name }}</label>
              <input [id]="name + '-' + index" [formControlName]="name" />
              @if (control.touched && control.invalid) {
                <div>{{ name }} is not valid</div>
              }
            </div>
          }
          <button
            type="button"
            [attr.aria-label]="'Move Rows ' + (index + 1) + ' down'"
            (click)="move(index)"
          >
            ↓
          </button>
          <button
            type="button"
            [attr.aria-label]="'Remove Rows ' + (index + 1)"
            (click)="rows().removeAt(index)"
          >
            ✕
          </button>
        </fieldset>
      }
    </form>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class HandWrittenRows {
  readonly form = input.required<FormGroup>();
  readonly rows = input.required<FormArray<FormGroup>>();
  protected readonly kinds = KINDS;

  protected move(index: number): void {
    moveDown(this.rows(), index);
  }
}

function moveDown(rows: FormArray, index: number): void {
  const row = rows.at(index);
  rows.removeAt(index, { emitEvent: false });
  rows.insert(index + 1, row);
}

export type RowOperation = 'add' | 'move' | 'remove';
type Operations = Record<RowOperation, (index: number) => void>;

function modelFormsRows(stage: Stage): Operations {
  const classes = KINDS.map(modelClass);
  class Sheet {
    rows = Array.from({ length: ROWS }, (_, index) => new classes[index % 2]());
  }
  annotate(Sheet, { rows: [List(() => classes[0])] });
  const form = stage.injector.get(ModelFormFactory).create(new Sheet());
  const { rows } = form.controls;
  stage.render(ModelFormsPage, { form });
  return {
    add: (index) => rows.add(new classes[0](), index),
    move: (index) => rows.move(index, index + 1),
    remove: (index) => rows.removeAt(index),
  };
}

function handWrittenRows(stage: Stage): Operations {
  const builder = stage.injector.get(FormBuilder);
  const rows = new FormArray(
    Array.from({ length: ROWS }, (_, index) => handWrittenGroup(builder, KINDS[index % 2])),
  );
  const page = stage.render(HandWrittenRows, { form: new FormGroup({ rows }), rows });
  const checked = (change: (index: number) => void) => (index: number) => {
    change(index);
    page.markForCheck();
  };
  return {
    add: checked((index) => rows.insert(index, handWrittenGroup(builder, KINDS[0]))),
    move: checked((index) => moveDown(rows, index)),
    remove: checked((index) => rows.removeAt(index)),
  };
}

export const rowContenders = { 'ngx-model-forms': modelFormsRows, 'hand-written': handWrittenRows };

/** Times one operation in the middle of the list, and checks that it rebuilt no other row. */
export async function timeRowOperation(
  stage: Stage,
  operations: Operations,
  operation: RowOperation,
): Promise<number> {
  const before = stage.boxes;
  const middle = ROWS / 2;
  before[middle * 10].scrollIntoView();
  const ms = await timeToPaint(() => {
    operations[operation](middle);
    stage.tick();
  });
  const after = stage.boxes;
  const kept = new Set(before);
  const survivors = after.filter((box) => kept.has(box)).length;
  check(
    after.length - before.length === { add: 10, move: 0, remove: -10 }[operation],
    'the row count',
  );
  check(survivors === Math.min(before.length, after.length), 'other rows are not rebuilt');
  check(after[middle * 10] !== before[middle * 10], 'the row changed place');
  return ms;
}
