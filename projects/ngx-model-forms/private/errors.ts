// Angular's production builds define `ngDevMode` as false, which drops each mend from the bundle.
// Elsewhere it is undefined and the mend is kept. docs/troubleshooting.md is indexed by headline.
declare const ngDevMode: unknown;

/** The data is at fault, not the program, so a schema reports it and does not throw. */
export class LimitError extends Error {}

export function modelError(
  headline: string,
  mend: unknown,
  sort: new (message: string) => Error = Error,
): Error {
  return new sort(`ngx-model-forms: ${headline}.${mend ? ` ${mend}` : ''}`);
}

/** Names a place for a message. Nothing but messages uses a class's name. */
export function placeOf(type: { name: string }, path?: string): string {
  return (type.name || '(anonymous class)') + (path ? `.${path}` : '');
}

export function notAnInstanceError(caller: string, value: unknown): Error {
  return modelError(
    `${caller} needs an instance of a model class`,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      `It got ${sortOf(value)}. Pass new YourClass(), or turn plain data into an instance with fromJson(YourClass, data).`,
  );
}

function sortOf(value: unknown): string {
  if (value == null) return String(value);
  if (Array.isArray(value)) return 'an array';
  return typeof value === 'object' ? 'a plain object' : `a ${typeof value}`;
}

export function misplacedAnnotationError(name: unknown): Error {
  return modelError(
    `An annotation cannot go on ${String(name)}`,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      'Put it on a public instance field or accessor. For a #private field, annotate its getter. @MetadataType, @DerivedTypes and @ModelRule go on the class.',
  );
}

export function notAnAnnotationError(place: string): Error {
  return modelError(
    `${place} was given something that is not an annotation`,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      'Pass a list and call each decorator: [Required()], not [Required].',
  );
}

export function notAClassError(place: string, cause?: unknown): Error {
  return modelError(
    `An annotation on ${place} does not lead to a class`,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      `Write it as () => YourClass, and use the model only once that class is defined.${cause ? ` (${cause})` : ''}`,
  );
}

export function unknownPropertyError(place: string, target: string): Error {
  return modelError(
    `${place} refers to ${target}, which does not exist`,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      'Check the spelling, or give that property an initial value or an annotation.',
  );
}

export function circularAnnotationsError(place: string): Error {
  return modelError(
    `${place} takes its annotations from itself`,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      'Break the circle of @MetadataType or @SameAs, so that one class holds the annotations.',
  );
}

export function cycleError(place: string): Error {
  return modelError(
    `${place} is a cycle`,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      'It holds one of its own ancestors. Mark the reference back with @Ignore() in place of @Nested or @List.',
    LimitError,
  );
}

export function tooDeepError(place: string): Error {
  return modelError(
    `${place} is nested more than 64 levels deep`,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      'Flatten the data, or mark the property with @Ignore().',
    LimitError,
  );
}

export function tooLongError(place: string): Error {
  return modelError(
    `${place} has more than 100,000 items`,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      'Work on a page of the list at a time, or mark it with @Ignore().',
    LimitError,
  );
}

export function tooManyReferencesError(place: string): Error {
  return modelError(
    `${place} is repeated too often by $ref`,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      'Written out, the document would be many times its size. Send ids in place of shared objects.',
    LimitError,
  );
}

export function asyncRuleError(key: string): Error {
  return modelError(
    `The rule "${key}" answered asynchronously`,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      'Use @Remote for a check that returns a promise or an observable.',
  );
}

export function ruleArgumentError(rule: string, mend: unknown): Error {
  return modelError(`@${rule} has a bad argument`, mend);
}

export function spanError(): Error {
  return ruleArgumentError(
    'Display',
    (typeof ngDevMode === 'undefined' || ngDevMode) && 'Give span as a whole number from 1 to 12.',
  );
}

export function unwritableError(place: string, value: unknown): Error {
  return modelError(
    `${place} cannot be written as JSON`,
    `${value} would not read back as itself. Keep very large integers as text, and use null for no value.`,
  );
}

export function sharedKeyError(
  type: { name: string },
  key: string,
  names: readonly string[],
): Error {
  return modelError(
    `${placeOf(type)} has two properties with the key "${key}"`,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      `Give ${names.join(' or ')} another with @JsonName.`,
  );
}

export function badOptionError(option: string, given: unknown, choices: readonly string[]): Error {
  return modelError(`The option ${option} cannot be "${given}"`, `Use ${choices.join(', ')}.`);
}

export function refusedAttributeError(place: string, name: string): Error {
  return modelError(
    `${place} cannot set the attribute "${name}"`,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      'It is an event handler, or the library sets it. Use @Display, @DataType, @ReadOnly, a rule or withClasses(), or write an editor.',
  );
}

export function unlistedClassError(place: string, type: { name: string }): Error {
  return modelError(
    `${place} holds a ${placeOf(type)}, which its @OneOf does not list`,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      'It would have no tag to be read back by. Add the class to @OneOf, or use one that is there.',
  );
}

export function brokenDraftError(place: string, problem: string): Error {
  return modelError(
    `The draft for ${place} is broken`,
    `In it, ${problem}. Pass what toDraft() gave, after JSON.parse if it was stored as text, or discard it.`,
  );
}

export function newerDraftError(place: string, version: unknown): Error {
  return modelError(
    `The draft for ${place} is from a later release`,
    `It has the version ${version}. Keep it, and update ngx-model-forms to read it.`,
  );
}

export function otherRecordError(
  caller: string,
  place: string,
  held: string,
  given: string,
): Error {
  return modelError(
    `${caller} was given another record than the ${place} in the form`,
    `The form has the key ${held}, and it got ${given}. Use load() for another record, and store each record's draft under its own name.`,
  );
}

export function notAPatchError(): Error {
  return modelError(
    'The option mergePatch needs what changes() gave',
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      'A copy does not know which keys are gone. Add keys of your own afterwards: { ...toJson(form.changes(), options), version }.',
  );
}

const warnings = /* @__PURE__ */ new WeakMap<object, Set<string>>();

/** Warns of each thing once for as long as `subject` lasts. Call it only in development. */
export function warnOnce(subject: object, text: string, about = text): void {
  const given = warnings.get(subject) ?? new Set();
  if (given.has(about)) return;
  warnings.set(subject, given.add(about));
  console.warn(`ngx-model-forms: ${text}`);
}

export function warnOfFile(place: string): void {
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    console.warn(
      `ngx-model-forms: ${place} holds a file, which JSON cannot carry. Send toFormData(model) in place of toJson(model).`,
    );
  }
}
