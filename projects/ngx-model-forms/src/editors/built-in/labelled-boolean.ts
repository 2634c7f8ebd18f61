import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { FieldText, isCheckbox, ModelField, ModelOutlet } from 'ngx-model-forms/private/fields';

/** The boolean editor and its label, which follows a checkbox and goes before a choice of three. */
@Component({
  selector: 'model-labelled-boolean',
  imports: [FieldText, ModelOutlet],
  template: `
    @let it = field();
    @if (!isCheckbox()) {
      <label
        class="mf-label"
        [class]="it.classes('mf-label')"
        [class.mf-required]="it.required()"
        [attr.for]="it.id"
        ><ng-container *modelText="it">{{ it.label() }}</ng-container></label
      >
    }
    <ng-container [modelOutlet]="it" [modelOutletEditorOnly]="true" />
    @if (isCheckbox()) {
      <label
        class="mf-label mf-check-label"
        [class]="it.classes('mf-check-label', 'mf-label')"
        [class.mf-required]="it.required()"
        [attr.for]="it.id"
        ><ng-container *modelText="it">{{ it.label() }}</ng-container></label
      >
    }
  `,
  host: { '[class]': 'isCheckbox() ? "mf-check " + field().classes("mf-check") : ""' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LabelledBoolean {
  readonly field = input.required<ModelField>();
  protected readonly isCheckbox = computed(() => isCheckbox(this.field()));
}
