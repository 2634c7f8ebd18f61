import { ModelClass } from '../annotations/annotation';
import { placeOf, warnOnce } from '../errors';
import { isNumericType, isTemporalType, isTextType } from '../metadata/data-type';
import { Description } from '../metadata/describe';
import { describeItem } from '../metadata/items';
import { Property } from '../metadata/property';
import { isAtHand } from '../options/strict';
import { isObject, Values } from '../values/shape';
import { typesHeldBy, typesOfValues, ValueType } from './value-types';

// `Object.assign(new Order(), json)` compiles, and leaves "12" in a number and ISO text in a `Date`.
// An edit keeps such text as text, so the form then saves it. All of this runs only in development.

/** Whether the options may give values of several types, as `['auto', 1, 2]` does. */
function mayOfferAnyType({ options }: Property): boolean {
  if (!isAtHand(options)) return true;
  const values = Array.isArray(options) ? options.map((it) => Object(it).value ?? it) : [];
  return typesOfValues(values).length > 1;
}

/** What a built-in editor gives, then what else it keeps to if it is given that. Empty for any other. */
function typesEditedBy(editor: string): ValueType[] {
  if (isTextType(editor)) return ['text'];
  if (isNumericType(editor)) return ['a number', 'text'];
  if (editor === 'time') return ['text', 'a Date'];
  if (isTemporalType(editor)) return ['a Date', 'text'];
  return editor === 'boolean' || editor === 'checkbox' ? ['a boolean', 'text'] : [];
}

function editorDoubt(property: Property, loaded: readonly ValueType[]): string | undefined {
  const { hint, dataType, typedBy, options, rules } = property;
  // A type that a rule implies has a warning of its own, and a text hint leaves a number a number.
  if (options || rules.some(({ implies }) => implies) || typeof hint === 'function')
    return undefined;
  const editor = hint && !isTextType(hint) ? hint.toLowerCase() : typedBy && dataType;
  const edited = editor ? typesEditedBy(editor) : [];
  const other = edited.length && loaded.find((it) => !edited.includes(it));
  if (!other) return undefined;
  const mend =
    editor === 'checkbox' ? 'Give the hint a trueValue and a falseValue' : 'Use @Convert';
  return `${other}, but its editor "${editor}" gives ${edited[0]}. ${mend}, or make the types agree.`;
}

function doubtAbout(
  type: ModelClass,
  property: Property,
  loaded: readonly ValueType[],
): string | undefined {
  const held = typesHeldBy(type, property);
  if (!held || mayOfferAnyType(property)) return undefined;
  const other = held.length && loaded.find((it) => !held.includes(it));
  return other
    ? `${other}, where a new one has ${held[0]}. Read a server's data with fromJson(), which converts it. If ${other} is right, make that the initial value, or allow both with @AnyOf.`
    : editorDoubt(property, loaded);
}

export function checkLoadedValues(instance: Values, { type, properties }: Description): void {
  // A literal has no class to compare it with, and a dictionary is checked with its property.
  if (type === Object) return;
  for (const property of properties) {
    const value = property.derived ? null : instance[property.name];
    const list = property.entries ?? (property.kind === 'list' ? property : undefined);
    const values = list && isObject(value) ? Object.values(value) : [value];
    const loaded = typesOfValues(values).filter((it) => it !== 'an object');
    if (!loaded.length) continue;
    const item = list && describeItem(list, null);
    const doubt = doubtAbout(
      type,
      item ? { ...item, entries: property.entries } : property,
      loaded,
    );
    if (!doubt) continue;
    const place = `${list ? 'An item of ' : ''}${placeOf(type, property.name)}`;
    warnOnce(type, `${place} was loaded with ${doubt}`, `loaded ${property.name}`);
  }
}
