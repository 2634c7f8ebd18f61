import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import {
  EditorLayout,
  injectNestedObject,
  injectRows,
  ModelField,
  ModelFormsModule,
  Rows,
  withEditors,
} from 'ngx-model-forms';
import { itEditsListsAndObjects } from '../../testing/container-suite';
import { configure } from '../../testing/page';

// An app's own list and object editors, from the public API alone.

@Component({
  selector: 'model-test-row-buttons',
  template: `
    @let it = row();
    <button type="button" [disabled]="disabled()" (click)="rows().move(index(), index() - 1)">
      {{ it.text('moveUp', 'Move {label} up') }}
    </button>
    <button type="button" [disabled]="disabled()" (click)="rows().move(index(), index() + 1)">
      {{ it.text('moveDown', 'Move {label} down') }}
    </button>
    <button type="button" [disabled]="disabled()" (click)="rows().remove(index())">
      {{ it.text('remove', 'Remove {label}') }}
    </button>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class RowButtons {
  readonly rows = input.required<Rows>();
  readonly row = input.required<ModelField>();
  readonly index = input.required<number>();
  readonly disabled = input.required<boolean>();
}

/** It has its own fieldset and messages, and renders the fields that it is given. */
@Component({
  selector: 'model-test-whole-list',
  imports: [ModelFormsModule, RowButtons],
  template: `
    @let list = field();
    <fieldset [attr.aria-describedby]="list.describedBy()">
      <legend>{{ list.label() }}</legend>
      <ol>
        @for (row of list.children(); track row) {
          <li>
            <ng-container *modelOutlet="row" />
            @if (!list.readOnly()) {
              <model-test-row-buttons
                [rows]="rows"
                [row]="row"
                [index]="$index"
                [disabled]="list.disabled()"
              />
            }
          </li>
        }
      </ol>
      @for (addition of rows.additions(); track $index) {
        <button type="button" [disabled]="rows.locked()" (click)="rows.add(addition.create())">
          {{ addition.text }}
        </button>
      }
      <p role="status">{{ rows.status() }}</p>
      <model-errors [for]="list.control" />
    </fieldset>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class WholeList {
  static readonly layout: EditorLayout = 'complete';
  readonly field = input.required<ModelField>();
  readonly rows = injectRows(this.field);
}

@Component({
  selector: 'model-test-whole-object',
  imports: [ModelFormsModule],
  template: `
    @let it = field();
    <fieldset [attr.aria-describedby]="it.describedBy()">
      @if (object.legend()) {
        <legend>{{ object.legend() }}</legend>
      }
      @for (child of it.children(); track child) {
        <ng-container *modelOutlet="child" />
      }
      @for (addition of object.additions(); track $index) {
        <button type="button" [disabled]="object.locked()" (click)="object.set(addition.create())">
          {{ addition.text }}
        </button>
      }
      @if (object.removable()) {
        <button type="button" [disabled]="object.locked()" (click)="object.set(null)">
          {{ it.text('remove', 'Remove {label}') }}
        </button>
      }
      <model-errors [for]="it.control" />
    </fieldset>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class WholeObject {
  static readonly layout: EditorLayout = 'complete';
  readonly field = input.required<ModelField>();
  readonly object = injectNestedObject(this.field);
}

/** It stands in the library's fieldset, and renders its rows from their controls. */
@Component({
  selector: 'model-test-inner-list',
  imports: [ModelFormsModule, RowButtons],
  template: `
    @let list = field();
    @for (row of list.children(); track row) {
      <section>
        <ng-container *modelEditor="row.control" />
        @if (!list.readOnly()) {
          <model-test-row-buttons
            [rows]="rows"
            [row]="row"
            [index]="$index"
            [disabled]="list.disabled()"
          />
        }
      </section>
    }
    @for (addition of rows.additions(); track $index) {
      <button type="button" [disabled]="rows.locked()" (click)="rows.add(addition.create())">
        {{ addition.text }}
      </button>
    }
    <p role="status">{{ rows.status() }}</p>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class InnerList {
  readonly field = input.required<ModelField>();
  readonly rows = injectRows(this.field);
}

@Component({
  selector: 'model-test-inner-object',
  imports: [ModelFormsModule],
  template: `
    @for (child of field().children(); track child) {
      <ng-container *modelEditor="child.control" />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class InnerObject {
  readonly field = input.required<ModelField>();
}

describe('an app’s whole list and object editors', () => {
  beforeEach(() => configure(withEditors({ list: WholeList, object: WholeObject })));

  itEditsListsAndObjects({ list: 'model-test-whole-list', object: 'model-test-whole-object' });
});

describe('an app’s list and object editors, inside the built-in fieldsets', () => {
  beforeEach(() => configure(withEditors({ list: InnerList, object: InnerObject })));

  itEditsListsAndObjects({ list: 'model-test-inner-list', object: 'model-test-inner-object' });
});
