import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  inject,
  input,
  viewChild,
} from '@angular/core';
import { MatCheckbox, MatCheckboxChange } from '@angular/material/checkbox';
import {
  EditorLayout,
  injectChoices,
  ModelDescription,
  ModelErrors,
  ModelField,
} from 'ngx-model-forms';
import { injectAfterEdit } from './after-edit';
import { keepEarlyChoices } from './early-choices';
import { MaterialSelectEditor } from './select-editor';
import { showStepErrors } from './step-errors';

/** A checkbox; for a boolean that may be null, a choice of three. */
@Component({
  selector: 'model-material-boolean-editor',
  imports: [MatCheckbox, MaterialSelectEditor, ModelDescription, ModelErrors],
  template: `
    @let it = field();
    @if (choices.threeState() && it.hint() !== 'checkbox') {
      <model-material-select-editor [field]="it" />
    } @else {
      <mat-checkbox
        [id]="it.id"
        [aria-label]="it.bare ? it.label() : ''"
        [aria-describedby]="it.describedBy() ?? ''"
        [required]="it.required()"
        [disabled]="it.disabled() || it.readOnly()"
        [checked]="isOn()"
        (change)="pick($event)"
        (focusout)="it.markAsTouched()"
      >
        {{ it.bare ? '' : it.label() }}
      </mat-checkbox>
      @if (!it.bare) {
        <div [modelDescription]="it.control"></div>
        <model-errors [for]="it.control" />
      }
    }
  `,
  styleUrl: './editor.css',
  host: { class: 'mf-material' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MaterialBooleanEditor {
  static readonly layout: EditorLayout = 'complete';
  readonly field = input.required<ModelField>();
  protected readonly choices = injectChoices(this.field);
  private readonly checkbox = viewChild(MatCheckbox);
  private readonly afterEdit = injectAfterEdit(() => this.checkbox()?.writeValue(this.isOn()));

  constructor() {
    showStepErrors();
    keepEarlyChoices();
    const host: HTMLElement = inject(ElementRef).nativeElement;
    // The checkbox has no inputs for these.
    afterRenderEffect(() => {
      const field = this.field();
      this.choices.threeState();
      const box = host.querySelector('input');
      box?.setAttribute('aria-invalid', String(field.invalid()));
      box?.setAttribute('aria-required', String(field.required()));
    });
    afterRenderEffect((onCleanup) => {
      const box = this.checkbox() && host.querySelector('input');
      for (const [name, value] of Object.entries(this.field().attributes())) {
        if (value === null) continue;
        box?.setAttribute(name, value);
        onCleanup(() => box?.removeAttribute(name));
      }
    });
  }

  protected isOn(): boolean {
    return this.choices.selected()[0] === this.choices.all()[0];
  }

  protected pick({ checked }: MatCheckboxChange): void {
    const [yes, no] = this.choices.all();
    this.choices.select([checked ? yes : no]);
    this.afterEdit();
  }
}
