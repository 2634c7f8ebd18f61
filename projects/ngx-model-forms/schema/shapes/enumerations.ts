import { isEmpty } from 'ngx-model-forms/private';
import { Facets } from '../document/facets';
import { Place } from '../document/place';
import { Member, Scalar } from './shape';

export function isScalar(value: unknown): value is Scalar {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean';
}

/** What generators call the values, in the order of `enum`. */
function namesIn(schema: Place): unknown {
  const described = schema.at('x-ms-enum').get('values');
  return (
    schema.get('x-enumNames') ??
    schema.get('x-enum-varnames') ??
    (Array.isArray(described) ? described.map((it) => it?.name) : undefined)
  );
}

/** A line of the list that drf-spectacular puts in the description of a field with choices. */
export const CHOICE_LINE = /^\* `([^`\n]*)` - (.*)$/gm;

/** What a user should read for each value, by the value as text. */
function labelsIn(facets: Facets): Map<string, string> {
  const pairs = facets.all.flatMap((schema) => {
    const [values, names] = [schema.get('enum'), schema.get('enumNames')];
    if (Array.isArray(values) && Array.isArray(names)) {
      return values.map((value, index) => [String(value), names[index]]);
    }
    return [...(schema.text('description') ?? '').matchAll(CHOICE_LINE)].map((it) => it.slice(1));
  });
  const given = pairs.filter(([, label]) => typeof label === 'string' && label.trim());
  return new Map(given.reverse().map(([value, label]) => [value, label.trim()]));
}

/** The listed values but for null and blank text, which stand for no choice. */
export function membersOf(facets: Facets, label?: string): Member[] {
  const names = new Map<unknown, string>();
  for (const schema of facets.all) {
    const [values, given] = [schema.get('enum'), namesIn(schema)];
    if (!Array.isArray(values) || !Array.isArray(given)) continue;
    values.forEach((value, index) => {
      if (typeof given[index] === 'string' && !names.has(value)) names.set(value, given[index]);
    });
  }
  const values = (facets.listedValues() ?? []).filter(isScalar).filter((it) => !isEmpty(it));
  const labels = labelsIn(facets);
  return values.map((value) => ({
    value,
    name: names.get(value),
    label: labels.get(String(value)) ?? (values.length === 1 ? label : undefined),
  }));
}

/** Whether a TypeScript enum would say more than the bare values do. */
export function makesEnum(members: readonly Member[]): boolean {
  const isNamedNumber = ({ value, name, label }: Member): boolean =>
    typeof value === 'number' && !!(name ?? label);
  return (
    members.length > 1 &&
    (members.every(({ value }) => typeof value === 'string') || members.every(isNamedNumber))
  );
}

/** The values of `x-extensible-enum`, which are not the only ones. */
export function suggestionsIn(facets: Facets): Member[] | undefined {
  const listed = [facets.value('x-extensible-enum')].flat().filter((it) => typeof it === 'string');
  return listed.length ? listed.map((value) => ({ value })) : undefined;
}
