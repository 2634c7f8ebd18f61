import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { ModelField } from '../../field/model-field';
import { Addition } from '../../field/rows/additions';
import { injectNestedObject } from '../../field/rows/nested-object';
import { ModelOutlet } from '../../rendering/model-outlet';

/** The fieldset around a nested object or a list. It adds and removes an object that may be null. */
@Component({
  selector: 'model-group',
  imports: [ModelOutlet],
  template: `
    @let it = field();
    <fieldset class="mf-group" [attr.aria-describedby]="it.describedBy()">
      <legend class="mf-legend" [class.mf-required]="it.required()">{{ object.legend() }}</legend>
      @if (it.description(); as description) {
        <div class="mf-description" [id]="it.id + '-description'">{{ description }}</div>
      }
      <ng-container [modelOutlet]="it" [modelOutletEditorOnly]="true" />
      @if (actions().length) {
        <div class="mf-actions">
          @for (action of actions(); track $index) {
            <button
              type="button"
              class="mf-button"
              [disabled]="object.locked()"
              (click)="object.set(action.create())"
            >
              {{ action.text }}
            </button>
          }
        </div>
      }
      <div class="mf-messages" aria-live="polite" [id]="it.id + '-errors'">
        @for (note of it.notes(); track $index) {
          <div [attr.class]="'mf-' + note.kind">{{ note.text }}</div>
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
    if (!this.object.removable()) return this.object.additions();
    return [{ text: this.field().text('remove', 'Remove {label}'), create: () => null }];
  });
}
