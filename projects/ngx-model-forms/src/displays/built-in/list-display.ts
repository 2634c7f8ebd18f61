import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { CONFIG } from 'ngx-model-forms/private/core';
import { injectAddedClasses } from '../added-classes';
import { computedInContext } from '../in-context';
import { ShownOutlet } from '../show-value';
import { hintOf, itemsOf, SHOWING, Shown } from '../shown';
import { tableOfItems } from './list-table';
import { hasOwnDisplay, hasParts } from './parts';
import { TableDisplay } from './table-display';
import { ValueDisplay } from './value-display';

/** Shows a list's items one below the other, or as the tags or the table that its hint asks for. */
@Component({
  selector: 'model-list-display',
  imports: [ShownOutlet, TableDisplay, ValueDisplay],
  template: `
    @if (!items().length || formatted()) {
      <model-value-display [isBlank]="isBlank()" />
    } @else if (table(); as table) {
      <model-table-display [table]="table" />
    } @else {
      <ul class="mf-items" [class]="classes()">
        @for (item of items(); track $index) {
          <li [class]="itemClasses()"><ng-container [modelShown]="item" /></li>
        }
      </ul>
    }
  `,
  host: { class: 'mf-display', '[class]': 'classesOf("mf-display")' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ListDisplay {
  private readonly config = inject(CONFIG);
  protected readonly classesOf = injectAddedClasses();
  private readonly shown = inject(SHOWING).shown;
  private readonly hint = computedInContext(() => hintOf(this.shown()));
  /** A format function gets the property's value, which here is the whole list. */
  protected readonly formatted = computed(() => typeof this.shown().property.format === 'function');
  protected readonly items = computedInContext(() => itemsOf(this.shown()));
  protected readonly isBlank = computed(
    () => Array.isArray(this.shown().value) && !this.items().length,
  );

  protected readonly table = computedInContext(() => {
    const items = this.items();
    // The cells of a table would pass over the app's own display for a whole row.
    const isOwn = (row: Shown): boolean =>
      this.config.displays.has('object') || hasOwnDisplay(row, this.config);
    const isTable = this.hint() === 'table' && !items.some(isOwn);
    return isTable ? tableOfItems(this.shown(), items, this.config) : undefined;
  });

  private readonly holdsObjects = computedInContext(() =>
    this.items().some((it) => hasParts(it, this.config)),
  );
  private readonly isTags = computed(() => this.hint() === 'tags' && !this.holdsObjects());
  protected readonly classes = computed(() => {
    const kind = this.isTags() ? 'mf-tag-list' : this.holdsObjects() && 'mf-cards';
    return kind ? `${kind} ${this.classesOf(kind, 'mf-items')}` : this.classesOf('mf-items');
  });
  protected readonly itemClasses = computed(() => {
    const kind = this.isTags() ? 'mf-tag' : this.holdsObjects() && 'mf-card';
    return kind ? `${kind} ${this.classesOf(kind)}` : '';
  });
}
