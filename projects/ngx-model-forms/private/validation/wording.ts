import { ModelText } from '../annotations/annotation';
import { Description } from '../metadata/describe';
import { nameOf, sentenceCase } from '../metadata/label';
import { resolve } from '../metadata/model-metadata';
import { isMidnightUtc } from '../values/dates';
import { isObject } from '../values/shape';
import { Finding, INVALID } from './finding';

/** Messages by error key or message name: text with `{placeholders}`, or a function of them. */
export type Messages = Readonly<
  Record<string, string | ((params: Readonly<Record<string, unknown>>) => string) | undefined>
>;

/** Translates a label or a message before its placeholders are filled. Nothing back keeps it. */
export type Translator = (
  text: string,
  params: Readonly<Record<string, unknown>>,
) => string | null | undefined;

/** The language of labels and messages. */
export interface Wording {
  readonly messages?: Messages;
  readonly translate?: Translator;
  /** Formats the numbers and dates in messages. `en-US` by default. */
  readonly locale?: string;
}

export function wordText(wording: Wording, text: ModelText | undefined, model?: unknown): string {
  const resolved = String(resolve(text, model) ?? '');
  return resolved && (wording.translate?.(resolved, {}) || resolved);
}

function wordDate(date: Date, locale: string): string {
  // Midnight UTC stands for its UTC day, as it does everywhere else.
  if (isMidnightUtc(date)) {
    return date.toLocaleString(locale, { dateStyle: 'medium', timeZone: 'UTC' });
  }
  const hasTime = date.getHours() > 0 || date.getMinutes() > 0;
  return date.toLocaleString(locale, {
    dateStyle: 'medium',
    timeStyle: hasTime ? 'short' : undefined,
  });
}

function wordParam(value: unknown, locale = 'en-US'): string {
  if (Array.isArray(value)) return value.map((item) => wordParam(item, locale)).join(', ');
  if (value instanceof Date) return wordDate(value, locale);
  if (isObject(value)) return nameOf(value);
  const hasFraction = typeof value === 'number' && Math.abs(value % 1) > 0;
  return hasFraction
    ? value.toLocaleString(locale, { useGrouping: false, maximumFractionDigits: 20 })
    : String(value);
}

/** The app's message for the first of `ids` that has one, or `fallback`, translated and filled. */
export function wordMessage(
  wording: Wording,
  ids: readonly (string | undefined)[],
  fallback: string,
  params: Readonly<Record<string, unknown>> = {},
): string {
  const { messages = {} } = wording;
  const id = ids.find((name) => name && Object.hasOwn(messages, name));
  const template = resolve((id && messages[id]) || fallback, params);
  const translated = wording.translate?.(template, params) || template;
  return translated.replace(/\{(\w+)\}/g, (all, name) =>
    Object.hasOwn(params, name) ? wordParam(params[name], wording.locale) : all,
  );
}

/** Puts a finding into words. `model` and `owner` are those of the object that has the property. */
export function wordFinding(
  wording: Wording,
  { text, message, defaultMessage = INVALID, id, key, rule, error, value, retry }: Finding,
  label: string,
  model: unknown,
  owner: Description | undefined,
): string {
  if (text) return text;
  const params: Record<string, unknown> = { ...rule?.params, ...Object(error), label };
  if (rule?.other) {
    const other = owner?.property(rule.other)?.label ?? sentenceCase(rule.other);
    params['other'] = wordText(wording, other, model);
  }
  if (message) return wordMessage(wording, [], resolve(message, model), params);
  const isList = Array.isArray(value);
  const unit = (isList ? 'item' : 'character') + (params['requiredLength'] === 1 ? '' : 's');
  // The message for a failing verdict would be untrue of a check that gave none.
  const ids = [isList ? `${key}Items` : id, id, retry ? id : key];
  return wordMessage(wording, ids, defaultMessage.replace('{unit}', unit), params);
}

/** The label of a list's item, from the list's label. */
export function wordItem(wording: Wording, label: string, index: number): string {
  return wordMessage(wording, ['item'], '{label} {number}', { label, number: index + 1 });
}
