import {
  Composer,
  CST,
  isAlias,
  isMap,
  isScalar,
  isSeq,
  Lexer,
  ParsedNode,
  Parser,
  YAMLMap,
} from 'yaml';
import { placeAt } from './decoding';
import { Failure } from './failure';

const MAX_ALIASES = 10_000;
/** Above the 200 levels of a document, which are counted once it has been parsed. */
const MAX_PARSER_DEPTH = 210;

/** How many keys all the merges (`<<`) of a file may copy. */
const MAX_MERGED = 1_000_000;

/**
 * Reads one YAML file. An alias gives the very value of its anchor, so this takes linear time. How
 * much they stand for is counted later, with the document's other values.
 */
export class YamlReader {
  private readonly anchors = new Map<string, unknown>();
  private merged = 0;

  constructor(
    private readonly text: string,
    private readonly name: string,
  ) {}

  read(): unknown {
    // The library's own check for repeated keys takes quadratic time.
    const documents = [...new Composer({ uniqueKeys: false }).compose(this.tokens())];
    const [document, second] = documents.filter(
      ({ contents, errors }) => errors.length || !isScalar(contents) || contents.value !== null,
    );
    if (!document) throw new Failure(this.name, 'It is empty.');
    const [error] = document.errors;
    if (error) throw this.failure(error.pos[0], `${error.message.replace(/\.$/, '')}.`);
    if (second)
      throw this.failure(second.range[0], 'A second YAML document starts here. Keep one.');
    return this.valueOf(document.contents);
  }

  private failure(offset: number, problem: string): Failure {
    return new Failure(placeAt(this.name, this.text, offset), problem);
  }

  /** Stops at once at nesting that would take the parser minutes, or its whole stack. */
  private *tokens(): Generator<CST.Token> {
    const parser = new Parser();
    let aliases = 0;
    let previous = '';
    for (const lexeme of new Lexer().lex(this.text)) {
      yield* parser.next(lexeme);
      if (parser.stack.length > MAX_PARSER_DEPTH) {
        throw this.failure(parser.offset, 'It nests more than 200 levels. Use a $ref.');
      }
      const isAliasToken = previous !== CST.SCALAR && CST.tokenType(lexeme) === 'alias';
      if (isAliasToken && ++aliases > MAX_ALIASES) {
        throw this.failure(parser.offset, 'It has more than 10,000 YAML aliases. Use $ref.');
      }
      previous = lexeme;
    }
    yield* parser.end();
  }

  private valueOf(node: ParsedNode | null): unknown {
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
    if (isMap(node)) return this.objectOf(node);
    if (isSeq(node)) return node.items.map((item) => this.valueOf(item));
    if (!isScalar(node)) return null;
    // YAML 1.1 has dates, bytes and a merge key, which JSON has as text.
    const isText =
      (typeof node.value === 'object' && node.value !== null) || typeof node.value === 'symbol';
    return isText ? node.source : node.value;
  }

  private objectOf({ items }: YAMLMap.Parsed): object {
    const own = new Map<string, unknown>();
    let merges: object[] = [];
    for (const { key, value } of items) {
      const read = this.valueOf(key);
      const name = isScalar(key) ? key.source : String(read);
      if (own.has(name))
        throw this.failure(key.range[0], `The key "${name}" is there twice. Keep one.`);
      if (name === '<<' && isScalar(key) && key.type === 'PLAIN')
        merges = [this.valueOf(value)].flat().map(Object);
      else own.set(name, this.valueOf(value));
    }
    const inherited = merges.reverse().flatMap((source) => {
      const entries = Object.entries(source);
      this.merged += entries.length;
      if (this.merged <= MAX_MERGED) return entries;
      throw this.failure(
        items[0].key.range[0],
        'Its merges copy more than 1,000,000 keys. Use $ref.',
      );
    });
    return Object.fromEntries([...inherited, ...own]);
  }
}
