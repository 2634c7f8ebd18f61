import { Messages } from 'ngx-model-forms/model';
import { Counted, RangeWords, Translation } from './translation';

type Message = (params: Readonly<Record<string, unknown>>) => string;
type End = 'Min' | 'Above' | 'Max' | 'Below';

const UNITS: Readonly<Record<string, string>> = { kB: 'kilobyte', MB: 'megabyte', GB: 'gigabyte' };

function byCount(language: string, param: 'min' | 'max', forms: Counted): Message {
  const plurals = new Intl.PluralRules(language);
  return (params) => forms[plurals.select(Number(params[param]))] ?? forms.other;
}

function inWords(words: RangeWords, ends: readonly End[]): string {
  if (ends.includes('Min') && ends.includes('Max')) return words.between;
  return words.sentence.replace('{bounds}', ends.map((end) => words[end]).join(words.and));
}

/** `@MaxFileSize` gives its size as English writes it. "1.5 MB" is "1,5 Mo" in French. */
function withLocalSize(language: string, text: string): Message {
  return ({ size }) => {
    const [amount, symbol] = String(size).split(' ');
    const unit = UNITS[symbol];
    if (!unit) return text;
    return text.replace('{size}', Number(amount).toLocaleString(language, { style: 'unit', unit }));
  };
}

/** A language's sentences, under the names that the library asks for. */
export function messagesIn(language: string, translation: Translation): Messages {
  const { texts, numberRange, dateRange } = translation;
  const range =
    (...ends: End[]): Message =>
    ({ min, max }) =>
      inWords((min ?? max) instanceof Date ? dateRange : numberRange, ends);
  return Object.freeze({
    ...texts,
    maxFileSize: withLocalSize(language, texts.maxFileSize),
    minlength: byCount(language, 'min', translation.minlength),
    maxlength: byCount(language, 'max', translation.maxlength),
    minlengthItems: byCount(language, 'min', translation.minlengthItems),
    maxlengthItems: byCount(language, 'max', translation.maxlengthItems),
    rangeMinMax: range('Min', 'Max'),
    rangeMin: range('Min'),
    rangeMax: range('Max'),
    rangeAbove: range('Above'),
    rangeBelow: range('Below'),
    rangeAboveMax: range('Above', 'Max'),
    rangeMinBelow: range('Min', 'Below'),
    rangeAboveBelow: range('Above', 'Below'),
    // The error keys of Angular's `Validators.min` and `Validators.max`.
    min: range('Min'),
    max: range('Max'),
  });
}
