import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import {
  AddButtons,
  Addition,
  FieldText,
  injectNestedObject,
  ModelField,
  ModelOutlet,
} from 'ngx-model-forms/private/fields';

/** The fieldset around a nested object or a list. It adds and removes an object that may be null. */
@Component({
  selector: 'model-group',
  imports: [AddButtons, FieldText, ModelOutlet],
  template: `
    @let it = field();
    <fieldset
      class="mf-group"
      [class]="it.classes('mf-group')"
      [attr.aria-describedby]="it.describedBy()"
    >
      <legend
        class="mf-legend"
        [class]="it.classes('mf-legend')"
        [class.mf-required]="it.required()"
      >
        <ng-container *modelText="it">{{ object.legend() }}</ng-container>
      </legend>
      @if (it.description() || it.template('description')) {
        <div
          class="mf-description"
          [class]="it.classes('mf-description')"
          [id]="it.id + '-description'"
        >
          <ng-container *modelText="it; part: 'description'">{{ it.description() }}</ng-container>
        </div>
      }
      <ng-container [modelOutlet]="it" [modelOutletEditorOnly]="true" />
      @if (actions().length) {
        <model-add-buttons
          [field]="it"
          [additions]="actions()"
          [disabled]="object.locked()"
          [add]="object.set"
        />
      }
      <div
        class="mf-messages"
        [class]="it.classes('mf-messages')"
        aria-live="polite"
        [id]="it.id + '-errors'"
      >
        @for (note of it.notes(); track $index) {
          <div [class]="'mf-' + note.kind + ' ' + it.classes('mf-' + note.kind)">
            {{ note.text }}
          </div>
        }
      </div>
    </fieldset>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class GroupWrapper {
  readonly field = input.required<ModelField>();

  protected readonly object = injectNestedObject(this.field);
  protected readonly actions = computed((): readonly Addition[] => {
    const { additions, alternatives, removable } = this.object;
    const removal = { text: this.field().text('remove', 'Remove {label}'), create: () => null };
    return [...additions(), ...alternatives(), ...(removable() ? [removal] : [])];
  });
}
