import { loosely, wordsOf } from 'ngx-model-forms/private';

// What the keys of an error body mean, by the words that they are made of. A key that names a field
// of the form usually means that field, which is for the callers to find out.

function words(text: string): readonly string[] {
  return text.split(' ');
}

const ERRORS = /* @__PURE__ */ words(
  'error message detail violation issue problem failure constraint validation',
);
const NESTINGS = /* @__PURE__ */ words('modelstate invalidparams children inner');
const WHOLES = /* @__PURE__ */ words(
  'base all general global form root schema body data fields properties nested',
);
/** The keys that may hold a message, the likeliest first. */
const TEXTS = /* @__PURE__ */ words(
  'defaultmessage detail message errormessage msg errordescription description reason text title',
);
const PATH_WORDS = /* @__PURE__ */ words(
  'field path pointer property loc param parameter attribute attr member',
);
const NAMES = /* @__PURE__ */ words('name key target');
const VALUES = /* @__PURE__ */ words(
  'value input output rejected attempted actual received original',
);
const FACTS = /* @__PURE__ */ words(
  'type title detail status message error code instance path stack trace time',
);

function wordsIn(key: string): string[] {
  return wordsOf(key).map((word) => word.toLowerCase());
}

/** Whether a key holds errors, as `errors`, `non_field_errors` and `ModelState` do. */
export function holdsErrors(key: string): boolean {
  const last = wordsIn(key).at(-1) ?? '';
  return ERRORS.includes(last.replace(/s$/, '')) || NESTINGS.includes(loosely(key));
}

/**
 * Whether a key stands for an object as a whole, as `base` and `__all__` do, or only groups errors.
 */
export function namesNoField(key: string): boolean {
  return holdsErrors(key) || WHOLES.includes(loosely(key));
}

/**
 * Whether the messages under a key may be about any field, as those under `errors` may and those
 * under `formErrors` may not.
 */
export function mayBeAboutAnyField(key: string): boolean {
  return holdsErrors(key) && wordsIn(key).length === 1;
}

/** Of keys that hold text, the one most likely to hold the message. */
export function textKeyAmong(keys: readonly string[]): string | undefined {
  const known = TEXTS.map((text) => keys.find((key) => loosely(key) === text));
  return known.find((key) => key) ?? keys.find(holdsErrors);
}

/** Whether a key holds what was sent, as `rejectedValue` does. */
export function holdsInput(key: string): boolean {
  return wordsIn(key).some((word) => VALUES.includes(word));
}

/** Whether a key holds the path of a field, as `propertyName` does and `schemaPath` does not. */
export function holdsPath(key: string): boolean {
  const parts = wordsIn(key);
  if (holdsErrors(key) || holdsInput(key) || parts.includes('schema')) return false;
  return parts.some((word) => PATH_WORDS.includes(word));
}

/** Whether a key holds a name, which may be a field's or the error's own. */
export function holdsName(key: string): boolean {
  return NAMES.includes(loosely(key));
}

/** Whether a key holds a fact about the response or the error, as `status` and `traceId` do. */
export function holdsFact(key: string): boolean {
  return wordsIn(key).some((word) => FACTS.includes(word.replace(/stamp$/, '')));
}

/**
 * Whether a text is words for a person, and not a code, an id or an address. Some scripts have no
 * spaces.
 */
export function isProse(text: unknown): text is string {
  return typeof text === 'string' && /\S\s+\S|[^\p{ASCII}]/u.test(text);
}

/** Whether a text is one word, which may be a message, as "Required" is, or a value. */
export function isWord(text: unknown): boolean {
  return typeof text === 'string' && /^\p{L}+[.!]?$/u.test(text);
}

/** Whether the `@type` of one of Google's error details says that it has codes or links, and no message. */
export function isForPrograms(type: unknown): boolean {
  return typeof type === 'string' && /google\.rpc\.(\w+Info|Help)$/.test(type);
}
