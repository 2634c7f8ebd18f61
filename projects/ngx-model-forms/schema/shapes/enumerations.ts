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
  return values.map((value) => ({
    value,
    name: names.get(value),
    label: values.length === 1 ? label : undefined,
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
