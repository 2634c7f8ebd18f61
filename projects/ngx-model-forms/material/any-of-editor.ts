import { ChangeDetectionStrategy, Component, effect, input, viewChild } from '@angular/core';
import { MatFormFieldModule } from '@angular/material/form-field';
import { MatSelect, MatSelectModule } from '@angular/material/select';
import { EditorLayout, injectBranchChoices, ModelField, ModelOutlet } from 'ngx-model-forms';
import { FieldText, injectAfterEdit } from 'ngx-model-forms/private/fields';
import { injectFieldDefaults } from './field-defaults';
import { showStepErrors } from './step-errors';

/** A picker of the branches of an `@AnyOf`, and the editor of the chosen one. */
@Component({
  selector: 'model-material-any-of-editor',
  imports: [FieldText, MatFormFieldModule, MatSelectModule, ModelOutlet],
  template: `
    @let it = field();
    <div class="mf-material mf-branch-picker">
      <mat-form-field [subscriptSizing]="defaults.subscriptSizing">
        @if (!it.bare) {
          <mat-label>{{ branches.label() }}</mat-label>
        }
        <mat-select
          [id]="it.id"
          [aria-label]="it.bare ? branches.label() : ''"
          [required]="it.required() && !branches.field()"
          [disabled]="branches.locked()"
          [placeholder]="branches.misfit() || it.prompt()"
          [aria-describedby]="it.describedBy() ?? ''"
          [value]="position()"
          (selectionChange)="pick($event.value)"
        >
          @for (choice of branches.all(); track choice.value) {
            <mat-option [value]="$index">{{ choice.label }}</mat-option>
          }
        </mat-select>
      </mat-form-field>
      @if (!it.bare) {
        @if (it.description() || it.template('description')) {
          <div class="mf-description" [id]="it.id + '-description'">
            <ng-container *modelText="it; part: 'description'">{{ it.description() }}</ng-container>
          </div>
        }
        <div class="mf-messages" aria-live="polite" [id]="it.id + '-errors'">
          @for (note of branches.notes(); track $index) {
            <div [class]="'mf-' + note.kind">{{ note.text }}</div>
          }
        </div>
      }
    </div>
    @if (branches.field(); as chosen) {
      <ng-container [modelOutlet]="chosen" />
    }
  `,
  styleUrl: './editor.css',
  host: { class: 'mf-any-of' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MaterialAnyOfEditor {
  static readonly layout: EditorLayout = 'complete';
  static readonly likeBuiltIn = true;
  readonly field = input.required<ModelField>();
  protected readonly branches = injectBranchChoices(this.field);
  protected readonly defaults = injectFieldDefaults();
  private readonly select = viewChild(MatSelect);
  private readonly afterEdit = injectAfterEdit(() => this.select()?.writeValue(this.position()));

  constructor() {
    showStepErrors();
    // The picker is invalid only for the errors that the chosen branch's field does not show.
    effect(() => {
      const select = this.select();
      if (select) select.errorState = this.branches.invalid();
      select?.stateChanges.next();
    });
  }

  protected position(): number {
    const { all, selected } = this.branches;
    return all().findIndex((it) => it === selected());
  }

  protected pick(position: number): void {
    this.branches.select(this.branches.all()[position]);
    this.afterEdit();
  }
}
