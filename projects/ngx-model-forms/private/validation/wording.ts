import { ModelClass, ModelText } from '../annotations/annotation';
import { checkMessage, noteOrigin } from '../doubts/placeholders';
import { classLabelOf } from '../metadata/derived-types';
import { Description } from '../metadata/describe';
import { nameOf, sentenceCase } from '../metadata/label';
import { resolve } from '../metadata/model-metadata';
import { Property } from '../metadata/property';
import { isMidnightUtc } from '../values/dates';
import { isObject, isPlain } from '../values/shape';
import { Finding, INVALID } from './finding';

declare const ngDevMode: unknown;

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

const PERCENT = { style: 'percent', maximumFractionDigits: 20 } as const;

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
  if (typeof ngDevMode === 'undefined' || ngDevMode) checkMessage(translated, params, id, messages);
  return translated.replace(/\{(\w+)\}/g, (all, name) =>
    Object.hasOwn(params, name) ? wordParam(params[name], wording.locale) : all,
  );
}

/** Puts a finding into words. `model` and `owner` are those of the object that has the property. */
export function wordFinding(
  wording: Wording,
  finding: Finding,
  label: string,
  model: unknown,
  owner: Description | undefined,
): string {
  const { text, message, defaultMessage = INVALID, id, key, rule, error, value, retry } = finding;
  if (text) return text;
  if (finding.word) return finding.word(wording, label);
  const params: Record<string, unknown> = { ...rule?.params, ...Object(error), label };
  if (typeof ngDevMode === 'undefined' || ngDevMode) noteOrigin(params, finding, owner);
  // A percentage's bounds are told as they are typed.
  for (const name of finding.dataType === 'percent' ? ['min', 'max', 'step'] : []) {
    const bound = params[name];
    if (typeof bound === 'number')
      params[name] = bound.toLocaleString(wording.locale ?? 'en-US', PERCENT);
  }
  if (rule?.other) {
    const other = owner?.property(rule.other)?.label ?? sentenceCase(rule.other);
    params['other'] = wordText(wording, other, model);
  }
  if (message) return wordMessage(wording, [], resolve(message, model), params);
  const isList = Array.isArray(value) || isPlain(value);
  const unit = (isList ? 'item' : 'character') + (params['requiredLength'] === 1 ? '' : 's');
  // The message for a failing verdict would be untrue of a check that gave none.
  const ids = [isList ? `${key}Items` : id, id, retry || finding.hasOwnMessage ? id : key];
  if (defaultMessage === INVALID) ids.push('notValid');
  return wordMessage(wording, ids, defaultMessage.replace('{unit}', unit), params);
}

/** A property's label. */
export function wordLabel(wording: Wording, property: Property, model: unknown): string {
  return property.isEntry ? property.name : wordText(wording, property.label, model);
}

/** One item of a list. Each function is called only where a label needs it. */
export interface Row {
  readonly property: Property | undefined;
  /** The class of an item that is an object with fields. */
  readonly type: ModelClass | undefined;
  readonly item: () => unknown;
  /** The object that has the list. */
  readonly model: () => unknown;
}

/** What `@Each`, or else the item's class, calls an item. Empty where neither does. */
export function wordRowName(wording: Wording, { property, type, item, model }: Row): string {
  const word = (text: ModelText | undefined, subject: () => unknown): string =>
    wordText(wording, text, typeof text === 'function' ? subject() : undefined);
  return word(property?.itemLabel, model) || word(type && classLabelOf(type), item);
}

/** The label of a list's item, from its name or its list's label. */
export function wordItem(wording: Wording, label: string, index: number): string {
  return wordMessage(wording, ['item'], '{label} {number}', { label, number: index + 1 });
}
