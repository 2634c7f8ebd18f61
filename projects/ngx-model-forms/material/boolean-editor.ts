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
import { EditorLayout, ModelDescription, ModelErrors, ModelField } from 'ngx-model-forms';
import {
  Checkbox,
  FieldText,
  injectAfterEdit,
  injectCheckbox,
  keepEarlyChoices,
} from 'ngx-model-forms/private/fields';
import { clickAgain } from './click-again';
import { MaterialSelectEditor } from './select-editor';
import { showStepErrors } from './step-errors';

/** A checkbox; for a boolean that may be null, a choice of three. */
@Component({
  selector: 'model-material-boolean-editor',
  imports: [FieldText, MatCheckbox, MaterialSelectEditor, ModelDescription, ModelErrors],
  template: `
    @let it = field();
    @if (!checkbox.hasTwoStates()) {
      <model-material-select-editor [field]="it" />
    } @else {
      <mat-checkbox
        [id]="it.id"
        [aria-label]="it.bare ? it.label() : ''"
        [aria-describedby]="it.describedBy() ?? ''"
        [required]="it.required()"
        [disabled]="it.disabled() || it.readOnly()"
        [checked]="checkbox.isOn()"
        (change)="pick($event)"
        (focusout)="it.markAsTouched()"
      >
        @if (!it.bare) {
          <ng-container *modelText="it">{{ it.label() }}</ng-container>
        }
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
  protected readonly checkbox: Checkbox = injectCheckbox(this.field);
  private readonly matCheckbox = viewChild(MatCheckbox);
  private readonly afterEdit = injectAfterEdit(() =>
    this.matCheckbox()?.writeValue(this.checkbox.isOn()),
  );

  constructor() {
    showStepErrors();
    keepEarlyChoices(clickAgain);
    const host: HTMLElement = inject(ElementRef).nativeElement;
    // The checkbox has no inputs for these.
    afterRenderEffect(() => {
      const field = this.field();
      this.checkbox.hasTwoStates();
      const box = host.querySelector('input');
      box?.setAttribute('aria-invalid', String(field.invalid()));
      box?.setAttribute('aria-required', String(field.required()));
    });
    afterRenderEffect((onCleanup) => {
      const box = this.matCheckbox() && host.querySelector('input');
      for (const [name, value] of Object.entries(this.field().attributes())) {
        if (value === null) continue;
        box?.setAttribute(name, value);
        onCleanup(() => box?.removeAttribute(name));
      }
    });
  }

  protected pick({ checked }: MatCheckboxChange): void {
    this.checkbox.set(checked);
    this.afterEdit();
  }
}
