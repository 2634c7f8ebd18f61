import { badOptionError, Values } from 'ngx-model-forms/private';

/** The kinds of JSON Schema that can be written. */
export type JsonSchemaTarget = 'draft-2020-12' | 'draft-07' | 'openapi-3.0';

const META_SCHEMAS: Readonly<Record<string, string | undefined>> = {
  'draft-2020-12': 'https://json-schema.org/draft/2020-12/schema',
  'draft-07': 'http://json-schema.org/draft-07/schema#',
  'openapi-3.0': undefined,
} satisfies Record<JsonSchemaTarget, unknown>;

/** What the targets spell in different ways. */
export class Dialect {
  readonly isOpenApi: boolean;
  readonly metaSchema: string | undefined;
  readonly definitionsKey: string;

  constructor(target: string) {
    if (!Object.hasOwn(META_SCHEMAS, target))
      throw badOptionError('target', target, Object.keys(META_SCHEMAS));
    this.isOpenApi = target === 'openapi-3.0';
    this.metaSchema = META_SCHEMAS[target];
    this.definitionsKey = target === 'draft-2020-12' ? '$defs' : 'definitions';
  }

  listing(values: readonly unknown[]): Values {
    return values.length === 1 && !this.isOpenApi ? { const: values[0] } : { enum: values };
  }

  bound(end: 'Minimum' | 'Maximum', value: number, exclusive: boolean): Values {
    const plain = { [end.toLowerCase()]: value };
    if (!exclusive) return plain;
    return this.isOpenApi
      ? { ...plain, [`exclusive${end}`]: true }
      : { [`exclusive${end}`]: value };
  }

  /** By key, the keys that must be there with it. OpenAPI 3.0 has no keyword for that. */
  dependencies(byKey: ReadonlyMap<string, readonly string[]>): Values[] {
    if (!byKey.size) return [];
    const keyword = this.definitionsKey === '$defs' ? 'dependentRequired' : 'dependencies';
    if (!this.isOpenApi) return [{ [keyword]: Object.fromEntries(byKey) }];
    return [...byKey].map(([key, required]) => ({
      anyOf: [{ not: { required: [key] } }, { required }],
    }));
  }

  file(): Values {
    return this.isOpenApi
      ? { type: 'string', format: 'binary' }
      : { type: 'string', contentMediaType: 'application/octet-stream' };
  }

  orNull(schema: Values): Values {
    const { type, enum: listed } = schema;
    if (typeof type !== 'string' || 'allOf' in schema) {
      const onlyNull = this.isOpenApi
        ? { type: 'object', nullable: true, enum: [null] }
        : { type: 'null' };
      return Object.keys(schema).length ? { anyOf: [schema, onlyNull] } : schema;
    }
    return {
      ...schema,
      ...(this.isOpenApi ? { nullable: true } : { type: [type, 'null'] }),
      ...(Array.isArray(listed) && { enum: [...listed, null] }),
    };
  }

  /** Before 2019, whatever stands beside a `$ref` is ignored. */
  annotated(schema: Values, annotations: Values): Values {
    const given = Object.entries(annotations).filter(([, value]) => value !== undefined);
    const needsWrapper = '$ref' in schema && given.length > 0 && this.definitionsKey !== '$defs';
    return { ...Object.fromEntries(given), ...(needsWrapper ? { allOf: [schema] } : schema) };
  }
}

/** One schema that asks all that the parts ask. A keyword that comes twice goes into `allOf`. */
export function allOf(parts: readonly Values[]): Values {
  const merged: Values = {};
  const others: Values[] = [];
  for (const part of parts) {
    const clashes = Object.keys(part).some(
      (keyword) => keyword in merged && merged[keyword] !== part[keyword],
    );
    if (clashes) others.push(part);
    else Object.assign(merged, part);
  }
  return others.length ? { ...merged, allOf: others } : merged;
}
