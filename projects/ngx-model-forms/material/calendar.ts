import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  inject,
  input,
  output,
  viewChild,
} from '@angular/core';
import { DateAdapter, provideNativeDateAdapter } from '@angular/material/core';
import { MatDatepickerInput, MatDatepickerModule } from '@angular/material/datepicker';
import { ModelField } from 'ngx-model-forms';
import { injectAfterEdit } from 'ngx-model-forms/private/fields';
import { gregorian, isoDayOf, localDate, localDateFormat } from './local-date-format';

/**
 * The button and the calendar beside a date's text box. The calendar hangs on a hidden input. On
 * the visible one it would read typed text with `Date.parse`, which takes "1" for a day in 2001
 * and 03/04 for March in every locale.
 */
@Component({
  selector: 'model-material-calendar',
  imports: [MatDatepickerModule],
  providers: [provideNativeDateAdapter()],
  template: `
    @let it = field();
    <input
      hidden
      [matDatepicker]="picker"
      [value]="day()"
      [min]="bounds().min"
      [max]="bounds().max"
      (dateChange)="pick($event.value)"
    />
    <mat-datepicker-toggle
      [for]="picker"
      [disabled]="it.disabled() || it.readOnly()"
      [aria-label]="it.text('openCalendar', 'Open calendar')"
    />
    <mat-datepicker #picker (closed)="it.markAsTouched()" />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MaterialCalendar {
  readonly field = input.required<ModelField>();
  /** The picked day, as the user would have typed it. */
  readonly picked = output<string>();

  protected readonly day = computed(() => localDate(this.field().value()));
  protected readonly bounds = computed(() => {
    const { min, max } = this.field().range();
    return { min: localDate(min), max: localDate(max) };
  });
  private readonly anchor = viewChild.required(MatDatepickerInput);
  private readonly afterEdit = injectAfterEdit(() => (this.anchor().value = this.day()));

  constructor() {
    const adapter = inject<DateAdapter<Date>>(DateAdapter);
    effect(() => adapter.setLocale(gregorian(this.field().locale())));
  }

  protected pick(date: Date | null): void {
    this.picked.emit(date ? localDateFormat.format(isoDayOf(date), this.field().locale()) : '');
    this.afterEdit();
  }
}
