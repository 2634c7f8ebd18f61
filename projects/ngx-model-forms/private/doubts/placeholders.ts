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
const PLACEHOLDER = /\{([a-z_]\w*)\}/gi;

/** Nested braces, or a comma in them, are a translator's syntax. */
const FOR_TRANSLATOR = /\{[^}]*[{,]/;

/** The finding that some parameters are for, and the class that has its property. */
const origins = /* @__PURE__ */ new WeakMap<
  object,
  { readonly finding: Finding; readonly owner: Description | undefined }
>();

/** The subject of a warning about a text that has no rule and no table of messages. */
const ELSEWHERE = {};

/** A message may quote what a user typed, so there is one warning for each `subject` and `about`. */
function check(text: string, known: string[], what: string, subject: object, about: string): void {
  const unknown = [...text.matchAll(PLACEHOLDER)].filter(([, name]) => !known.includes(name));
  if (!unknown.length) return;
  const mend = known.length ? `Use {${known.join('}, {')}}.` : 'Remove it.';
  const names = unknown.map(([placeholder]) => placeholder).join(' and ');
  warnOnce(subject, `${what} has ${names}, which nothing fills. ${mend}`, `placeholders ${about}`);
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
    check(text, Object.keys(given), messageOfRule(key, type, property.name), rule, key);
  }
}

export function noteOrigin(params: object, finding: Finding, owner: Description | undefined): void {
  origins.set(params, { finding, owner });
}

/** Checks a text that is about to be filled. `id` is its name in `messages`, if it came from there. */
export function checkMessage(
  text: string,
  params: object,
  id: string | undefined,
  messages: object,
): void {
  if (!text.includes('{')) return;
  const known = Object.keys(params);
  const { finding, owner } = origins.get(params) ?? {};
  if (id) return check(text, known, `The message "${id}"`, messages, id);
  if (!finding) return check(text, known, `The text "${text}"`, ELSEWHERE, text);
  const { key, rule } = finding;
  const property = rule && owner?.all.find((it) => rulesOf(it).some((own) => own === rule));
  const what = messageOfRule(key, rule && owner?.type, property?.name);
  check(text, known, what, rule ?? ELSEWHERE, key);
}
