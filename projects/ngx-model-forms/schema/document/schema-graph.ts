import { isPlain } from 'ngx-model-forms/private';
import { quote } from '../errors';
import { Facets, Union } from './facets';
import { Limits, MAX_DEPTH, MAX_FACETS } from './limits';
import { Place } from './place';
import { References } from './references';

/** Keywords that make a schema more than a wrapper around another. */
const OWN_STRUCTURE = ['properties', 'required', 'discriminator', 'enum', 'const'];
const LINKS = ['$ref', 'allOf', 'oneOf', 'anyOf'];

/** The pattern of text that the library takes for empty. */
export const BLANK_PATTERN = '^\\s*$';

function allowsOnly(schema: Place, value: unknown): boolean {
  const listed = schema.get('enum') ?? (schema.has('const') && [schema.get('const')]);
  return Array.isArray(listed) && listed.length === 1 && listed[0] === value;
}

function isNull(schema: Place): boolean {
  return String(schema.get('type')) === 'null' || allowsOnly(schema, null);
}

function isBlank(schema: Place): boolean {
  return (
    allowsOnly(schema, '') ||
    schema.get('maxLength') === 0 ||
    schema.get('pattern') === BLANK_PATTERN
  );
}

function statedNullability(schema: Place): boolean | undefined {
  if (schema.get('nullable') === true || schema.get('x-nullable') === true) return true;
  const [type, listed] = [schema.get('type'), schema.get('enum')];
  const verdicts = [
    ...(type === undefined ? [] : [[type].flat().includes('null')]),
    ...(Array.isArray(listed) ? [listed.includes(null)] : []),
  ];
  return verdicts.length ? verdicts.every(Boolean) : undefined;
}

function hasOwnStructure(schema: Place): boolean {
  const says = (keyword: string): boolean => {
    const value = schema.get(keyword);
    if (keyword === 'required') return Array.isArray(value) && value.length > 0;
    return keyword === 'properties' ? schema.entries(keyword).length > 0 : value !== undefined;
  };
  return OWN_STRUCTURE.some(says);
}

/** How the schemas of a document include one another. */
export class SchemaGraph {
  private readonly gathered = new Map<Place, Facets>();

  constructor(
    readonly references: References,
    readonly limits: Limits,
  ) {}

  facetsOf(...places: Place[]): Facets {
    const known = places.length === 1 && this.gathered.get(places[0]);
    if (known) return known;
    const facets = new Facets();
    const seen = new Set<Place>();
    for (const place of places) this.gather(place, { facets, seen, including: [], depth: 0 });
    if (places.length === 1) this.gathered.set(places[0], facets);
    return facets;
  }

  /** Whether one schema includes another, as a subclass does its base. */
  extends(schema: Place, base: Place): boolean {
    const { all } = this.facetsOf(schema);
    this.limits.spend(schema, all.length / 100);
    return schema !== base && all.includes(base);
  }

  /**
   * The schema that says what a value is made of. It is past the wrappers, such as a `$ref` with a
   * description, or an `allOf` of one member. `keeps` names those that stand for themselves.
   */
  definitionOf(start: Place, keeps: (wrapper: Place) => boolean): Place {
    const passed = new Set<Place>();
    let schema = start;
    while (!passed.has(schema) && !hasOwnStructure(schema) && !keeps(schema)) {
      passed.add(schema);
      const unions = this.unionsIn(schema);
      const inner = [...this.includedBy(schema), ...unions.flatMap((it) => it.branches)].filter(
        (it) =>
          hasOwnStructure(it) ||
          it.has('properties') ||
          it.parent?.parent !== schema ||
          LINKS.some((key) => it.has(key)),
      );
      if (inner.length !== 1 || unions.some((it) => it.branches.length > 1)) break;
      this.limits.spend(schema);
      [schema] = inner;
    }
    return schema;
  }

  /** The schemas elsewhere that this one includes, directly or from inside its `allOf`. */
  parentsOf(schema: Place): Place[] {
    const members = schema.items('allOf').flatMap((member) => this.parentsOf(member));
    return [...this.targetOf(schema), ...members];
  }

  private targetOf(schema: Place): Place[] {
    const target = schema.has('$ref') && this.references.follow(schema.at('$ref'));
    return target ? [target] : [];
  }

  private includedBy(schema: Place): Place[] {
    return [...this.targetOf(schema), ...schema.items('allOf')];
  }

  private isBranch(branch: Place, test: (schema: Place) => boolean): boolean {
    return [branch, ...this.targetOf(branch)].some(test);
  }

  private unionsIn(owner: Place): Union[] {
    const isForValues = (branch: Place): boolean =>
      !this.isBranch(branch, isNull) && !this.isBranch(branch, isBlank);
    return ['oneOf', 'anyOf']
      .map((keyword) => ({ owner, keyword, branches: owner.items(keyword).filter(isForValues) }))
      .filter(({ branches }) => branches.length);
  }

  private gather(schema: Place, walk: Walk): void {
    const { facets, seen, including, depth } = walk;
    if (including.includes(schema)) {
      throw schema.error('It includes itself, through $ref or allOf. Break the circle.');
    }
    if (seen.has(schema)) return;
    if (depth > MAX_DEPTH) {
      throw facets.all[0].error(`It includes schemas more than ${MAX_DEPTH} levels deep.`);
    }
    if (seen.size >= MAX_FACETS) throw facets.all[0].error('It includes more than 10,000 schemas.');
    if (!isPlain(schema.node) && typeof schema.node !== 'boolean') {
      throw schema.error(
        `${quote(schema.node)} is not a schema. Write an object, such as { "type": "string" }.`,
      );
    }
    seen.add(schema);
    facets.all.push(schema);
    if (schema.has('$ref') && !this.targetOf(schema).length) facets.remote.push(schema.at('$ref'));

    const branches = [...schema.items('oneOf'), ...schema.items('anyOf')];
    this.limits.spendOn(schema);
    facets.nullable ??=
      branches.some((it) => this.isBranch(it, isNull)) || statedNullability(schema);
    facets.hasBlankBranch ||= branches.some((it) => this.isBranch(it, isBlank));

    // The later members of an `allOf` refine the earlier ones, and so are nearer.
    for (const included of this.includedBy(schema).reverse()) {
      this.gather(included, { ...walk, including: [...including, schema], depth: depth + 1 });
    }
    for (const union of this.unionsIn(schema)) {
      if (union.branches.length > 1 || schema.has('discriminator')) facets.unions.push(union);
      // A base may list its only subclass, which then includes it, so this is no circle.
      else this.gather(union.branches[0], { ...walk, including: [], depth: depth + 1 });
    }
  }
}

interface Walk {
  readonly facets: Facets;
  readonly seen: Set<Place>;
  /** The schemas that include this one without a branch between. */
  readonly including: readonly Place[];
  readonly depth: number;
}
