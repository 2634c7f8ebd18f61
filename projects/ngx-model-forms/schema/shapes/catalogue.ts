import { Contents, Entry } from '../document/contents';
import { Place } from '../document/place';
import { SchemaGraph } from '../document/schema-graph';
import { Names, typeName } from './names';

const CONTAINERS = ['schemas', 'definitions', '$defs'];

/** The key of a schema that stands among named ones, or the name of a file that is one. */
export function ownNameOf({ parent, key, file }: Place): string | undefined {
  if (!parent) return file.replace(/^.*\/|\..*$/g, '') || undefined;
  return CONTAINERS.includes(parent.key) || (!parent.parent && file) ? key : undefined;
}

/** A title such as `OrderLine` is the name of a type on the server, and no label. */
export function nameInTitle(schema: Place): string | undefined {
  return /^\p{Lu}\p{Ll}+\p{Lu}\p{Ll}[\p{L}\d]*$/u.exec(schema.text('title') ?? '')?.[0];
}

/** Which schema each name stands for, and what each is called in code. */
export class Catalogue {
  readonly names = new Names();
  /** The named schemas, then the request bodies that are none of them. */
  readonly entries: Entry[];
  /** What the entries lead to, each once. */
  readonly definitions: readonly Place[];
  /** By definition. They are claimed first, so that no inline schema takes one. */
  private readonly reserved = new Map<Place, string>();
  private readonly schemaNames = new Map<Place, string>();
  private readonly named: ReadonlySet<Place>;

  constructor(
    { schemas, bodies }: Contents,
    private readonly graph: SchemaGraph,
  ) {
    this.named = new Set(schemas.map(({ place }) => place));
    const rankOf = ({ name, place }: Entry): number => {
      const definition = this.definitionOf(place);
      if (definition !== place && this.named.has(definition)) return 2;
      return typeName(name) === name ? 0 : 1;
    };
    const ranked = schemas.map((entry) => ({ ...entry, rank: rankOf(entry) }));
    for (const entry of ranked.sort((a, b) => a.rank - b.rank)) this.reserve(entry);
    const inline = bodies.flatMap((body) => {
      const name = this.reserve(body);
      return name ? { name, place: body.place } : [];
    });
    this.entries = [...schemas, ...inline];
    this.definitions = [...new Set(this.entries.map(({ place }) => this.definitionOf(place)))];
  }

  definitionOf(schema: Place): Place {
    return this.graph.definitionOf(schema, (wrapper) => this.isSubclass(wrapper));
  }

  /** What the document calls a definition, which is also its tag unless it is given another. */
  schemaNameOf(definition: Place): string | undefined {
    return this.schemaNames.get(definition) ?? ownNameOf(definition);
  }

  /** `context` is for a definition that has no name. */
  claimName(definition: Place, context: string): string {
    const reserved = this.reserved.get(definition);
    this.reserved.delete(definition);
    return (
      reserved ??
      this.names.claim(typeName(ownNameOf(definition) ?? nameInTitle(definition) ?? context))
    );
  }

  private reserve({ name, place }: Entry): string | undefined {
    const definition = this.definitionOf(place);
    if (this.reserved.has(definition)) return undefined;
    const claimed = this.names.claim(typeName(name));
    this.reserved.set(definition, claimed);
    this.schemaNames.set(definition, name);
    return claimed;
  }

  /** A named `allOf` of one parent is a wrapper, unless it has to be told from that parent. */
  private isSubclass(schema: Place): boolean {
    if (!schema.has('allOf') || !(this.named.has(schema) || ownNameOf(schema))) return false;
    const facets = this.graph.facetsOf(schema);
    const addsObject = schema.items('allOf').some((member) => member.get('type') === 'object');
    const hasParent = this.graph.parentsOf(schema).length > 0;
    const isListed = facets.unions.some(({ branches }) =>
      branches.some((branch) => this.graph.extends(branch, schema)),
    );
    const isInHierarchy = !!facets.first('discriminator') && !facets.unions.length;
    return hasParent && (addsObject || isListed || isInHierarchy);
  }
}
