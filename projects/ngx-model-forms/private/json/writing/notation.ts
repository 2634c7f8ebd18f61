import { isNumericType, isTemporalType } from '../../metadata/data-type';
import { Property } from '../../metadata/property';
import { decimalText, parseDecimal } from '../../values/numbers';
import { isEmpty } from '../../values/shape';
import { enumOf, memberNamed, Members, nameOfValue } from '../enums';
import { Habits, Received } from '../memory';
import { likeliestSpelling } from '../spelling';
import { dateLike } from './write-dates';

/** A value that was edited or added, and an example of how the server writes such a value. */
export interface Imitation {
  readonly value: unknown;
  readonly property: Property;
  readonly sample: Received;
  readonly habits: Habits | undefined;
}

function enumName({ value, sample, habits }: Imitation, members: Members): string | undefined {
  const example = memberNamed(members, sample.data);
  const name = nameOfValue(members, value);
  if (example === undefined || name === undefined) return undefined;
  const others = habits?.enumNames.get(members) ?? [];
  return likeliestSpelling([[example, String(sample.data)]], others, habits?.keys ?? [])(name);
}

function booleanLike(data: unknown, value: unknown): unknown {
  const word = String(value).toLowerCase();
  if (word !== 'true' && word !== 'false') return undefined;
  const isTrue = word === 'true';
  if (typeof data !== 'string') return typeof data === 'number' ? Number(isTrue) : isTrue;
  const example = data.trim();
  if (example === '0' || example === '1') return String(Number(isTrue));
  return likeliestSpelling([[example.toLowerCase(), example]])(word);
}

/** A number as text, with at least the decimals of the sample. */
function decimalLike(sample: string, value: number): string {
  const [whole, decimals = ''] = decimalText(value).split('.');
  const scale = /\.(\d*)\s*$/.exec(sample)?.[1].length ?? 0;
  return scale || decimals ? `${whole}.${decimals.padEnd(scale, '0')}` : whole;
}

/** Text or a bigint as the number that it spells. In an identifier, the zeros of `007` count. */
function asNumber(text: string, { dataType }: Property): number | undefined {
  const number = parseDecimal(text);
  return isNumericType(dataType) || String(number) === text ? number : undefined;
}

/** The value in the notation of the sample. Undefined where the usual one has to do. */
export function inNotation(imitation: Imitation): unknown {
  const { value, property, sample } = imitation;
  const { data } = sample;
  const { dataType } = property;
  if (isEmpty(value)) {
    // Blank text is a text property's "no value", which a number or an array cannot spell.
    return dataType !== 'text' && typeof data !== 'string' ? null : undefined;
  }
  if (isTemporalType(dataType)) return dateLike(data, value, dataType);
  const members = enumOf(property);
  const name = members && enumName(imitation, members);
  if (name !== undefined) return name;
  // A value that was not converted, or is of another type now, shows no notation.
  if (typeof data === typeof sample.value || typeof value !== typeof sample.value) return undefined;
  if (dataType === 'boolean' || typeof value === 'boolean') return booleanLike(data, value);
  if (typeof value === 'number') return decimalLike(String(data), value);
  return typeof data === 'number' ? asNumber(String(value), property) : undefined;
}
