import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { childrenOf, EditedField } from '../editor/edited-field';
import { FieldOutlet } from '../editor/outlet';
import { FieldWrapper } from './field-wrapper';

interface Section {
  readonly legend: string;
  readonly fields: EditedField[];
}

/** Every field of an object. A `@Display({ group })` stands where its first field would. */
@Component({
  selector: 'model-object-editor',
  imports: [FieldOutlet, FieldWrapper],
  template: `
    @for (section of sections(); track section.fields[0]) {
      @if (section.legend) {
        <fieldset class="mf-group" [hidden]="allHidden(section)">
          <legend class="mf-legend">{{ section.legend }}</legend>
          @for (child of section.fields; track child) {
            @if (child.wrapper() === FieldWrapper) {
              <model-field [field]="child" />
            } @else {
              <ng-container [modelOutlet]="child" />
            }
          }
        </fieldset>
      } @else {
        @for (child of section.fields; track child) {
          @if (child.wrapper() === FieldWrapper) {
            <model-field [field]="child" />
          } @else {
            <ng-container [modelOutlet]="child" />
          }
        }
      }
    }
  `,
  host: { class: 'mf-object' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ObjectEditor {
  readonly field = input.required<EditedField>();
  protected readonly FieldWrapper = FieldWrapper;

  protected readonly sections = computed(() => {
    const sections: Section[] = [];
    const named = new Map<string, Section>();
    for (const child of childrenOf(this.field())) {
      const legend = child.node.property?.group ? child.word('group') : '';
      let section = legend ? named.get(legend) : sections.at(-1);
      if (section?.legend !== legend) sections.push((section = { legend, fields: [] }));
      named.set(legend, section);
      section.fields.push(child);
    }
    return sections;
  });

  protected allHidden({ fields }: Section): boolean {
    return fields.every((child) => child.hidden() || child.layout === 'none');
  }
}
