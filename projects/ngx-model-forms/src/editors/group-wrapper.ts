import {
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  computed,
  ElementRef,
  inject,
  input,
} from '@angular/core';
import { EditedField } from '../editor/edited-field';
import { FieldOutlet } from '../editor/outlet';
import { focusableIn } from '../forms/focus';
import { setWhole } from '../forms/refill';
import { additionsTo, typeLabelOf } from './new-items';

/** The fieldset around a nested object or a list. It adds and removes an object that may be null. */
@Component({
  selector: 'model-group',
  imports: [FieldOutlet],
  template: `
    @let it = field();
    <fieldset class="mf-group" [attr.aria-describedby]="it.describedBy()">
      <legend class="mf-legend" [class.mf-required]="it.required()">{{ legend() }}</legend>
      @if (it.description(); as description) {
        <div class="mf-description" [id]="it.id + '-description'">{{ description }}</div>
      }
      <ng-container [modelOutlet]="it" [editorOnly]="true" />
      @if (actions().length) {
        <div class="mf-actions">
          @for (action of actions(); track $index) {
            <button
              type="button"
              class="mf-button"
              [disabled]="it.state.isLocked"
              (click)="set(action.create())"
            >
              {{ action.text }}
            </button>
          }
        </div>
      }
      <div class="mf-messages" aria-live="polite" [id]="it.id + '-errors'">
        @for (note of it.notes(); track $index) {
          <div [attr.class]="note.class">{{ note.text }}</div>
        }
      </div>
    </fieldset>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class GroupWrapper {
  readonly field = input.required<EditedField>();

  private readonly element: HTMLElement = inject(ElementRef).nativeElement;
  private readonly changeDetector = inject(ChangeDetectorRef);

  protected readonly legend = computed(() => {
    const field = this.field();
    const { node } = field;
    node.track('value');
    const type =
      node.kind === 'object' &&
      node.parent?.kind === 'list' &&
      node.type &&
      typeLabelOf(field, node.type);
    return type ? field.text('row', '{label}: {type}', { type }) : field.label();
  });

  protected readonly actions = computed(() => {
    const field = this.field();
    const { node } = field;
    node.track('value');
    if (node.kind === 'list' || field.readOnly()) return [];
    if (!node.value) return additionsTo(field);
    const removable = field.nullable && node.parent?.kind !== 'list' && !node.extra;
    return removable ? [{ text: field.text('remove', 'Remove {label}'), create: () => null }] : [];
  });

  protected set(value: unknown): void {
    const { node } = this.field();
    node.control.markAsDirty();
    setWhole(node, value);
    if (!value) node.control.markAsTouched();
    this.changeDetector.detectChanges();
    focusableIn(this.element)?.focus();
  }
}
