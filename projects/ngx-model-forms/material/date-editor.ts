import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  inject,
  viewChild,
} from '@angular/core';
import { DateAdapter, provideNativeDateAdapter } from '@angular/material/core';
import { MatDatepickerInput, MatDatepickerModule } from '@angular/material/datepicker';
import { MatFormFieldModule } from '@angular/material/form-field';
import { MatInput } from '@angular/material/input';
import { ModelDescription, ModelInput } from 'ngx-model-forms';
import { injectAfterEdit } from './after-edit';
import { FormFieldEditor, MaterialState } from './form-field-editor';
import { localDate, localDateFormat } from './local-date-format';

/**
 * The calendar hangs on a hidden input. On the visible one it would read typed text with
 * `Date.parse`, which takes "1" for a day in 2001 and 03/04 for March in every locale.
 */
@Component({
  selector: 'model-material-date-editor',
  imports: [
    MatDatepickerModule,
    MatFormFieldModule,
    MatInput,
    MaterialState,
    ModelDescription,
    ModelInput,
  ],
  providers: [provideNativeDateAdapter()],
  template: `
    @let it = field();
    <mat-form-field subscriptSizing="dynamic">
      @if (!it.bare) {
        <mat-label>{{ it.label() }}</mat-label>
      }
      <input
        #box="modelInput"
        matInput
        modelInput
        [field]="it"
        [modelMaterialState]="it"
        [id]="it.id"
        [name]="it.metadata.name"
        [required]="it.required()"
        [disabled]="it.disabled()"
        [readonly]="it.readOnly()"
        [placeholder]="it.prompt()"
        [dateFormat]="format"
      />
      <input
        hidden
        [matDatepicker]="picker"
        [value]="day()"
        [min]="bound('min')"
        [max]="bound('max')"
        (dateChange)="box.type(write($event.value)); afterEdit()"
      />
      <mat-datepicker-toggle
        matIconSuffix
        [for]="picker"
        [disabled]="it.disabled() || it.readOnly()"
        [aria-label]="it.text('openCalendar', 'Open calendar')"
      />
      <mat-datepicker #picker (closed)="it.markAsTouched()" />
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
  `,
  styleUrl: './editor.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MaterialDateEditor extends FormFieldEditor {
  private readonly adapter = inject<DateAdapter<Date>>(DateAdapter);
  protected readonly format = localDateFormat;
  protected readonly day = computed(() => localDate(this.field().value()));
  private readonly bounds = computed(() => {
    const range = this.field().metadata.rules.find(
      ({ key, severity, when, on, except }) =>
        key === 'range' && severity === 'error' && !when && !on && !except,
    );
    return { min: localDate(range?.params['min']), max: localDate(range?.params['max']) };
  });
  private readonly calendar = viewChild.required(MatDatepickerInput);
  protected readonly afterEdit = injectAfterEdit(() => (this.calendar().value = this.day()));

  constructor() {
    super();
    effect(() => this.adapter.setLocale(this.field().locale()));
  }

  protected bound(end: 'min' | 'max'): Date | null {
    return this.bounds()[end];
  }

  protected write(date: Date | null): string {
    if (!date) return '';
    // `Date.UTC` would take the year 26 for 1926.
    const utc = new Date(0);
    utc.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
    return localDateFormat.format(utc.toISOString().slice(0, 10), this.field().locale());
  }
}
