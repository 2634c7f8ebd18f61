import { loosely, sentenceCase } from 'ngx-model-forms/private';
import { Facets } from '../document/facets';
import { Place } from '../document/place';
import { nameInTitle, ownNameOf } from '../shapes/catalogue';
import { CHOICE_LINE } from '../shapes/enumerations';
import { propertyName } from '../shapes/names';
import { Shape } from '../shapes/shape';
import { Documented } from './declaration';
import { plainText } from './plain-text';

/** Python's generators make a title of each name, as "First Name" of `first_name`. */
function isMadeUp(title: string, name: string): boolean {
  const spaced = name.replaceAll('_', ' ').toLowerCase();
  const titled = spaced.replace(/(?<!\p{L})\p{L}/gu, (first) => first.toUpperCase());
  return [name, titled.trim(), sentenceCase(name)].includes(title);
}

function trimmed(schema: Place, keyword: string): string | undefined {
  return schema.text(keyword)?.trim() || undefined;
}

/** A class or an enum speaks of itself, and not of the property that holds it. */
function schemasAbout({ kind, facets }: Shape): Place[] {
  const isShared = kind === 'object' || kind === 'union' || kind === 'choice';
  return facets.all.filter((schema) => !isShared || !ownNameOf(schema));
}

export function labelOf(shape: Shape, key: string): string | undefined {
  const schema = schemasAbout(shape).find((it) => trimmed(it, 'title'));
  const title = schema && trimmed(schema, 'title');
  if (!title || isMadeUp(title, key) || nameInTitle(schema)) return undefined;
  return loosely(title) === loosely(ownNameOf(schema) ?? '') ? undefined : title;
}

/** A key that is a phrase is its own label, as is one that a name cannot be without a word added. */
export function labelOfKey(key: string, name: string): string | undefined {
  const wanted = propertyName(key);
  // The name has a number, or a word, that only sets it apart from another.
  if (name !== wanted) return labelOfKey(key, wanted) ?? sentenceCase(wanted);
  const phrase = key.trim();
  if (/\s/.test(phrase)) return phrase === sentenceCase(name) ? undefined : phrase;
  const letters = phrase.replace(/[^\p{L}\p{M}\p{N}]/gu, '').toLowerCase();
  const hasWordAdded = /value/i.test(name.toLowerCase().replace(letters, ''));
  return phrase && hasWordAdded ? phrase.replace(/^./u, (first) => first.toUpperCase()) : undefined;
}

export function helpOf(shape: Shape): string | undefined {
  return schemasAbout(shape)
    .map((it) => trimmed(it, 'description'))
    .find(Boolean);
}

/** The help as a user reads it. A list of the choices is left to the choices themselves. */
export function descriptionOf(shape: Shape): string | undefined {
  const { kind } = shape.kind === 'list' ? shape.item : shape;
  const help = helpOf(shape) ?? '';
  return plainText(kind === 'choice' ? help.replace(CHOICE_LINE, '') : help) || undefined;
}

export function classLabelOf(schema: Place, name: string): string | undefined {
  const title = trimmed(schema, 'title');
  return title && ![name, ownNameOf(schema)].includes(title) ? title : undefined;
}

export function isDeprecated({ all }: Facets): boolean {
  return all.some((schema) => schema.get('deprecated') === true && !ownNameOf(schema));
}

/** The comment of a class, an enum or a union. */
export function documented(name: string, schema: Place): Documented {
  const inline = schema.items('allOf').filter((member) => !member.has('$ref'));
  const doc = [schema, ...inline].map((it) => trimmed(it, 'description')).find(Boolean);
  return { name, doc, deprecated: schema.get('deprecated') === true };
}
