import type { ModelClass } from '../annotations/annotation';
import { placeOf, warnOnce } from '../errors';
import type { Description } from '../metadata/describe';
import type { Property } from '../metadata/property';
import type { ActiveRule } from '../rules/active-rule';
import type { Finding } from '../validation/finding';

// A placeholder that nothing fills is shown to the user as it is, braces and all. A rule's own text
// is checked when its class is first used, and any other when it is worded. All of this runs only in
// development.

/** Digits in braces, as in "Use a{3}", are no placeholder. */
const PLACEHOLDER = /\{[a-z_]\w*\}/gi;

/** Nested braces, or a comma in them, are a translator's syntax. */
const FOR_TRANSLATOR = /\{[^}]*[{,]/;

/** A finding that is being worded, its parameters, and the class that has its property. */
interface Origin {
  readonly params: object;
  readonly finding: Finding;
  readonly owner: Description | undefined;
}

let beingWorded: Origin | undefined;

/** The subject of a warning about a text that has no rule and no table of messages. */
const ELSEWHERE = {};

/** The placeholders of a text that `params` lacks. */
function unknownIn(text: string, params: object): string[] {
  const placeholders = text.match(PLACEHOLDER) ?? [];
  return placeholders.filter((it) => !Object.hasOwn(params, it.slice(1, -1)));
}

/** A message may quote what a user typed, so there is one warning for each `subject` and `about`. */
function check(text: string, params: object, what: string, subject: object, about: string): void {
  const unknown = unknownIn(text, params).join(' and ');
  if (!unknown) return;
  const known = Object.keys(params);
  const mend = known.length ? `Use {${known.join('}, {')}}.` : 'Remove it.';
  warnOnce(
    subject,
    `${what} has ${unknown}, which nothing fills. ${mend}`,
    `placeholders ${about}`,
  );
}

function messageOfRule(key: string, type: ModelClass | undefined, property?: string): string {
  return `The message of the rule "${key}"${type ? ` on ${placeOf(type, property)}` : ''}`;
}

function rulesOf({ rules, each = [] }: Property): ActiveRule[] {
  const ofItems = each.filter(({ slot }) => slot === 'rule').map(({ value }) => Object(value));
  return [...rules, ...ofItems];
}

export function checkRuleMessages(type: ModelClass, property: Property): void {
  for (const rule of rulesOf(property)) {
    const { key, params, other, message = rule.takesData ? '' : rule.defaultMessage } = rule;
    // The `details` of an app's rule add placeholders, and may need a real value.
    const hasOwnDetails = rule.details && !rule.takesData;
    if (typeof message !== 'string' || hasOwnDetails || FOR_TRANSLATOR.test(message)) continue;
    const given = {
      label: '',
      ...params,
      ...rule.details?.(null, params),
      ...(other && { other }),
    };
    // A default message may have `{unit}`, which is filled before the others.
    const text = rule.message ? message : message.replace('{unit}', '');
    check(text, given, messageOfRule(key, type, property.name), rule, key);
  }
}

export function noteOrigin(params: object, finding: Finding, owner: Description | undefined): void {
  beingWorded = { params, finding, owner };
}

/** Checks a text that is about to be filled. `id` is its name in `messages`, if it came from there. */
export function checkMessage(
  text: string,
  params: object,
  id: string | undefined,
  messages: object,
): void {
  const origin = beingWorded?.params === params ? beingWorded : undefined;
  if (origin) beingWorded = undefined;
  if (!unknownIn(text, params).length) return;
  const { finding, owner } = origin ?? {};
  if (id) return check(text, params, `The message "${id}"`, messages, id);
  if (!finding) return check(text, params, `The text "${text}"`, ELSEWHERE, text);
  const { key, rule } = finding;
  const property = rule && owner?.all.find((it) => rulesOf(it).some((own) => own === rule));
  const what = messageOfRule(key, rule && owner?.type, property?.name);
  check(text, params, what, rule ?? ELSEWHERE, key);
}
