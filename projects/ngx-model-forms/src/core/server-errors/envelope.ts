import { isObject, Values } from 'ngx-model-forms/private';
import { textIn, whereIn } from './error-object';
import { Pair, PartReader, Position } from './part-reader';
import { parsedJson } from './response-body';
import { ServerError } from './server-error';
import { leadingPath, splitJoined } from './server-paths';
import { holdsErrors, holdsFact, holdsInput, holdsName, isProse, isWord } from './vocabulary';

/**
 * Reads a body's main message. Its first word alone is not taken for a field: "Email or password is
 * wrong" is about both.
 */
function readHeadline(text: string): ServerError[] {
  return splitJoined(text).map((message) => {
    const path = leadingPath(message);
    return path.length > 1 ? { path, message, guessed: true } : { path: [], message };
  });
}

/**
 * The object at the top of a body. Here `title`, `message` and `status` are more likely about the
 * response than about fields of those names, and errors stand beside facts and data.
 */
export class Envelope {
  private readonly pairs: readonly Pair[];

  constructor(
    private readonly data: Values,
    private readonly position: Position,
    private readonly reader: PartReader,
  ) {
    this.pairs = Object.entries(data).filter(([, value]) => value != null);
  }

  errors(): ServerError[] {
    if (this.isOnlyFields()) return this.reader.map(this.pairs, this.position);
    const headline = textIn(this.data, (key) => key !== 'errors');
    return headline ? this.withHeadline(headline) : this.withoutHeadline();
  }

  private isField(key: string): boolean {
    return this.reader.fields.has([], key);
  }

  /**
   * Whether the body is a map of fields: each key names a field, even `title`, and each value could
   * be an error.
   */
  private isOnlyFields(): boolean {
    const isForField = ([key, value]: Pair): boolean =>
      key !== 'errors' &&
      this.isField(key) &&
      (isObject(value) || isProse(value) || (isWord(value) && !holdsFact(key) && !holdsName(key)));
    const mayBeHeading = ([key, value]: Pair): boolean =>
      key === 'message' || (holdsFact(key) && !Array.isArray(value));
    return this.pairs.every(isForField) && !this.pairs.every(mayBeHeading);
  }

  /**
   * The errors under keys such as `errors` and `violations`, and the pairs under all other keys.
   */
  private groups(): { readonly grouped: ServerError[]; readonly rest: readonly Pair[] } {
    const { pairs } = this;
    const isMap = pairs.length > 1 && pairs.every(([, value]) => isObject(value));
    const isGroup = ([key]: Pair): boolean =>
      key === 'errors' || (holdsErrors(key) && !(isMap && this.isField(key)));
    const groups = pairs.filter((it) => isGroup(it) && (isObject(it[1]) || it[0] === 'errors'));
    return {
      grouped: groups.flatMap((pair) => this.reader.group(pair, this.position)),
      rest: pairs.filter((pair) => !isGroup(pair)),
    };
  }

  private withHeadline(text: string): ServerError[] {
    const { data, position, reader } = this;
    const { fields } = reader;
    // A Zod error's message is the JSON of its issues.
    const embedded = parsedJson(text);
    if (isObject(embedded))
      return reader.read(embedded, { ...position, depth: position.depth + 1 });
    // The `path` of a response is its URL.
    const isUrl = typeof data['path'] === 'string' && data['path'].startsWith('/');
    const where = whereIn(isUrl ? { ...data, path: null } : data, [], fields);
    if (where && !where.guessed && fields.isAboutField(where)) {
      return reader.error(data, position, { text, where });
    }
    const { grouped, rest } = this.groups();
    const others = rest.filter(([, value]) => value !== text);
    const errors = [...grouped, ...others.flatMap((pair) => this.besideHeadline(pair))];
    const isDetailed = errors.some(
      (it) => !it.isUnmarked || (!it.guessed && fields.isAboutField(it)),
    );
    return isDetailed ? errors : [...readHeadline(text), ...errors];
  }

  private besideHeadline(pair: Pair): ServerError[] {
    const { position, reader } = this;
    const [key, value] = pair;
    if (!this.isField(key)) return holdsFact(key) ? [] : reader.aside(pair, position);
    if (holdsFact(key) && !isObject(value)) return [];
    return reader
      .map([pair], position)
      .filter((it) => (isWord(it.message) ? !reader.fields.isEcho(it) : !reader.fields.isData(it)))
      .map((it) => ({ ...it, guessed: it.guessed || it.isUnmarked }));
  }

  private withoutHeadline(): ServerError[] {
    const { grouped, rest } = this.groups();
    if (this.pairs.length === 1 && 'message' in this.data && this.isField('message')) {
      // A body with only `message` may list messages about any field, or be a map whose one field
      // is `message`.
      return grouped.map((it) =>
        this.reader.fields.isAboutField(it) ? it : { ...it, path: ['message'], guessed: true },
      );
    }
    return [...grouped, ...rest.flatMap((pair) => this.besideGroups(pair, grouped))];
  }

  /**
   * Reads a pair of a body that has no main message. Its key is a path, unless the pair is data, or
   * about the response.
   */
  private besideGroups(pair: Pair, grouped: readonly ServerError[]): ServerError[] {
    const { fields } = this.reader;
    const [key, value] = pair;
    const isField = this.isField(key);
    const isList = Array.isArray(value);
    if (!isField && !isList && (holdsInput(key) || holdsFact(key))) return [];
    const errors = this.reader.map([pair], this.position);
    if (!isField && grouped.length) return errors.filter((it) => !it.isUnmarked);
    const isTrusted = isList || (isField && !holdsFact(key) && !grouped.length);
    return errors.filter((it) => (isTrusted ? !fields.isEcho(it) : !fields.isData(it)));
  }
}
