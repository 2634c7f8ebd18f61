import { Annotation } from '../annotations/annotation';
import { valueRule } from './active-rule';
import { RuleOptions } from './rule';

// Each check is a few single passes over the text: none can backtrack.

/** One `@`, neither first nor last, and no ASCII white space. */
export function Email<M, K = string>(options: RuleOptions<M> = {}): Annotation<M, K> {
  const message = '{label} must be an email address.';
  return valueRule(Email, { key: 'email', message, implies: 'email', test: isEmail }, options);
}

function isEmail(value: unknown): boolean {
  if (typeof value !== 'string') return false;
  const at = value.indexOf('@');
  return (
    at > 0 && at < value.length - 1 && at === value.lastIndexOf('@') && !/[\t-\r ]/.test(value)
  );
}

/** Digits, white space and `+-.()`, with an optional extension such as `ext. 12`. */
export function Phone<M, K = string>(options: RuleOptions<M> = {}): Annotation<M, K> {
  const message = '{label} must be a phone number.';
  return valueRule(Phone, { key: 'phone', message, implies: 'tel', test: isPhone }, options);
}

function isPhone(value: unknown): boolean {
  if (typeof value !== 'string') return false;
  const [number, extension = '0', surplus] = value.replaceAll('+', '').split(/ext\.?|x/i, 3);
  const digits = extension.trim();
  return (
    surplus === undefined &&
    digits !== '' &&
    !/\P{Nd}/u.test(digits) &&
    /\p{Nd}/u.test(number) &&
    !/[^\p{Nd}\s\x85().-]/u.test(number)
  );
}

/** An `http://`, `https://` or `ftp://` address that parses. */
export function Url<M, K = string>(options: RuleOptions<M> = {}): Annotation<M, K> {
  const message = '{label} must be a web address, such as https://example.com.';
  return valueRule(Url, { key: 'url', message, implies: 'url', test: isUrl }, options);
}

export function isUrl(value: unknown): boolean {
  if (typeof value !== 'string' || !/^(?:https?|ftp):\/\//i.test(value)) return false;
  // DNS names end at 253 characters, and encoding a long international one takes quadratic time.
  const authority = /\/\/[/\\\t\n\r]*([^/\\?#]*)/.exec(value)?.[1] ?? '';
  const host = authority.slice(authority.lastIndexOf('@') + 1).trimEnd();
  // Chrome's parser takes a space in a host and Node's does not; the two must agree.
  if (host.length > 1024 || host.includes(' ')) return false;
  try {
    return !!new URL(value);
  } catch {
    return false;
  }
}

/** Digits that pass the Luhn check. Spaces and hyphens are dropped. */
export function CreditCard<M, K = string>(options: RuleOptions<M> = {}): Annotation<M, K> {
  const message = '{label} must be a card number.';
  return valueRule(CreditCard, { key: 'creditCard', message, test: passesLuhn }, options);
}

function passesLuhn(value: unknown): boolean {
  if (typeof value !== 'string' || /[^\d -]/.test(value)) return false;
  const digits = value.replace(/[ -]/g, '');
  let sum = 0;
  for (let index = 0; index < digits.length; index++) {
    const isSecondFromRight = (digits.length - index) % 2 === 0;
    const term = Number(digits[index]) * (isSecondFromRight ? 2 : 1);
    sum += term > 9 ? term - 9 : term;
  }
  return sum % 10 === 0;
}

/** A UUID of any version, as 32 hexadecimal digits in either case with the usual four hyphens. */
export function Uuid<M, K = string>(options: RuleOptions<M> = {}): Annotation<M, K> {
  const message = '{label} must be a UUID.';
  return valueRule(Uuid, { key: 'uuid', message, test: isUuid }, options);
}

function isUuid(value: unknown): boolean {
  return typeof value === 'string' && /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(value);
}
