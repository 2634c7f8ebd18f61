import { isExact, isPlain } from 'ngx-model-forms/private';
import { Contents } from '../document/contents';
import { Facets, Union } from '../document/facets';
import { Note, Place } from '../document/place';
import { SchemaGraph } from '../document/schema-graph';
import { quote } from '../errors';
import { Catalogue } from './catalogue';
import { isScalar, makesEnum, membersOf } from './enumerations';
import { Hierarchies } from './hierarchies';
import { hasFixedKeys, Models } from './models';
import { Names, pascalName } from './names';
import { carried, Enumeration, Kind, lineageOf, Member, Shape } from './shape';
import { Tagging } from './tagging';

const ANY = ['string', 'number', 'boolean', 'object', 'array'];
/** How deep lists and dictionaries may hold one another. It also ends one that holds itself. */
const MAX_COLLECTIONS = 8;

/** For a schema without `type`, the keywords that show which is meant. */
const HINTS: Readonly<Record<string, readonly string[]>> = {
  object: ['properties', 'additionalProperties', 'discriminator', 'required'],
  array: ['items', 'prefixItems'],
  string: ['pattern', 'minLength', 'maxLength'],
  number: ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf'],
};

/** What is known around a value whose shape is sought. */
interface Site {
  readonly place: Place;
  /** A name for a class or an enum that has none. */
  readonly context: string;
  readonly depth: number;
}

/** Undefined where nothing shows the type. */
function typesOf(facets: Facets): string[] | undefined {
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

function isFile(facets: Facets): boolean {
  const isBytes = facets.value('contentMediaType') === 'application/octet-stream';
  return facets.value('format') === 'binary' || (isBytes && !facets.first('contentEncoding'));
}

/** What each schema of a document describes. */
export class Shapes {
  /** By the name of a schema or of a request body. */
  readonly named = new Map<string, Shape>();
  readonly names: Names;
  private readonly catalogue: Catalogue;
  private readonly tagging: Tagging;
  private readonly models: Models;
  private readonly enumerations = new Map<Place, Enumeration>();

  constructor(
    contents: Contents,
    private readonly graph: SchemaGraph,
  ) {
    this.catalogue = new Catalogue(contents, graph);
    this.names = this.catalogue.names;
    this.tagging = new Tagging(graph, this.catalogue);
    this.models = new Models(graph, this.catalogue, this.tagging);
    const hierarchies = new Hierarchies(graph, this.catalogue, this.tagging, this.models);

    for (const { name, place } of this.catalogue.entries) {
      const shape = this.shapeOf([place], { place, context: pascalName(name), depth: 0 });
      // A root's title may also be the name of a definition, which is often the same schema.
      const rival = this.named.get(name);
      if (!rival?.facets.all.includes(place)) this.named.set(rival ? place.pointer : name, shape);
    }
    // The list grows as fields bring classes of their own.
    for (const model of this.models.all) {
      hierarchies.start(model);
      for (const field of model.fields.values()) {
        const context = model.name + pascalName(field.key);
        const place = field.places.at(0) ?? model.place;
        field.shape ??= field.places.length
          ? this.shapeOf(field.places, { place, context, depth: 0 })
          : {
              ...carried(place, ANY, `No one schema says what ${quote(field.key)} is`),
              facets: new Facets(),
            };
      }
    }
    hierarchies.finish();
  }

  /** The keys that hold a tag anywhere in the document. */
  tagKeys(): Set<string> {
    return new Set(this.models.all.flatMap(({ tags }) => [...tags.keys()]));
  }

  private shapeOf(places: readonly Place[], site: Site): Shape {
    const facets = this.graph.facetsOf(...places);
    const notes: Note[] = [];
    return { ...this.kindOf(places, facets, site, notes), facets, notes };
  }

  private kindOf(places: readonly Place[], facets: Facets, site: Site, notes: Note[]): Kind {
    const { place } = site;
    const types = typesOf(facets);
    const [remote] = facets.remote;
    if (remote) return carried(remote, types ?? ANY, `${quote(remote.node)} is not fetched`);
    if (facets.all.some(({ node }) => node === false))
      return carried(place, [], 'It allows nothing');
    const [union] = this.tagging.openUnions(facets);
    const listed = facets.listedValues();
    if (listed && facets.value('x-enumFlags') !== true) return this.choice(listed, facets, site);
    if (union && !(types?.length === 1 && this.onlyConstrains(union))) {
      return this.union(union, places, facets, site, notes);
    }
    if (!types) return carried(place, ANY, 'It may be anything');
    if (types.length !== 1) return carried(place, types.length ? types : ANY, 'It has no one type');

    const [type] = types;
    if (type === 'object' && hasFixedKeys(facets)) return this.object(places, site, notes);
    if (union)
      notes.push({
        place: union.owner.at(union.keyword),
        message: 'Which of these the value fits is not checked.',
      });
    if (type === 'object')
      return this.collection('dictionary', facets.each('additionalProperties'), facets, site);
    if (type === 'array') return this.collection('list', facets.each('items'), facets, site);
    if (type === 'file' || (type === 'string' && isFile(facets))) return { kind: 'file' };
    if (type === 'string') return { kind: 'text' };
    if (type === 'number' || type === 'integer' || type === 'boolean') return { kind: type };
    return carried(place, ANY, `${quote(type)} is not a type`);
  }

  /** Whether the branches only add rules to a value whose kind is settled without them. */
  private onlyConstrains(union: Union): boolean {
    return this.tagging.branchesOf(union).every((branch) => {
      const facets = this.graph.facetsOf(branch);
      return (
        !facets.listedValues() &&
        !['items', 'properties', 'discriminator'].some((it) => facets.first(it))
      );
    });
  }

  private union(
    union: Union,
    places: readonly Place[],
    facets: Facets,
    site: Site,
    notes: Note[],
  ): Kind {
    const branches = this.tagging.branchesOf(union).map((branch) => this.graph.facetsOf(branch));
    const lists = branches.map((branch) => branch.listedValues());
    const members = branches.flatMap((branch) => membersOf(branch, branch.all[0].text('title')));
    if (members.length && lists.every((list) => list?.every(isScalar))) {
      return this.enumeration([...new Map(members.map((it) => [it.value, it])).values()], site);
    }
    const types = facets.types() ?? [
      ...new Set(
        branches.flatMap(
          (branch, index) => typesOf(branch) ?? lists[index]?.map((it) => typeof it) ?? ANY,
        ),
      ),
    ];
    const isObject =
      (types.length === 1 && types[0] === 'object') ||
      (!facets.types() && !!facets.first('properties'));
    if (isObject) return this.object(places, site, notes);
    return carried(
      union.owner.at(union.keyword),
      types.length ? types : ANY,
      'No one editor fits all of these',
    );
  }

  /** Where a subclass describes a property again, its own schema gives the class. */
  private object(places: readonly Place[], { context }: Site, notes: Note[]): Kind {
    const isDefinition = (it: Place): boolean => {
      const facets = this.graph.facetsOf(it);
      return hasFixedKeys(facets) || facets.unions.length > 0;
    };
    const definitions = places.map((it) => this.catalogue.definitionOf(it));
    const [own = definitions[0], ...others] = definitions.filter(isDefinition);
    if (others.some((other) => other !== own && !this.graph.extends(own, other))) {
      notes.push({
        place: places[0],
        message: 'It replaces the class that an included schema gives this property.',
      });
    }
    if (own !== places[0] && places[0].has('oneOf')) this.models.listed.add(own);
    const kind = this.models.at(own, context);
    const base = kind.kind === 'object' && !this.catalogue.schemaNameOf(own) && kind.model.base;
    const isPolymorphic =
      base &&
      !kind.model.tags.size &&
      lineageOf(base).some((it) => it.hierarchy ?? it.facets.first('discriminator'));
    if (!isPolymorphic) return kind;
    // A class made for this one place would stand in the way of the base's subclasses.
    notes.push({
      place: own,
      message: `What it adds to ${base.name} is left out, as that has subclasses.`,
    });
    return { kind: 'object', model: base };
  }

  private collection(
    kind: 'list' | 'dictionary',
    inner: readonly Place[],
    facets: Facets,
    site: Site,
  ): Kind {
    const types = [kind === 'list' ? 'array' : 'object'];
    const parts = kind === 'list' ? 'items' : 'values';
    const places = inner.filter(({ node }) => node !== true);
    const isUneven = facets.first('prefixItems') ?? facets.first('patternProperties');
    if (isUneven || !places.every(({ node }) => isPlain(node))) {
      return carried(site.place, types, `Its ${parts} have no one schema`);
    }
    if (!places.length) return carried(site.place, types, `Its ${parts} may be anything`);
    if (site.depth >= MAX_COLLECTIONS)
      return carried(site.place, types, 'It nests too deep to edit');
    const context = site.context + (kind === 'list' ? 'Item' : 'Value');
    const item = this.shapeOf(places, { place: places[0], context, depth: site.depth + 1 });
    return item.kind === 'carried' ? { ...item, types } : { kind, item };
  }

  private choice(listed: readonly unknown[], facets: Facets, site: Site): Kind {
    const isUsable = (value: unknown): boolean =>
      value === null || (isScalar(value) && (typeof value !== 'number' || isExact(value)));
    const members = membersOf(facets);
    const place = facets.first('enum')?.parent ?? site.place;
    if (listed.every(isUsable) && members.length)
      return this.enumeration(members, { ...site, place });
    return carried(site.place, facets.types() ?? ANY, 'Its values cannot be offered as choices');
  }

  private enumeration(members: readonly Member[], { place, context }: Site): Kind {
    const definition = this.catalogue.definitionOf(place);
    const known = this.enumerations.get(definition);
    // A subclass may allow fewer values than the enum that it refers to has.
    if (known?.members.length === members.length) return { kind: 'choice', enumeration: known };
    const enumeration = {
      name: makesEnum(members) ? this.catalogue.claimName(definition, context) : undefined,
      place: definition,
      members,
    };
    if (!known) this.enumerations.set(definition, enumeration);
    return { kind: 'choice', enumeration };
  }
}
