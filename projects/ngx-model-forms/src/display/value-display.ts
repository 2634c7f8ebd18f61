import {
  ChangeDetectionStrategy,
  Component,
  computed,
  DEFAULT_CURRENCY_CODE,
  inject,
  Injector,
} from '@angular/core';
import { CONFIG } from '../config/config';
import { loadOptions, unlabelled } from '../config/option-loading';
import {
  isEmpty,
  ISO_TIME,
  isUrl,
  parseDecimal,
  resolve,
  sameValue,
  toDateAs,
  wordMessage,
  wordText,
} from 'ngx-model-forms/private';
import { SHOWING } from './shown';

const DATE_STYLES: Record<string, Intl.DateTimeFormatOptions> = {
  date: { dateStyle: 'medium' },
  time: { timeStyle: 'short' },
  datetime: { dateStyle: 'medium', timeStyle: 'short' },
};

/** An address that is safe to link to. A mail address cannot smuggle in headers such as `?bcc=`. */
function linkTo(text: string, dataType: string): string | null {
  if (dataType === 'url') return isUrl(text) ? text : null;
  if (dataType === 'email') {
    const wellFormed = /^[^\s@\p{Cs}]+@[^\s@\p{Cs}]+$/u.test(text);
    return wellFormed ? `mailto:${text.split('@').map(encodeURIComponent).join('@')}` : null;
  }
  const [number, extension] = text.replace(/[\s().-]/g, '').split(/ext|x/i);
  return dataType === 'tel' && /^\+?\d+$/.test(number)
    ? `tel:${number}${/^\d+$/.test(extension) ? `;ext=${extension}` : ''}`
    : null;
}

/** One value as text, in the current locale. */
@Component({
  selector: 'model-value-display',
  template: `
    @if (link(); as href) {
      <a [href]="href">{{ text() }}</a>
    } @else {
      <ng-container>{{ text() }}</ng-container>
    }
  `,
  host: {
    class: 'mf-value',
    '[class.mf-multiline]': 'dataType() === "multiline"',
    '[class.mf-empty]': 'empty()',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ValueDisplay {
  private readonly config = inject(CONFIG);
  private readonly currency = inject(DEFAULT_CURRENCY_CODE);
  private readonly injector = inject(Injector);
  private readonly showing = inject(SHOWING);
  private readonly shown = this.showing.shown;
  private readonly model = computed(() => this.shown().model);
  private readonly options = loadOptions(
    () => this.shown().property.options,
    this.model,
    () => this.injector,
    this.config.wording,
  );

  protected readonly dataType = computed(() => {
    const { dataType } = this.shown().property;
    const { name } = this.showing.resolution();
    // No hint unmasks a password.
    return dataType === 'password' || name === 'select' ? dataType : name;
  });

  protected readonly empty = computed(() => {
    const { value } = this.shown();
    return isEmpty(value) || (Array.isArray(value) && !value.length);
  });

  protected readonly link = computed(() => {
    const { value } = this.shown();
    return typeof value === 'string' ? linkTo(value.trim(), this.dataType()) : null;
  });

  protected readonly text = computed(() => {
    const { value, property, model } = this.shown();
    const { format, nullText } = property;
    if (this.empty()) return wordText(this.config.wording(), nullText, model);
    // The same length for every password.
    if (this.dataType() === 'password') return '••••••••';
    if (typeof format === 'function') return format(value, model as object, this.config.locale());
    if (this.options.status() === 'loading')
      return wordMessage(this.config.wording(), ['loading'], 'Loading…');
    return [value]
      .flat()
      .map((item) => this.write(item, format))
      .join(', ');
  });

  private write(value: unknown, format: object | undefined): string {
    const choice = this.options.choices().find((it) => sameValue(it.value, value));
    if (choice) return choice.label;
    const { property, model } = this.shown();
    const dataType = this.dataType();
    const locale = this.config.locale();

    const { trueValue = true, falseValue = false } = resolve(property.hintParams, model) ?? {};
    if (value === trueValue) return wordMessage(this.config.wording(), ['yes'], 'Yes');
    if (value === falseValue) return wordMessage(this.config.wording(), ['no'], 'No');

    const isNumeric = /number|integer|currency/.test(dataType);
    const number = isNumeric && typeof value === 'string' ? parseDecimal(value) : value;
    if (typeof number === 'number') {
      const style: Intl.NumberFormatOptions =
        dataType === 'currency'
          ? { style: 'currency', currency: this.currency }
          : format
            ? {}
            : { maximumFractionDigits: 20 };
      return number.toLocaleString(locale, { ...style, ...format });
    }

    const isDate = Object.hasOwn(DATE_STYLES, dataType);
    const moment =
      dataType === 'time' && ISO_TIME.test(String(value)) ? `2000-01-01T${value}` : value;
    const date = (isDate || value instanceof Date) && toDateAs(dataType, moment);
    if (!date) return unlabelled(value).label;
    // A calendar day is held as local midnight, so another time zone would move it.
    const zone = dataType === 'date' && { timeZone: undefined };
    return date.toLocaleString(locale, {
      ...(format ?? DATE_STYLES[isDate ? dataType : 'datetime']),
      ...zone,
    });
  }
}
