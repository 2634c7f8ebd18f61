import { Place } from './place';

/** The branches of a `oneOf` or an `anyOf`, without those for null and for blank text. */
export interface Union {
  /** The schema that has the keyword. */
  readonly owner: Place;
  readonly keyword: string;
  readonly branches: readonly Place[];
}

/** One property, as all the schemas of an object describe it. */
export interface Declared {
  readonly places: readonly Place[];
  readonly required: boolean;
  /** Where the branches of a union describe it differently, and `places` is empty: their schemas. */
  readonly rivals?: readonly Place[];
  /** Whether a rule goes by whether the key is there. */
  readonly isCounted?: boolean;
  /** The keys that it is required with. */
  readonly requiredWith?: readonly string[];
}

/** Every schema that applies to one value, by `$ref`, `allOf` or an only branch. Nearest first. */
export class Facets {
  readonly all: Place[] = [];
  readonly unions: Union[] = [];
  /** The `$ref`s that cannot be followed. */
  readonly remote: Place[] = [];
  /** Undefined until a schema says either way. */
  nullable?: boolean;
  /** Whether a branch lets blank text past the rules of the others. */
  hasBlankBranch = false;

  /** For a branch, how many of `all` are its own. The rest are those around its union. */
  ownCount?: number;

  /** A branch's facets, with the keywords that stand beside its union. */
  within(outer: Facets): Facets {
    const facets = new Facets();
    facets.all.push(...new Set([...this.all, ...outer.all]));
    facets.unions.push(...this.unions);
    facets.remote.push(...this.remote);
    facets.nullable = this.nullable;
    facets.hasBlankBranch = this.hasBlankBranch;
    facets.ownCount = this.all.length;
    return facets;
  }

  /** The place of a keyword, in each schema that has it. */
  each(keyword: string): Place[] {
    return this.all.filter((it) => it.has(keyword)).map((it) => it.at(keyword));
  }

  first(keyword: string): Place | undefined {
    return this.all.find((it) => it.has(keyword))?.at(keyword);
  }

  value(keyword: string): unknown {
    return this.first(keyword)?.node;
  }

  /** The JSON types that every schema allows, without null. Undefined where none names any. */
  types(): string[] | undefined {
    const lists = this.each('type').map(({ node }) => [node].flat().map(String));
    if (!lists.length) return undefined;
    const allows = (list: string[], type: string): boolean =>
      list.includes(type) || (type === 'integer' && list.includes('number'));
    return [...new Set(lists.flat())].filter(
      (type) => type !== 'null' && lists.every((list) => allows(list, type)),
    );
  }

  /** The values that every `enum` and `const` allows. Undefined where there is none. */
  listedValues(): unknown[] | undefined {
    const lists = [
      ...this.each('const').map(({ node }) => [node]),
      ...this.each('enum').flatMap(({ node }) =>
        Array.isArray(node) && node.length ? [node] : [],
      ),
    ];
    if (!lists.length) return undefined;
    const sets = lists.map((list) => new Set<unknown>(list));
    return [...sets[0]].filter((value) => sets.every((set) => set.has(value)));
  }

  /** By key, a base's first. A key that is only in `required` has no places. */
  properties(): Map<string, Declared> {
    const required = new Set(
      this.each('required').flatMap(({ node }) => (Array.isArray(node) ? node.map(String) : [])),
    );
    const declared = new Map<string, { places: Place[]; required: boolean }>();
    const fieldFor = (key: string): { places: Place[] } => {
      const field = declared.get(key) ?? { places: [], required: required.has(key) };
      declared.set(key, field);
      return field;
    };
    for (const schema of [...this.all].reverse()) {
      for (const place of schema.entries('properties')) fieldFor(place.key).places.unshift(place);
    }
    required.forEach(fieldFor);
    return declared;
  }
}
