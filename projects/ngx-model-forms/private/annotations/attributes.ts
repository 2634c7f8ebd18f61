import { refusedAttributeError } from '../errors';
import { resolve } from '../metadata/model-metadata';
import { Annotation, cumulative } from './annotation';

/** HTML attributes by name. Null leaves one out, as does false for a boolean attribute. */
export type InputAttributes = Readonly<
  Record<string, string | number | boolean | null | undefined>
>;

/** What `@Attributes` records. `place` names the property, for an error. */
export type AttributeSource = (
  model: () => unknown,
  place: () => string,
) => Readonly<Record<string, string | null>>;

/** These carry the value, the state or the label, and would let the screen and the form disagree. */
const OWNED: readonly string[] = [
  ...['id', 'name', 'class', 'type', 'role', 'form', 'hidden', 'placeholder'],
  ...['value', 'checked', 'multiple', 'required', 'disabled', 'readonly'],
  ...['aria-label', 'aria-labelledby', 'aria-describedby'],
  ...['aria-required', 'aria-invalid', 'aria-busy', 'aria-expanded', 'aria-activedescendant'],
];

function isAllowed(name: string): boolean {
  return /^[a-z][\w.-]*$/.test(name) && !name.startsWith('on') && !OWNED.includes(name);
}

function textOf(name: string, value: InputAttributes[string]): string | null {
  if (value == null) return null;
  const takesWords = name === 'spellcheck' || name === 'draggable' || name.includes('-');
  if (typeof value !== 'boolean' || takesWords) return String(value);
  return value ? name : null;
}

function checked(attributes: InputAttributes, place: () => string): Record<string, string | null> {
  return Object.fromEntries(
    Object.entries(attributes ?? {}).map(([given, value]) => {
      const name = given.toLowerCase();
      if (!isAllowed(name)) throw refusedAttributeError(place(), given);
      return [name, textOf(name, value)];
    }),
  );
}

/** Gives the input HTML attributes, such as `autocomplete`. A subclass's add to those of its base. */
export function Attributes<M, K = string>(
  attributes: InputAttributes | ((model: M) => InputAttributes),
): Annotation<M, K> {
  const fixed =
    typeof attributes === 'function' ? undefined : checked(attributes, () => '@Attributes');
  const source: AttributeSource = (model, place) =>
    fixed ?? checked(resolve(attributes, model()), place);
  return cumulative(Attributes, 'attributes', source);
}
