import { isAlias, isMap, isScalar, isSeq, ParsedNode, YAMLMap, YAMLSeq } from 'yaml';
import { Failure } from './failure';

/** How many keys all the merges (`<<`) of a file may copy. */
const MAX_MERGED = 1_000_000;

/** What has been read so far of a map or a sequence. */
interface Parts {
  readonly items: unknown[];
  readonly own: Map<string, unknown>;
  merges: object[];
}

/**
 * Turns YAML's tree into data. An alias gives the very value of its anchor, so this takes linear time.
 * How much they stand for is counted later, with the document's other values.
 */
export class YamlValues {
  private readonly anchors = new Map<string, unknown>();
  /** By the parser's token, the collections whose first items have been read ahead. */
  private readonly begun = new Map<unknown, Parts>();
  private merged = 0;

  constructor(private readonly failure: (offset: number, problem: string) => Failure) {}

  /** Reads some items of a collection that the parser has not finished. `token` stands for the whole. */
  readAhead(token: object, node: ParsedNode | null): void {
    if (isMap(node) || isSeq(node)) this.begun.set(token, this.partsOf(node, token));
  }

  valueOf(node: ParsedNode | null): unknown {
    if (!node) return null;
    if (isAlias(node)) {
      if (this.anchors.has(node.source)) return this.anchors.get(node.source);
      throw this.failure(node.range[0], `No anchor &${node.source} is complete before this alias.`);
    }
    const value = this.contentOf(node);
    if (node.anchor) this.anchors.set(node.anchor, value);
    return value;
  }

  private contentOf(node: ParsedNode): unknown {
    if (isMap(node)) return this.objectOf(this.partsOf(node, node.srcToken), node.range[0]);
    if (isSeq(node)) return this.partsOf(node, node.srcToken).items;
    if (!isScalar(node)) return null;
    // The parser joins quoted text letter by letter, which Node stores as a link for each until it is copied.
    if (node.type === 'QUOTE_DOUBLE' && typeof node.value === 'string') {
      return structuredClone(node.value);
    }
    // YAML 1.1 has dates, bytes and a merge key, which JSON has as text.
    const isText =
      (typeof node.value === 'object' && node.value !== null) || typeof node.value === 'symbol';
    return isText ? node.source : node.value;
  }

  private partsOf(node: YAMLMap.Parsed | YAMLSeq.Parsed, token: unknown): Parts {
    const parts: Parts = this.begun.get(token) ?? { items: [], own: new Map(), merges: [] };
    this.begun.delete(token);
    if (isSeq(node)) {
      for (const item of node.items) parts.items.push(this.valueOf(item));
      return parts;
    }
    for (const { key, value } of node.items) {
      const read = this.valueOf(key);
      const name = isScalar(key) ? key.source : String(read);
      if (parts.own.has(name))
        throw this.failure(key.range[0], `The key "${name}" is there twice. Keep one.`);
      if (name === '<<' && isScalar(key) && key.type === 'PLAIN')
        parts.merges = [this.valueOf(value)].flat().map(Object);
      else parts.own.set(name, this.valueOf(value));
    }
    return parts;
  }

  private objectOf({ own, merges }: Parts, offset: number): object {
    const inherited = merges.reverse().flatMap((source) => {
      const entries = Object.entries(source);
      this.merged += entries.length;
      if (this.merged <= MAX_MERGED) return entries;
      throw this.failure(offset, 'Its merges copy more than 1,000,000 keys. Use $ref.');
    });
    return Object.fromEntries([...inherited, ...own]);
  }
}
