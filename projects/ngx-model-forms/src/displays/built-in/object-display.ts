import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { CONFIG } from 'ngx-model-forms/private/core';
import { injectAddedClasses } from '../added-classes';
import { computedInContext } from '../in-context';
import { ShownOutlet } from '../show-value';
import { isVisible, propertiesOf, SHOWING } from '../shown';
import { classNameOf } from './class-names';
import { sectionsOf } from './sections';
import { ValueDisplay } from './value-display';

/**
 * Shows an object as definition lists of labels and values: one for each group, under its heading.
 * A `<dt>` may not hold an `<h2>`, and a level may be any number, so headings go by their role.
 */
@Component({
  selector: 'model-object-display',
  imports: [ShownOutlet, ValueDisplay],
  template: `
    @if (!shown().value || isEmptyDictionary()) {
      <model-value-display [isBlank]="isEmptyDictionary()" />
    } @else {
      @if (className(); as name) {
        <div
          class="mf-class"
          [class]="classesOf('mf-class')"
          [attr.data-name]="name.isImplied ? name.text : null"
        >
          <ng-container>{{ name.isImplied ? '' : name.text }}</ng-container>
        </div>
      }
      @for (section of sections(); track $index) {
        @if (section.heading) {
          <div
            class="mf-heading"
            role="heading"
            [class]="classesOf('mf-heading')"
            [attr.aria-level]="shown().headingLevel"
          >
            <ng-container>{{ section.heading }}</ng-container>
          </div>
        }
        <dl class="mf-details" [class]="classesOf('mf-details')" [class.mf-spans]="hasSpans()">
          @for (detail of section.details; track detail.shown.key) {
            @let area = hasSpans() ? detail.areas : undefined;
            @if (detail.isHeading) {
              <dt class="mf-whole" [style.--mf-area]="area?.label">
                <div
                  class="mf-heading"
                  role="heading"
                  [class]="classesOf('mf-heading')"
                  [attr.aria-level]="detail.shown.headingLevel - 1"
                >
                  <ng-container>{{ detail.label }}</ng-container>
                </div>
              </dt>
            } @else {
              <dt class="mf-term" [class]="classesOf('mf-term')" [style.--mf-area]="area?.label">
                <ng-container>{{ detail.label }}</ng-container>
              </dt>
            }
            <dd
              class="mf-detail"
              [class]="classesOf('mf-detail')"
              [class.mf-whole]="detail.isHeading"
              [style.--mf-area]="area?.value"
            >
              <ng-container [modelShown]="detail.shown" />
            </dd>
          }
        </dl>
      }
    }
  `,
  host: { class: 'mf-display', '[class]': 'classesOf("mf-display")' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ObjectDisplay {
  private readonly config = inject(CONFIG);
  protected readonly classesOf = injectAddedClasses();
  protected readonly shown = inject(SHOWING).shown;
  private readonly properties = computedInContext(() =>
    propertiesOf(this.shown(), this.config.conventions).filter(isVisible),
  );
  protected readonly sections = computedInContext(() =>
    sectionsOf(this.properties(), this.shown().headingLevel, this.config),
  );
  protected readonly hasSpans = computed(() =>
    this.properties().some(({ property }) => property.span),
  );
  protected readonly isEmptyDictionary = computed(
    () => !!this.shown().property.entries && !this.properties().length,
  );
  protected readonly className = computedInContext(() =>
    classNameOf(this.shown(), this.config.wording()),
  );
}
