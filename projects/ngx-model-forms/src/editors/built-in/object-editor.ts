import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { ModelField, ModelOutlet } from 'ngx-model-forms/private/fields';
import { FieldGrid } from './field-grid';
import { FieldWrapper } from './field-wrapper';
import { isShown } from './shown';
import { TextField } from './text-field';

interface Section {
  readonly legend: string;
  readonly fields: ModelField[];
}

/** A group stands where its first field would. Fields between groups make sections with no legend. */
function sectionsOf(fields: readonly ModelField[]): Section[] {
  const sections: Section[] = [];
  const byLegend = new Map<string, Section>();
  for (const field of fields) {
    // Few fields have a group, and the first read of `group()` makes a signal.
    const legend = field.metadata.group ? field.group() : '';
    let section = legend ? byLegend.get(legend) : sections.at(-1);
    if (section?.legend !== legend) {
      section = { legend, fields: [] };
      sections.push(section);
      byLegend.set(legend, section);
    }
    section.fields.push(field);
  }
  return sections;
}

/**
 * Every field of an object. The commonest wrappers stand in the template, as Angular sets up a view
 * from scratch for each component that is created dynamically.
 */
@Component({
  selector: 'model-object-editor',
  imports: [FieldGrid, FieldWrapper, ModelOutlet, TextField],
  template: `
    @for (section of sections(); track section.fields[0]) {
      @if (section.legend) {
        <fieldset
          class="mf-group"
          [class]="field().classes('mf-group')"
          [hidden]="allHidden(section)"
        >
          <legend class="mf-legend" [class]="field().classes('mf-legend')">
            {{ section.legend }}
          </legend>
          @if (hasSpans(section)) {
            <model-field-grid [field]="field()" [fields]="section.fields" />
          } @else {
            @for (child of section.fields; track child) {
              @if (child.wrapper() === TextField) {
                <model-field text [field]="child" />
              } @else if (child.wrapper() === FieldWrapper) {
                <model-field [field]="child" />
              } @else {
                <ng-container [modelOutlet]="child" />
              }
            }
          }
        </fieldset>
      } @else if (hasSpans(section)) {
        <model-field-grid [field]="field()" [fields]="section.fields" />
      } @else {
        @for (child of section.fields; track child) {
          @if (child.wrapper() === TextField) {
            <model-field text [field]="child" />
          } @else if (child.wrapper() === FieldWrapper) {
            <model-field [field]="child" />
          } @else {
            <ng-container [modelOutlet]="child" />
          }
        }
      }
    }
  `,
  host: { class: 'mf-object', '[class]': 'field().classes("mf-object")' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ObjectEditor {
  readonly field = input.required<ModelField>();
  protected readonly FieldWrapper = FieldWrapper;
  protected readonly TextField = TextField;

  protected readonly sections = computed(() => sectionsOf(this.field().children()));

  protected hasSpans({ fields }: Section): boolean {
    return fields.some(({ metadata }) => metadata.span);
  }

  protected allHidden({ fields }: Section): boolean {
    return !fields.some(isShown);
  }
}
