import { Place } from '../document/place';
import { SchemaGraph } from '../document/schema-graph';
import { quote } from '../errors';
import { Catalogue } from './catalogue';
import { Models } from './models';
import { pascalName } from './names';
import { enlist, lineageOf, Model, Tagged } from './shape';
import { keyOf, Tagging } from './tagging';

/** Gives a class whose schema has a discriminator, or lists its subclasses, their tags. */
export class Hierarchies {
  private readonly roots: Model[] = [];
  /** By schema, the named definitions that include it. */
  private readonly descendants = new Map<Place, Place[]>();

  constructor(
    private readonly graph: SchemaGraph,
    private readonly catalogue: Catalogue,
    private readonly tagging: Tagging,
    private readonly models: Models,
  ) {
    for (const definition of catalogue.definitions) {
      for (const base of graph.facetsOf(definition).all.slice(1)) {
        if (!this.descendants.has(base)) this.descendants.set(base, []);
        this.descendants.get(base)?.push(definition);
      }
    }
  }

  /** Makes the subclasses of a class, if a discriminator starts at it. */
  start(root: Model): void {
    if (root.hierarchy) return;
    const { place, facets } = root;
    const inherited = new Set(root.base?.facets.all);
    const isOwn = (schema: Place): boolean =>
      schema === place || (!inherited.has(schema) && schema.parent?.parent === place);
    const union = facets.unions.find((it) => isOwn(it.owner) && this.tagging.listsSubclasses(it));
    const discriminator = facets.all
      .find((it) => isOwn(it) && it.has('discriminator'))
      ?.at('discriminator');
    const key = discriminator ? keyOf(discriminator) : union && this.tagging.of(union)?.key;
    if (key === undefined) {
      if (union)
        root.notes.push({
          place,
          message: 'No key tells its subclasses apart, so data is read as this class.',
        });
      return;
    }
    if (root.base && lineageOf(root.base).some(({ hierarchy }) => hierarchy?.key === key)) return;

    root.hierarchy = { key, members: new Map() };
    this.roots.push(root);
    const mapping = discriminator && this.tagging.mappingOf(discriminator);
    const listed = new Set([
      ...(mapping?.keys() ?? []),
      ...(union ? this.tagging.branchesOf(union) : []),
    ]);
    const descendants = this.descendants.get(discriminator?.parent ?? place) ?? [];
    const isConcrete = (it: Place): boolean =>
      it !== place && it.get('x-abstract') !== true && !(mapping?.size && this.descendants.has(it));
    for (const member of new Set([...listed, ...descendants.filter(isConcrete)])) {
      this.enlist(root, root.hierarchy, member, discriminator);
    }
    for (const entry of discriminator?.entries('mapping') ?? []) {
      if (root.hierarchy.members.has(entry.key)) continue;
      root.notes.push({ place: entry, message: 'It leads to no class, so this tag is refused.' });
    }
  }

  /**
   * Without a mapping, a base is a type of its own, by its name. It is not where the unions that list
   * its subclasses leave it out, which is known only once every schema has been read.
   */
  finish(): void {
    const { listed } = this.models;
    for (const root of this.roots) {
      const { hierarchy, place, facets } = root;
      const members = [...(hierarchy?.members.values() ?? [])];
      if (!hierarchy || members.includes(root)) continue;
      const isLeftOut =
        place.at('discriminator').has('mapping') ||
        place.get('x-abstract') === true ||
        facets.unions.length > 0 ||
        members.some((it) => listed.has(it.place));
      const tags = this.tagging.tagsOf(place, hierarchy.key);
      const isConcrete = listed.has(place) || !members.length || !isLeftOut;
      if (isConcrete && tags.length === 1) enlist(hierarchy, root, tags);
    }
  }

  private enlist(
    root: Model,
    hierarchy: Tagged,
    member: Place,
    discriminator: Place | undefined,
  ): void {
    const tags = this.tagging.tagsOf(member, hierarchy.key, discriminator ? [discriminator] : []);
    const model = this.models.modelAt(member, root.name + pascalName(tags[0] ?? ''));
    if (model && tags.length && tags.every((tag) => !hierarchy.members.has(tag))) {
      enlist(hierarchy, model, tags);
      if (lineageOf(model).includes(root)) return;
      const message = `A class has one base, so ${model.name} does not extend ${root.name}. Only a property can hold it as one.`;
      root.notes.push({ place: member, message });
    } else {
      const message = `It has no class with a tag of its own under ${quote(hierarchy.key)}, so ${root.name} does not offer it.`;
      root.notes.push({ place: member, message });
    }
  }
}
