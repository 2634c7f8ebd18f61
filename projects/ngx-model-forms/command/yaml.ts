import { getHeapStatistics } from 'node:v8';
import { Composer, CST, Document, isScalar, Lexer, Parser } from 'yaml';
import { placeAt } from './decoding';
import { Failure } from './failure';
import { YamlValues } from './yaml-values';

// The parser's tokens and its tree take some fifty times the size of the text. So while it runs, the
// finished items of each block that is still open are turned into data, and taken out of its tokens.

const MAX_ALIASES = 10_000;
/** Above the 200 levels of a document, which are counted once it has been parsed. */
const MAX_PARSER_DEPTH = 210;
/** So many lexemes are parsed between two readings of the finished items. */
const BATCH = 20_000;
/** The memory that is allowed for each lexeme inside `[…]` or `{…}`, which is read only as a whole. */
const BYTES_PER_LEXEME = 400;

/** Reads one YAML file. */
export class YamlReader {
  private readonly values = new YamlValues((offset, problem) => this.failure(offset, problem));
  private readonly directives: CST.Token[] = [];
  /** The outermost `[…]` or `{…}` that was open at the last batch, and the lexemes that it has had. */
  private flow?: { readonly token: CST.Token; readonly lexemes: number };

  constructor(
    private readonly text: string,
    private readonly name: string,
  ) {}

  read(): unknown {
    const [document, second] = this.compose(this.tokens()).filter(
      ({ contents, errors }) => errors.length || !isScalar(contents) || contents.value !== null,
    );
    if (!document) throw new Failure(this.name, 'It is empty.');
    this.check(document);
    if (second)
      throw this.failure(second.range[0], 'A second YAML document starts here. Keep one.');
    return this.values.valueOf(document.contents);
  }

  private failure(offset: number, problem: string): Failure {
    return new Failure(placeAt(this.name, this.text, offset), problem);
  }

  private compose(tokens: Iterable<CST.Token>): Document.Parsed[] {
    // The library's own check for repeated keys takes quadratic time.
    return [...new Composer({ uniqueKeys: false, keepSourceTokens: true }).compose(tokens)];
  }

  private check({ errors: [error] }: Document.Parsed): void {
    if (error) throw this.failure(error.pos[0], `${error.message.replace(/\.$/, '')}.`);
  }

  /** Stops at once at nesting that would take the parser minutes, or its whole stack. */
  private *tokens(): Generator<CST.Token> {
    const parser = new Parser();
    let aliases = 0;
    let count = 0;
    let previous = '';
    for (const lexeme of new Lexer().lex(this.text)) {
      for (const token of parser.next(lexeme)) {
        if (token.type === 'directive') this.directives.push(token);
        yield token;
      }
      if (parser.stack.length > MAX_PARSER_DEPTH) {
        throw this.failure(parser.offset, 'It nests more than 200 levels. Use a $ref.');
      }
      const isAliasToken = previous !== CST.SCALAR && CST.tokenType(lexeme) === 'alias';
      if (isAliasToken && ++aliases > MAX_ALIASES) {
        throw this.failure(parser.offset, 'It has more than 10,000 YAML aliases. Use $ref.');
      }
      previous = lexeme;
      if (++count % BATCH === 0) this.readFinishedItems(parser);
    }
    yield* parser.end();
  }

  /** The outermost block comes first, so that anchors are read in the order of the text. */
  private readFinishedItems(parser: Parser): void {
    for (const token of parser.stack) {
      if (token.type === 'flow-collection') return this.countInFlow(token);
      if (token.type !== 'block-map' && token.type !== 'block-seq') continue;
      const finished = { ...token };
      // The parser goes on with the last item, and never looks at the others again.
      finished.items = token.items.splice(0, token.items.length - 1);
      if (!finished.items.length) continue;
      this.values.readAhead(token, this.composeAlone(finished).contents);
      // The length of a block's first key, which YAML limits, is counted from the block's offset.
      const [{ start, key }] = token.items;
      token.offset = (start.at(0) ?? key ?? parser).offset;
    }
  }

  private composeAlone(value: CST.BlockMap | CST.BlockSequence): Document.Parsed {
    const place = { offset: value.offset, indent: 0 };
    const start: CST.SourceToken[] = [
      { type: 'doc-start', source: '', ...place },
      { type: 'newline', source: '', ...place },
    ];
    const [document] = this.compose([
      ...this.directives,
      { type: 'document', ...place, start, value },
    ]);
    this.check(document);
    return document;
  }

  private countInFlow(token: CST.FlowCollection): void {
    const lexemes = (this.flow?.token === token ? this.flow.lexemes : 0) + BATCH;
    this.flow = { token, lexemes };
    if (lexemes * BYTES_PER_LEXEME <= getHeapStatistics().heap_size_limit) return;
    throw this.failure(
      token.offset,
      'These brackets hold more than Node has the memory to read as YAML. Write them as indented YAML, or the file as JSON.',
    );
  }
}
