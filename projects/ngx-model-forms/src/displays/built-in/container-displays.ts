import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { wordLabel } from 'ngx-model-forms/private';
import { CONFIG } from 'ngx-model-forms/private/core';
import { ShownOutlet } from '../show-value';
import { isVisible, itemPropertyOf, propertiesOf, SHOWING, Shown, trailInside } from '../shown';
import { ValueDisplay } from './value-display';

/** Shows an object as a definition list of labels and values. */
@Component({
  selector: 'model-object-display',
  imports: [ShownOutlet, ValueDisplay],
  template: `
    @if (!shown().value) {
      <model-value-display />
    } @else if (rows().length) {
      <dl class="mf-details" [class]="classes">
        @for (row of rows(); track row.key) {
          <dt>{{ labelOf(row) }}</dt>
          <dd><ng-container [modelShown]="row" /></dd>
        }
      </dl>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ObjectDisplay {
  private readonly config = inject(CONFIG);
  protected readonly classes = this.config.classes?.of(['mf-details']);
  protected readonly shown = inject(SHOWING).shown;
  protected readonly rows = computed(() =>
    propertiesOf(this.shown(), this.config.conventions).filter(isVisible),
  );

  protected labelOf({ property, model }: Shown): string {
    return wordLabel(this.config.wording(), property, model);
  }
}

@Component({
  selector: 'model-list-display',
  imports: [ShownOutlet, ValueDisplay],
  template: `
    @if (items().length && !formatted()) {
      <ul class="mf-items" [class]="classes">
        @for (item of items(); track $index) {
          <li><ng-container [modelShown]="item" /></li>
        }
      </ul>
    } @else {
      <model-value-display />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ListDisplay {
  protected readonly classes = inject(CONFIG).classes?.of(['mf-items']);
  private readonly shown = inject(SHOWING).shown;
  /** A format function gets the property's value, which here is the whole list. */
  protected readonly formatted = computed(() => typeof this.shown().property.format === 'function');
  protected readonly items = computed((): Shown[] => {
    const shown = this.shown();
    const { value: list, property, model, builtIn } = shown;
    if (!Array.isArray(list)) return [];
    const trail = trailInside(shown);
    return list.map((value, key) => ({
      value,
      property: itemPropertyOf(property, value),
      model,
      trail,
      key,
      builtIn,
    }));
  });
}

@Component({
  selector: 'model-hidden-display',
  template: '',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class HiddenDisplay {}
