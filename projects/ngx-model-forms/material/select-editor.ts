import { ChangeDetectionStrategy, Component, computed, viewChild } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatFormFieldModule } from '@angular/material/form-field';
import { MatSelect, MatSelectModule } from '@angular/material/select';
import { Choice, injectChoices, ModelAttributes, ModelDescription } from 'ngx-model-forms';
import { FieldText, injectAfterEdit } from 'ngx-model-forms/private/fields';
import { injectIsInUse } from './first-use';
import { FormFieldEditor, MaterialState } from './form-field-editor';

@Component({
  selector: 'model-material-select-editor',
  imports: [
    FieldText,
    MatButton,
    MatFormFieldModule,
    MatSelectModule,
    MaterialState,
    ModelAttributes,
    ModelDescription,
  ],
  template: `
    @let it = field();
    <mat-form-field [subscriptSizing]="defaults.subscriptSizing" [floatLabel]="floatLabel()">
      @if (!it.bare) {
        <mat-label
          ><ng-container *modelText="it">{{ it.label() }}</ng-container></mat-label
        >
      }
      <mat-select
        #select
        [modelMaterialState]="it"
        [id]="it.id"
        [multiple]="choices.multiple()"
        [required]="it.required()"
        [disabled]="it.disabled() || it.readOnly()"
        [placeholder]="it.prompt()"
        [aria-label]="it.bare ? it.label() : ''"
        [aria-describedby]="describedBy()"
        [modelAttributes]="it"
        [compareWith]="same"
        [value]="value()"
        (selectionChange)="pick($event.value)"
        (blur)="select.panelOpen || it.markAsTouched()"
        (closed)="it.markAsTouched()"
      >
        @if (choices.clearable()) {
          <mat-option>{{ it.text('notSet', 'Not set') }}</mat-option>
        }
        @for (
          choice of isInUse() || select.panelOpen ? choices.all() : atRest();
          track choice.value
        ) {
          <mat-option [value]="choice">{{ choice.label }}</mat-option>
        }
      </mat-select>
      @if (it.prefix(); as text) {
        <span matTextPrefix [id]="it.id + '-prefix'">{{ text }}</span>
      }
      @if (it.suffix(); as text) {
        <span matTextSuffix [id]="it.id + '-suffix'">{{ text }}</span>
      }
      @if (hint()) {
        <mat-hint>{{ hint() }}</mat-hint>
      }
      @if (errors()) {
        <mat-error>{{ errors() }}</mat-error>
      }
    </mat-form-field>
    @if (helpBelow()) {
      <div [modelDescription]="it.control"></div>
    }
    <div class="mf-choices-status" role="status">
      {{ choices.statusText() }}
      @if (choices.status() === 'failed') {
        <button matButton type="button" (click)="choices.retry()">
          {{ it.text('retry', 'Try again') }}
        </button>
      }
    </div>
  `,
  styleUrl: './editor.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MaterialSelectEditor extends FormFieldEditor {
  /** It edits a value, and so leaves an object's class to the class picker. */
  static readonly likeBuiltIn = true;
  protected readonly choices = injectChoices(this.field);
  protected readonly value = computed(() => {
    const selected = this.choices.selected();
    return this.choices.multiple() ? selected : selected[0];
  });

  protected readonly isInUse = injectIsInUse();
  /** Options are slow to render, and a closed select shows only the chosen. It needs one to open. */
  protected readonly atRest = computed(() => {
    const chosen = new Set(this.choices.selected());
    return this.choices.all().filter((choice, index) => index === 0 || chosen.has(choice));
  });
  private readonly select = viewChild.required(MatSelect);
  private readonly afterEdit = injectAfterEdit(() => (this.select().value = this.value()));

  protected readonly same = (a?: Choice, b?: Choice): boolean => !!a && !!b && a.value === b.value;

  protected pick(picked: Choice | Choice[] | undefined): void {
    this.choices.select([picked ?? []].flat());
    this.afterEdit();
  }
}
