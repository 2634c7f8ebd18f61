import {
  ChangeDetectionStrategy,
  Component,
  computed,
  DEFAULT_CURRENCY_CODE,
  inject,
  Injector,
} from '@angular/core';
import {
  isEmpty,
  nameOf,
  resolve,
  sameValue,
  wordMessage,
  wordText,
} from 'ngx-model-forms/private';
import { CONFIG } from '../../config/config';
import { loadOptions } from '../../field/choices/option-loading';
import { SHOWING } from '../shown';
import { writeDate, writeNumber } from './formatting';
import { linkTo } from './links';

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
  private readonly options = loadOptions({
    source: () => this.shown().property.options,
    model: this.model,
    injector: () => this.injector,
    wording: this.config.wording,
  });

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
    if (typeof format === 'function' && model) return format(value, model, this.config.locale());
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
    const { trueValue = true, falseValue = false } = resolve(property.hintParams, model) ?? {};
    if (value === trueValue) return wordMessage(this.config.wording(), ['yes'], 'Yes');
    if (value === falseValue) return wordMessage(this.config.wording(), ['no'], 'No');

    const { currency } = this;
    const style = { dataType: this.dataType(), locale: this.config.locale(), currency, format };
    return writeNumber(value, style) ?? writeDate(value, style) ?? nameOf(value);
  }
}
