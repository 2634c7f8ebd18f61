import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { Choice } from 'ngx-model-forms/model';
import {
  EditorLayout,
  FieldText,
  injectAfterEdit,
  keepEarlyChoices,
  ModelField,
  ModelOutlet,
} from 'ngx-model-forms/private/fields';
import { injectBranchChoices } from 'ngx-model-forms/private/lazy-fields';

/** A picker of the branches of an `@AnyOf`, and the editor of the chosen one. */
@Component({
  selector: 'model-any-of-editor',
  imports: [FieldText, ModelOutlet],
  template: `
    @let it = field();
    <div class="mf-field mf-branch-picker" [class]="it.classes('mf-branch-picker', 'mf-field')">
      @if (!it.bare) {
        <label
          class="mf-label"
          [class]="it.classes('mf-label')"
          [class.mf-required]="it.required() && !branches.field()"
          [attr.for]="it.id"
          >{{ branches.label() }}</label
        >
      }
      <select
        #select
        class="mf-input mf-select"
        [class]="it.classes('mf-select', 'mf-input')"
        [id]="it.id"
        [disabled]="branches.locked()"
        [attr.aria-required]="it.required() || null"
        [attr.aria-invalid]="branches.invalid() || null"
        [attr.aria-describedby]="it.describedBy()"
        (change)="pick(branches.all()[+select.value])"
      >
        @if (!branches.selected()) {
          <option value="-1" selected>{{ branches.misfit() || it.prompt() }}</option>
        }
        @for (choice of branches.all(); track choice.value) {
          @let isOn = choice === branches.selected();
          <option [value]="$index" [selected]="isOn" [attr.selected]="isOn ? '' : null">
            {{ choice.label }}
          </option>
        }
      </select>
      @if (!it.bare) {
        @if (it.description() || it.template('description')) {
          <div
            class="mf-description"
            [class]="it.classes('mf-description')"
            [id]="it.id + '-description'"
          >
            <ng-container *modelText="it; part: 'description'">{{ it.description() }}</ng-container>
          </div>
        }
        <div
          class="mf-messages"
          [class]="it.classes('mf-messages')"
          aria-live="polite"
          [id]="it.id + '-errors'"
        >
          @for (note of branches.notes(); track $index) {
            <div [class]="'mf-' + note.kind + ' ' + it.classes('mf-' + note.kind)">
              {{ note.text }}
            </div>
          }
        </div>
      }
    </div>
    @if (branches.field(); as chosen) {
      <ng-container [modelOutlet]="chosen" />
    }
  `,
  host: { class: 'mf-any-of', '[class]': 'field().classes("mf-any-of")' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AnyOfEditor {
  static readonly layout: EditorLayout = 'complete';
  readonly field = input.required<ModelField>();
  protected readonly branches = injectBranchChoices(this.field);
  private readonly afterEdit = injectAfterEdit((host) => {
    const { all, selected } = this.branches;
    const select = host.querySelector('select');
    if (select) select.value = String(all().findIndex((it) => it === selected()));
  });

  constructor() {
    keepEarlyChoices();
  }

  protected pick(choice: Choice | undefined): void {
    if (choice) this.branches.select(choice);
    this.afterEdit();
  }
}
