import { sameValue } from 'ngx-model-forms/private';
import { Facets } from '../document/facets';
import { Place } from '../document/place';

// What a schema's keywords say of its type.

/** For a schema without `type`, the keywords that show which is meant. */
const HINTS: Readonly<Record<string, readonly string[]>> = {
  object: ['properties', 'additionalProperties', 'discriminator', 'required'],
  array: ['items', 'prefixItems'],
  string: ['pattern', 'minLength', 'maxLength', 'contentMediaType'],
  number: ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf'],
};

/** Undefined where nothing shows the type. */
export function typesOf(facets: Facets): string[] | undefined {
  const stated = facets.types();
  if (!stated) {
    const hinted = Object.keys(HINTS).find((type) => HINTS[type].some((it) => facets.first(it)));
    return hinted ? [hinted] : undefined;
  }
  // .NET reads a number from text too, and says so with both types and a pattern of digits.
  const isNumeric = stated.includes('integer') || stated.includes('number');
  const isDotNetNumber = isNumeric && String(facets.value('pattern')).startsWith('^-?(?:0|[1-9]');
  return stated.filter(
    (type) =>
      !(type === 'string' && isDotNetNumber) && !(type === 'integer' && stated.includes('number')),
  );
}

/** Media types that JSON can hold as they are. */
const TEXTUAL = /^text\/|[/+](json|xml|yaml|jwt|javascript|sql|graphql|x-www-form-urlencoded)\b/i;

function isInMultipartBody(place: Place | undefined): boolean {
  return !!place && (place.key.startsWith('multipart/') || isInMultipartBody(place.parent));
}

export function isFile(facets: Facets): boolean {
  if (facets.value('format') === 'binary') return true;
  const mediaType = facets.first('contentMediaType');
  const isEncoded = facets.first('contentEncoding') ?? facets.first('format');
  if (typeof mediaType?.node !== 'string' || isEncoded) return false;
  const isData = /json|urlencoded/.test(mediaType.node);
  return !TEXTUAL.test(mediaType.node) || (!isData && isInMultipartBody(mediaType));
}

/** For a tuple whose items all have the same schema, that schema. */
export function itemsOfEvenTuple(facets: Facets): Place[] | undefined {
  const tuple = facets.first('prefixItems') ?? facets.first('items');
  const schemas = tuple?.node;
  if (!tuple || !Array.isArray(schemas) || !schemas.length) return undefined;
  const isClosed = Number(facets.value('maxItems')) <= schemas.length;
  return isClosed && schemas.every((it) => sameValue(it, schemas[0])) ? [tuple.at('0')] : undefined;
}
