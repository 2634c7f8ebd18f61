import {
  ChangeDetectionStrategy,
  Component,
  computed,
  input,
} from '@angular/core';
import {
  ModelField,
  ModelFormsModule,
} from 'ngx-model-forms';

@Component({
  selector: 'app-measure-editor',
  imports: [ModelFormsModule],
  template: `
    <input class="mf-input" modelInput [field]="field()" />
    <span>{{ field().metadata.meta['unit'] }}</span>
  `,
  host: { class: 'measure' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MeasureEditor {
  readonly field = input.required<ModelField<number>>();
}

@Component({
  selector: 'app-counting-editor',
  imports: [ModelFormsModule],
  template: `
    <textarea
      class="mf-input"
      rows="4"
      modelInput
      [field]="field()"
    ></textarea>
    <small class="counter"
      >{{ field().value().length }} / {{ max() }}</small
    >
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CountingEditor {
  readonly field = input.required<ModelField<string>>();

  protected readonly max = computed(
    () =>
      this.field().metadata.rules.find(
        ({ key }) => key === 'maxlength',
      )?.params['max'],
  );
}
