import {
  ChangeDetectionStrategy,
  Component,
  computed,
  DEFAULT_CURRENCY_CODE,
  inject,
  Injector,
  input,
  runInInjectionContext,
} from '@angular/core';
import {
  isEmpty,
  nameOf,
  resolve,
  wordLabel,
  wordMessage,
  wordText,
} from 'ngx-model-forms/private';
import { CONFIG } from 'ngx-model-forms/private/core';
import {
  injectKnownChoices,
  loadOptions,
  OptionsRequest,
  statedCurrency,
} from 'ngx-model-forms/private/fields';
import { injectAddedClasses } from '../added-classes';
import { computedInContext } from '../in-context';
import { hintOf, SHOWING } from '../shown';
import { FileDisplay } from './file-display';
import { writeDate, writeNumber } from './formatting';
import { linkTo } from './links';

/** One value as text, in the current locale. */
@Component({
  selector: 'model-value-display',
  imports: [FileDisplay],
  template: `
    @if (files(); as files) {
      @for (file of files.all; track $index) {
        <model-file-display [file]="file" [label]="files.label" [preview]="files.preview" />
      }
    } @else if (tags(); as tags) {
      <ul class="mf-tag-list" [class]="classesOf('mf-tag-list')">
        @for (tag of tags; track $index) {
          <li class="mf-tag" [class]="classesOf('mf-tag')">{{ tag }}</li>
        }
      </ul>
    } @else if (link(); as href) {
      <a [href]="href">{{ text() }}</a>
    } @else {
      <ng-container>{{ text() }}</ng-container>
    }
  `,
  host: {
    class: 'mf-value',
    '[class]': 'classes()',
    '[class.mf-multiline]': 'dataType() === "multiline"',
    '[class.mf-empty]': 'empty()',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ValueDisplay {
  /** Set for a list or a dictionary that has nothing to show, as all that it holds is hidden. */
  readonly isBlank = input(false);

  private readonly config = inject(CONFIG);
  protected readonly classesOf = injectAddedClasses();
  private readonly currency = inject(DEFAULT_CURRENCY_CODE);
  private readonly injector = inject(Injector);
  private readonly showing = inject(SHOWING);
  private readonly shown = this.showing.shown;
  private readonly model = computed(() => this.shown().model);
  private readonly property = computed(() => this.shown().property);
  private readonly request: OptionsRequest = {
    property: this.property,
    model: this.model,
    injector: () => this.injector,
    wording: this.config.wording,
    runInContext: (work) => runInInjectionContext(this.injector, work),
  };
  private readonly source = loadOptions(() => this.property().options, this.request);
  private readonly options = injectKnownChoices(
    () => this.source,
    () => [this.shown().value].flat(),
    this.request,
  );

  protected readonly classes = computed(() => {
    const kind = this.empty() ? 'mf-empty' : this.dataType() === 'multiline' && 'mf-multiline';
    return kind ? this.classesOf(kind, 'mf-value') : this.classesOf('mf-value');
  });

  protected readonly dataType = computed(() => {
    const { dataType } = this.shown().property;
    const { name } = this.showing.resolution();
    // No hint unmasks a password.
    return dataType === 'password' || name === 'select' ? dataType : name;
  });

  protected readonly empty = computed(() => {
    const { value } = this.shown();
    return this.isBlank() || isEmpty(value) || (Array.isArray(value) && !value.length);
  });

  protected readonly link = computed(() => {
    const { value } = this.shown();
    return typeof value === 'string' ? linkTo(value.trim(), this.dataType()) : null;
  });

  /** Whether the value is written by the library, and not masked or left to a format function. */
  private readonly isWritten = computed(
    () =>
      !this.empty() &&
      this.dataType() !== 'password' &&
      typeof this.property().format !== 'function',
  );

  protected readonly files = computedInContext(() => {
    const { value, property, model } = this.shown();
    if (!this.isWritten() || this.dataType() !== 'file') return undefined;
    return {
      all: [value].flat().filter(Boolean),
      label: wordLabel(this.config.wording(), property, model),
      preview: !!resolve(property.hintParams, model)?.['preview'],
    };
  });

  /** A list of choices that a form edits as tags. */
  protected readonly tags = computedInContext(() => {
    const { value, property } = this.shown();
    if (!Array.isArray(value)) return undefined;
    const hint = hintOf(this.shown()) || (property.optionSettings?.search && 'tags');
    const isReady = this.isWritten() && this.options.status() !== 'loading';
    if (hint !== 'tags' || !isReady) return undefined;
    return value.map((item) => this.write(item, property.format));
  });

  protected readonly text = computedInContext(() => {
    const { value, property, model } = this.shown();
    const { format, nullText } = property;
    if (this.empty()) return wordText(this.config.wording(), nullText, model);
    // The mask has the same length for every password.
    if (this.dataType() === 'password') return '••••••••';
    if (typeof format === 'function' && model) return format(value, model, this.config.locale());
    if (this.options.status() === 'loading')
      return wordMessage(this.config.wording(), ['loading'], 'Loading…');
    const written = [value].flat().map((item) => this.write(item, format));
    return this.withAffixes(written.join(', '));
  });

  /** A word or a unit stands apart from the value, and a sign such as "https://" or "%" does not. */
  private withAffixes(text: string): string {
    const { property, model } = this.shown();
    const word = (affix: typeof property.prefix): string =>
      wordText(this.config.wording(), affix, model);
    const prefix = word(property.prefix).replace(/\p{L}$/u, '$&\u00a0');
    return prefix + text + word(property.suffix).replace(/^\p{L}/u, '\u00a0$&');
  }

  private write(value: unknown, format: object | undefined): string {
    const { property, model } = this.shown();
    const { label, find } = property.optionSettings ?? {};
    const choice = this.options.listed(value) ?? ((label || find) && this.options.unlisted(value));
    if (choice) return choice.label;
    const params = resolve(property.hintParams, model);
    const { trueValue = true, falseValue = false } = params ?? {};
    if (value === trueValue) return wordMessage(this.config.wording(), ['yes'], 'Yes');
    if (value === falseValue) return wordMessage(this.config.wording(), ['no'], 'No');

    const currency = statedCurrency(params, format) ?? this.currency;
    const style = {
      dataType: this.dataType(),
      locale: this.config.locale(),
      currency,
      format,
      isComputed: property.derived,
    };
    return writeNumber(value, style) ?? writeDate(value, style) ?? nameOf(value);
  }
}
