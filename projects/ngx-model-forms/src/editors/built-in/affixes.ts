import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { ModelField, ModelOutlet } from 'ngx-model-forms/private/fields';

/** A field's editor, between its prefix and its suffix. */
@Component({
  selector: 'model-affixes',
  imports: [ModelOutlet],
  template: `
    @let it = field();
    @if (it.prefix(); as text) {
      <span class="mf-affix" [class]="it.classes('mf-affix')" [id]="it.id + '-prefix'">{{
        text
      }}</span>
    }
    <ng-container [modelOutlet]="it" [modelOutletEditorOnly]="true" />
    @if (it.suffix(); as text) {
      <span class="mf-affix" [class]="it.classes('mf-affix')" [id]="it.id + '-suffix'">{{
        text
      }}</span>
    }
  `,
  host: { class: 'mf-affixed', '[class]': 'field().classes("mf-affixed")' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Affixes {
  readonly field = input.required<ModelField>();
}
