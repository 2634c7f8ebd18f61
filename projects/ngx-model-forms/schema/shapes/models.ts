import { Declared, Facets } from '../document/facets';
import { CLASS_STEPS } from '../document/limits';
import { Note, Place } from '../document/place';
import { SchemaGraph } from '../document/schema-graph';
import { Catalogue } from './catalogue';
import { fieldsOf, sharedProperties, withAlternatives } from './fields';
import { pascalName, typeName } from './names';
import { alternativesOf, onlyRequires, requiredKeysOf, withPresenceRules } from './presence';
import { Alternatives, carried, enlist, Kind, Model, Tagged } from './shape';
import { isObjectSchema, TaggedBranches, Tagging } from './tagging';

const MERGED =
  'The class has the properties of all of these. Of which one the object fits, only the required keys are checked.';
const UNTAGGED = 'No key tells these objects apart';

interface Blueprint extends Pick<Model, 'name' | 'place' | 'facets' | 'base' | 'takesUntagged'> {
  readonly properties: ReadonlyMap<string, Declared>;
  readonly notes?: Note[];
  readonly alternatives?: Model['alternatives'];
}

export function hasProperties(facets: Facets): boolean {
  return facets.each('properties').some(({ keys }) => keys.length);
}

/** Whether an object's keys are known, and not data. */
export function hasFixedKeys(facets: Facets): boolean {
  const others = facets.value('additionalProperties');
  if (hasProperties(facets) || facets.first('discriminator')) return true;
  if (facets.first('patternProperties')) return false;
  return others === false || (others === undefined && !!facets.first('properties'));
}

/** Makes the classes for the schemas of objects, and for their unions. */
export class Models {
  /** In the order in which they were made. */
  readonly all: Model[] = [];
  /** The definitions that a union at a place of use lists. */
  readonly listed = new Set<Place>();
  private readonly kinds = new Map<Place, Kind>();
  private readonly underWay = new Set<Place>();
  /** By member, the named union that is to be its base class. */
  private readonly adopters = new Map<Place, Place>();

  constructor(
    private readonly graph: SchemaGraph,
    private readonly catalogue: Catalogue,
    private readonly tagging: Tagging,
  ) {
    this.planAdoptions();
  }

  /** A class, a union of classes, or a carried value. `context` names one that has no name. */
  at(definition: Place, context: string): Kind {
    const adopter = this.adopters.get(definition);
    if (adopter) this.at(adopter, context);
    const known = this.kinds.get(definition);
    if (known) return known;
    if (this.underWay.has(definition))
      return carried(definition, ['object'], 'It is made of itself');
    this.underWay.add(definition);
    const kind = this.make(definition, context);
    this.kinds.set(definition, kind);
    return kind;
  }

  modelAt(definition: Place, context: string): Model | undefined {
    const facets = this.graph.facetsOf(definition);
    if (facets.remote.length || !isObjectSchema(facets) || !hasFixedKeys(facets)) return undefined;
    const kind = this.at(definition, context);
    return kind.kind === 'object' ? kind.model : undefined;
  }

  /** A named union becomes the base of its members, if they have no other and are in no other. */
  private planAdoptions(): void {
    const unions = this.catalogue.definitions.flatMap((place) => {
      const facets = this.graph.facetsOf(place);
      const [union] = this.tagging.openUnions(facets);
      const tagged = union && this.tagging.of(union);
      if (!tagged || this.addsProperties(facets, tagged)) return [];
      const members = [...tagged.tags.keys(), ...(tagged.untagged ? [tagged.untagged] : [])];
      return { place, members, needsBase: !!tagged.untagged || !place.parent };
    });
    const counts = new Map<Place, number>();
    for (const member of unions.flatMap((it) => it.members))
      counts.set(member, (counts.get(member) ?? 0) + 1);
    const isFree = (member: Place): boolean =>
      !this.adopters.has(member) &&
      !this.graph.parentsOf(member).length &&
      !member.has('discriminator');
    for (const { place, members, needsBase } of unions) {
      if (members.every((it) => isFree(it) && (needsBase || counts.get(it) === 1))) {
        for (const member of members) this.adopters.set(member, place);
      }
    }
  }

  private addsProperties(facets: Facets, { key }: TaggedBranches): boolean {
    return [...facets.properties().keys()].some((it) => it !== key);
  }

  private make(place: Place, context: string): Kind {
    const facets = this.graph.facetsOf(place);
    const unions = this.tagging.openUnions(facets);
    const tagged = unions.length === 1 ? this.tagging.of(unions[0]) : undefined;
    if (!tagged) return this.plain(place, context);
    const [first] = tagged.tags.keys();
    const needsBase =
      this.adopters.get(first) === place ||
      !!tagged.untagged ||
      this.addsProperties(facets, tagged);
    return needsBase ? this.family(place, tagged, context) : this.union(place, tagged, context);
  }

  private plain(place: Place, context: string): Kind {
    const facets = this.graph.facetsOf(place);
    const [union] = this.tagging.openUnions(facets);
    if (union && !hasProperties(facets)) {
      return carried(union.owner.at(union.keyword), ['object'], UNTAGGED);
    }
    const name = this.catalogue.claimName(place, context);
    const base = this.baseOf(place, name);
    const content = this.contentOf(facets, facets.properties());
    return { kind: 'object', model: this.add({ name, place, facets, base, ...content }) };
  }

  /** Takes in the branches of the unions that no tag decides. */
  private contentOf(
    facets: Facets,
    own: Blueprint['properties'],
  ): Pick<Blueprint, 'properties' | 'notes' | 'alternatives'> {
    let properties = own;
    const notes: Note[] = [];
    const alternatives: Alternatives[] = [];
    for (const union of this.tagging.openUnions(facets)) {
      const place = union.owner.at(union.keyword);
      const branches = this.tagging.branchesOf(union).map((it) => this.graph.facetsOf(it));
      this.graph.limits.spend(place, branches.length ** 2 / 100);
      properties = withAlternatives(
        properties,
        branches.map((it) => it.properties()),
      );
      const found = alternativesOf(place, branches, requiredKeysOf(properties));
      if (found) alternatives.push(found);
      if (!branches.every(onlyRequires) || (!found && union.keyword === 'oneOf')) {
        notes.push({ place, message: MERGED });
      }
    }
    return { properties, notes, alternatives };
  }

  /** A class has one base. The properties of its other parents are copied into it. */
  private baseOf(place: Place, context: string): Model | undefined {
    const parents = this.graph
      .parentsOf(place)
      .flatMap((parent) => this.modelAt(this.catalogue.definitionOf(parent), context) ?? []);
    return parents.find(({ facets }) => facets.first('discriminator')) ?? parents.at(0);
  }

  private union(place: Place, { key, tags }: TaggedBranches, context: string): Kind {
    const name = this.catalogue.schemaNameOf(place) && this.catalogue.claimName(place, context);
    const union: Tagged = { key, members: new Map() };
    for (const [branch, own] of tags) {
      const member = this.at(branch, (name ?? context) + pascalName(own[0]));
      if (member.kind !== 'object') return carried(place, ['object'], UNTAGGED);
      enlist(union, member.model, own);
      this.listed.add(branch);
    }
    return { kind: 'union', name, ...union };
  }

  /** Makes a base class of a union, and a subclass for each branch. */
  private family(place: Place, { key, tags, untagged }: TaggedBranches, context: string): Kind {
    const { graph, catalogue } = this;
    const facets = graph.facetsOf(place);
    const propertiesOf = (branch: Place): Map<string, Declared> =>
      graph.facetsOf(branch, place).properties();
    const name = catalogue.claimName(place, context);
    const properties = untagged
      ? propertiesOf(untagged)
      : new Map([...facets.properties(), ...sharedProperties([...tags.keys()].map(propertiesOf))]);
    const base = this.add({
      name,
      place,
      facets,
      properties,
      base: this.baseOf(place, name),
      takesUntagged: !!untagged,
    });
    base.hierarchy = { key, members: new Map() };
    const kind: Kind = { kind: 'object', model: base };
    this.kinds.set(place, kind);
    if (untagged && this.adopters.get(untagged) === place) this.kinds.set(untagged, kind);

    for (const [branch, own] of tags) {
      // A member that also stands elsewhere keeps its own class, and gets a second one here.
      const isAdopted = this.adopters.get(branch) === place;
      const madeUp = name + pascalName(catalogue.schemaNameOf(branch) ?? own[0]);
      const model = this.add({
        name: isAdopted
          ? catalogue.claimName(branch, madeUp)
          : catalogue.names.claim(typeName(madeUp)),
        place: branch,
        facets: graph.facetsOf(branch),
        base,
        ...this.contentOf(graph.facetsOf(branch), propertiesOf(branch)),
      });
      if (isAdopted) this.kinds.set(branch, { kind: 'object', model });
      enlist(base.hierarchy, model, own);
    }
    return kind;
  }

  private add({ properties, notes = [], alternatives = [], ...parts }: Blueprint): Model {
    const counted = withPresenceRules(properties, parts.facets, alternatives);
    const fields = fieldsOf(counted, parts.base?.fields);
    this.graph.limits.spend(parts.place, CLASS_STEPS + fields.size);
    const model: Model = { ...parts, notes, alternatives, fields, tags: new Map() };
    this.all.push(model);
    return model;
  }
}
