import { Facets, Union } from '../document/facets';
import { MAX_DEPTH } from '../document/limits';
import { Place } from '../document/place';
import { SchemaGraph } from '../document/schema-graph';
import { Catalogue } from './catalogue';

/** The definitions of a union's branches, with the tags that tell them apart. */
export interface TaggedBranches {
  readonly key: string;
  readonly tags: ReadonlyMap<Place, readonly string[]>;
  /** The branch for data without a tag. Every other branch has its properties. */
  readonly untagged?: Place;
}

/** Swagger 2 gives just the key. */
export function keyOf(discriminator: Place): string {
  const key = discriminator.text('propertyName') ?? discriminator.node;
  if (typeof key === 'string') return key;
  throw discriminator.error('A discriminator needs a "propertyName".');
}

/** The key that a `not` rules out, as that of a base does with the key of its subclasses' tags. */
export function forbiddenKeyOf(not: Place): string | undefined {
  return not.keys.join() === 'required' ? String(not.get('required')) : undefined;
}

export function isObjectSchema(facets: Facets): boolean {
  const types = facets.types();
  if (types) return types.length === 1 && types[0] === 'object';
  return ['properties', 'additionalProperties', 'discriminator'].some((it) => facets.first(it));
}

/** Works out which tag stands for which schema. */
export class Tagging {
  private readonly mappings = new Map<Place, Map<Place, string[]>>();
  private readonly found = new Map<Place, TaggedBranches | undefined>();
  private readonly byName: ReadonlyMap<string, Place>;

  constructor(
    private readonly graph: SchemaGraph,
    private readonly catalogue: Catalogue,
  ) {
    this.byName = new Map(catalogue.entries.map(({ name, place }) => [name, place]));
  }

  /** Whether a union lists the subclasses of the schema that it stands in. */
  listsSubclasses({ owner, branches }: Union): boolean {
    return branches.some((branch) => this.graph.extends(branch, owner));
  }

  /** The unions that leave a choice. A subclass has made that of its base. */
  openUnions(facets: Facets, definition?: Place): Union[] {
    return facets.unions.filter((it) => it.owner === definition || !this.listsSubclasses(it));
  }

  /** The definitions of the branches, with those of a branch that is only a union in its place. */
  branchesOf(union: Union, passed = new Set([union.owner])): Place[] {
    if (passed.size > MAX_DEPTH)
      throw union.owner.error(`It is made of more than ${MAX_DEPTH} other unions.`);
    this.graph.limits.spend(union.owner, union.branches.length);
    const definitions = union.branches.flatMap((branch) => {
      const definition = this.catalogue.definitionOf(branch);
      const facets = this.graph.facetsOf(definition);
      const [inner] = this.openUnions(facets, definition);
      if (!inner || (facets.first('properties') && !facets.first('discriminator')))
        return definition;
      return passed.has(inner.owner) ? [] : this.branchesOf(inner, passed.add(inner.owner));
    });
    return [...new Set(definitions)];
  }

  /** Undefined for a union that is not of objects, or whose branches no key tells apart. */
  of(union: Union): TaggedBranches | undefined {
    const place = union.owner.at(union.keyword);
    if (!this.found.has(place)) this.found.set(place, this.find(union));
    return this.found.get(place);
  }

  /** By definition, the tags that a discriminator's `mapping` gives. */
  mappingOf(discriminator: Place): ReadonlyMap<Place, readonly string[]> {
    const known = this.mappings.get(discriminator);
    if (known) return known;
    const mapping = new Map<Place, string[]>();
    for (const entry of discriminator.entries('mapping')) {
      const target = this.byName.get(String(entry.node)) ?? this.graph.references.follow(entry);
      const definition = target && this.catalogue.definitionOf(target);
      if (definition) mapping.set(definition, [...(mapping.get(definition) ?? []), entry.key]);
    }
    this.mappings.set(discriminator, mapping);
    return mapping;
  }

  /** A schema's tags under a discriminator: from a mapping, a constant, or else its name. */
  tagsOf(definition: Place, key: string, around: readonly Place[] = []): readonly string[] {
    const inherited = this.graph.facetsOf(definition).each('discriminator');
    const mapping = [...around, ...inherited]
      .filter((discriminator) => keyOf(discriminator) === key)
      .find((discriminator) => this.mappingOf(discriminator).has(definition));
    const listed = this.listedTags(definition, key);
    if (mapping) {
      const mapped = this.mappingOf(mapping).get(definition) ?? [];
      // A mapping may name just one of the values that the schema lists for itself.
      const others = listed.filter((tag) => !mapped.includes(tag));
      const areOwn = !inherited.length && !others.some((tag) => mapping.at('mapping').has(tag));
      return areOwn ? [...mapped, ...others] : mapped;
    }
    const stated =
      definition.text('x-discriminator-value') ?? definition.text('x-ms-discriminator-value');
    if (stated) return [stated];
    if (forbiddenKeyOf(definition.at('not')) === key) return [];
    const name = this.catalogue.schemaNameOf(definition);
    if (name && (!listed.length || listed.includes(name))) return [name];
    // A base may list the tags of its subclasses, and have none itself.
    return listed.length > 1 && definition.has('discriminator') ? [] : listed;
  }

  private listedTags(definition: Place, key: string): string[] {
    this.graph.limits.spend(definition);
    const places = this.graph
      .facetsOf(definition)
      .each('properties')
      .filter((properties) => properties.has(key))
      .map((properties) => properties.at(key));
    const values = this.valuesOf(this.graph.facetsOf(...places));
    const isTag = (value: unknown): boolean => typeof value === 'string' || Number.isInteger(value);
    return values.every(isTag) ? values.map(String) : [];
  }

  /** What an `enum` lists, or else the branches of a union of constants. */
  private valuesOf(facets: Facets): unknown[] {
    const lists = facets.unions.at(0)?.branches.map((it) => this.graph.facetsOf(it).listedValues());
    return facets.listedValues() ?? (lists?.every(Boolean) ? lists.flat() : []);
  }

  private find(union: Union): TaggedBranches | undefined {
    const unions = new Set([union.owner]);
    const branches = this.branchesOf(union, unions);
    const facets = branches.map((branch) => this.graph.facetsOf(branch));
    const isClass = (it: Facets): boolean =>
      !it.remote.length &&
      isObjectSchema(it) &&
      (!!it.first('properties') ||
        !!it.first('discriminator') ||
        it.value('additionalProperties') === false ||
        union.owner.has('discriminator'));
    if (!branches.length || !facets.every(isClass)) return undefined;

    const around = [...unions].flatMap((it) =>
      it.has('discriminator') ? it.at('discriminator') : [],
    );
    const declared = [...around, ...facets[0].each('discriminator')].map(keyOf);
    const isDeclared = (key: string): boolean =>
      (union.owner.has('discriminator') && key === declared[0]) ||
      facets.every((it) => it.each('discriminator').map(keyOf).includes(key));
    const keys = new Set([
      ...declared,
      ...facets.slice(0, 2).flatMap((it) => [...it.properties().keys()]),
    ]);
    const candidates = [...keys].flatMap((key) => {
      const tagsOf = (branch: Place): readonly string[] =>
        isDeclared(key) ? this.tagsOf(branch, key, around) : this.listedTags(branch, key);
      return this.toldApart(key, new Map(branches.map((branch) => [branch, tagsOf(branch)]))) ?? [];
    });
    const isPlain = ({ key, tags, untagged }: TaggedBranches): boolean =>
      isDeclared(key) || (!untagged && [...tags.values()].every((it) => it.length === 1));
    return candidates.find(isPlain) ?? candidates.at(0);
  }

  private toldApart(key: string, tags: Map<Place, readonly string[]>): TaggedBranches | undefined {
    const all = [...tags.values()].flat();
    const [untagged, ...more] = [...tags.keys()].filter((branch) => !tags.get(branch)?.length);
    if (more.length || !all.length || new Set(all).size < all.length) return undefined;
    if (!untagged) return { key, tags };
    tags.delete(untagged);
    const shared = [...this.graph.facetsOf(untagged).properties().keys()];
    const isAbstractBase =
      shared.includes(key) && [...tags.keys()].every((it) => this.graph.extends(it, untagged));
    if (isAbstractBase) return { key, tags };
    const hasShared = (branch: Place): boolean => {
      const own = this.graph.facetsOf(branch).properties();
      return shared.every((it) => own.has(it));
    };
    return !shared.includes(key) && [...tags.keys()].every(hasShared)
      ? { key, tags, untagged }
      : undefined;
  }
}
