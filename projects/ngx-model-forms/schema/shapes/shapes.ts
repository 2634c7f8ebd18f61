import { isExact, isPlain } from 'ngx-model-forms/private';
import { Contents } from '../document/contents';
import { Facets, Union } from '../document/facets';
import { Note, Place } from '../document/place';
import { SchemaGraph } from '../document/schema-graph';
import { quote } from '../errors';
import { blankBranch, needsBlankBranch, suffixFor, uniteBranches } from './branches';
import { Catalogue } from './catalogue';
import { isScalar, makesEnum, membersOf, suggestionsIn } from './enumerations';
import { Hierarchies } from './hierarchies';
import { hasFixedKeys, hasProperties, Models } from './models';
import { Names, pascalName } from './names';
import { ANY, carried, Enumeration, Field, Kind, lineageOf, Member, Model, Shape } from './shape';
import { Tagging } from './tagging';
import { isFile, itemsOfEvenTuple, typesOf } from './types';

/** How deep lists and dictionaries may hold one another. It also ends one that holds itself. */
const MAX_COLLECTIONS = 8;
/** Once a value has so many branches at all its levels, the unions further inside get no picker. */
const MAX_BRANCHES = 60;
/** What one branch of a union counts for, as it is written out for each use. */
const BRANCH_STEPS = 4;
const UNFITTED = 'Which of these the value fits is not checked.';

/** What is known around a value whose shape is sought. */
interface Site {
  readonly place: Place;
  /** A name for a class or an enum that has none. */
  readonly context: string;
  readonly depth: number;
  /** Whether the value must be there. Undefined for a schema by itself, and for a branch. */
  readonly isRequired?: boolean;
  /** The unions that the value is inside of. */
  readonly unions?: readonly Place[];
  /** Counts the branches of the outermost of those, at all levels. */
  readonly tally?: { branches: number };
  /** The branches that the nearest union, with those that it is made of, has had. */
  readonly passed?: Set<Place>;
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
  /** The branches of untagged unions come last, so that they take no name from any other schema. */
  private waiting: (() => void)[] | undefined = [];
  private hasMetBranches = false;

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
      const site = { place, context: pascalName(name), depth: 0 };
      // A root's title may also be the name of a definition, which is often the same schema.
      const rival = this.named.get(name);
      this.inTurn(() => {
        const shape = this.shapeOf([place], site);
        if (!rival?.facets.all.includes(place)) this.named.set(rival ? place.pointer : name, shape);
      });
    }
    // The list grows as fields bring classes of their own.
    for (const model of this.models.all) this.shapeFields(model, hierarchies);
    const { length } = this.models.all;
    const waiting = this.waiting ?? [];
    this.waiting = undefined;
    waiting.forEach((work) => work());
    for (let index = length; index < this.models.all.length; index++) {
      this.shapeFields(this.models.all[index], hierarchies);
    }
    hierarchies.finish();
  }

  /** The keys that hold a tag anywhere in the document. */
  tagKeys(): Set<string> {
    return new Set(this.models.all.flatMap(({ tags }) => [...tags.keys()]));
  }

  private shapeFields(model: Model, hierarchies: Hierarchies): void {
    hierarchies.start(model);
    for (const field of model.fields.values()) {
      if (!field.shape) this.inTurn(() => (field.shape = this.shapeOfField(field, model)));
    }
  }

  /** Runs `work` now, and again at the end if it has met a union whose branches are to wait. */
  private inTurn(work: () => void): void {
    this.hasMetBranches = false;
    work();
    if (this.hasMetBranches) this.waiting?.push(work);
  }

  /** While branches wait, what stands in for them. */
  private standIn(site: Site): Kind | undefined {
    this.hasMetBranches = true;
    return this.waiting && carried(site.place, ANY, 'It waits');
  }

  private shapeOfField({ key, places, rivals, required }: Field, model: Model): Shape {
    const place = places.at(0) ?? rivals?.[0] ?? model.place;
    const site = { place, context: model.name + pascalName(key), depth: 0, isRequired: required };
    if (places.length) return this.shapeOf(places, site);
    const facets = new Facets();
    if (!rivals) return { ...carried(place, ANY, `No schema says what ${quote(key)} is`), facets };
    const listed = this.standIn(site) ?? this.listedBy(rivals, site);
    return { facets, ...(listed ?? this.anyOf(rivals, facets, site)) };
  }

  /** `outer` has the keywords that stand beside the union that this is a branch of. */
  private shapeOf(places: readonly Place[], site: Site, outer?: Facets): Shape {
    const own = this.graph.facetsOf(...places);
    const facets = outer ? own.within(outer) : own;
    const notes: Note[] = [];
    const shape = { facets, notes, ...this.kindOf(places, facets, site, notes) };
    const { isRequired } = site;
    if (!facets.hasBlankBranch || isRequired === undefined || !needsBlankBranch(shape, isRequired))
      return shape;
    return { kind: 'anyOf', branches: [shape, blankBranch(site.place)], facets };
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
    if (!types.length) return carried(place, ANY, 'It has no one type');
    if (types.length === 1) return this.kindOfType(types[0], places, facets, site, notes);
    const standIn = this.standIn(site);
    if (standIn) return standIn;
    const branches = types.map((type) => ({
      ...this.kindOfType(type, places, facets, site, notes),
      facets: new Facets().within(facets),
    }));
    return { kind: 'anyOf', branches };
  }

  private kindOfType(
    type: string,
    places: readonly Place[],
    facets: Facets,
    site: Site,
    notes: Note[],
  ): Kind {
    const [union] = this.tagging.openUnions(facets);
    if (type === 'object' && hasFixedKeys(facets)) return this.object(places, site, notes);
    if (union) notes.push({ place: union.owner.at(union.keyword), message: UNFITTED });
    if (type === 'object')
      return this.collection('dictionary', facets.each('additionalProperties'), facets, site);
    if (type === 'array') return this.collection('list', facets.each('items'), facets, site);
    if (type === 'file' || (type === 'string' && isFile(facets))) return { kind: 'file' };
    if (type === 'string') return { kind: 'text', suggestions: suggestionsIn(facets) };
    if (type === 'number' || type === 'integer' || type === 'boolean') return { kind: type };
    return carried(site.place, ANY, `${quote(type)} is not a type`);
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
    const definitions = this.tagging.branchesOf(union);
    const listed = this.listedBy(definitions, site);
    if (listed) return listed;
    const [, ...others] = this.tagging.openUnions(facets);
    const mayBeObject = facets.types()?.join() === 'object' || !facets.types();
    if (mayBeObject && (hasProperties(facets) || (!others.length && this.tagging.of(union)))) {
      return this.object(places, site, notes);
    }
    const place = union.owner.at(union.keyword);
    const { unions = [], tally = { branches: 0 } } = site;
    if (unions.includes(place) || tally.branches > MAX_BRANCHES) {
      return carried(place, facets.types() ?? ANY, 'It nests too deep for a picker');
    }
    for (const { owner, keyword } of others)
      notes.push({ place: owner.at(keyword), message: UNFITTED });
    tally.branches += union.branches.length;
    return this.anyOf(union.branches, facets, { ...site, tally, unions: [...unions, place] });
  }

  /** The choice among the values of schemas that each only list some. */
  private listedBy(schemas: readonly Place[], site: Site): Kind | undefined {
    const branches = schemas.map((it) => this.graph.facetsOf(it));
    const members = branches.flatMap((branch) => membersOf(branch, branch.all[0].text('title')));
    if (!members.length || !branches.every((it) => it.listedValues()?.every(isScalar)))
      return undefined;
    return this.enumeration([...new Map(members.map((it) => [it.value, it])).values()], site);
  }

  private anyOf(places: readonly Place[], facets: Facets, site: Site): Kind {
    const standIn = this.standIn(site);
    if (standIn) return standIn;
    const passed = site.passed ?? new Set([this.catalogue.definitionOf(site.place)]);
    const branches = places.flatMap((place) => {
      const definition = this.catalogue.definitionOf(place);
      const isUnion = this.graph.facetsOf(definition).unions.length > 0;
      if (isUnion && passed.has(definition)) return [];
      passed.add(definition);
      this.graph.limits.spend(place, BRANCH_STEPS);
      const context = site.context + suffixFor(this.graph.facetsOf(place));
      const inner = { ...site, place, context, passed, isRequired: undefined };
      const shape = this.shapeOf([place], inner, facets);
      return shape.kind === 'carried' && !shape.types.length ? [] : shape;
    });
    if (!branches.length) return carried(site.place, ANY, 'It is made of itself');
    const blank = facets.hasBlankBranch ? site.place : undefined;
    const united = uniteBranches(branches, (...all) => this.graph.facetsOf(...all), blank);
    // A union that comes down to one branch is still null, and has its default, where it says so.
    if (!('facets' in united)) return united;
    const merged = facets.within(united.facets);
    merged.nullable ||= united.facets.nullable;
    merged.ownCount = facets.ownCount;
    const shape: Shape = { ...united, facets: merged };
    return shape;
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
    const alike = kind === 'list' ? itemsOfEvenTuple(facets) : undefined;
    const places = alike ?? inner.filter(({ node }) => node !== true);
    const isUneven = !alike && (facets.first('prefixItems') ?? facets.first('patternProperties'));
    if (isUneven || !places.every(({ node }) => isPlain(node))) {
      return carried(site.place, types, `Its ${parts} have no one schema`);
    }
    if (!places.length) return carried(site.place, types, `Its ${parts} may be anything`);
    if (site.depth >= MAX_COLLECTIONS)
      return { ...carried(site.place, types, 'It nests too deep for rows'), isTooDeep: true };
    const context = site.context + (kind === 'list' ? 'Item' : 'Value');
    const { depth, unions, tally } = site;
    const item = this.shapeOf(places, {
      place: places[0],
      context,
      unions,
      tally,
      depth: depth + 1,
      isRequired: true,
    });
    // Rows that may each be anything are easier to edit in one box.
    if (item.kind !== 'carried' || !(item.types === ANY || item.isTooDeep)) return { kind, item };
    return { kind: 'carried', types, why: item.why, isTooDeep: item.isTooDeep };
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
