import { isObject, MAX_DEPTH, Values } from 'ngx-model-forms/private';
import { Envelope } from './envelope';
import { describedBy, Heading, isText, textIn, whereIn } from './error-object';
import { withoutGraphQlRecords } from './graphql';
import { KnownFields } from './known-fields';
import { Pair, PartReader, Position } from './part-reader';
import { ServerError, UNREADABLE } from './server-error';
import { leadingPath, readPath } from './server-paths';
import {
  holdsErrors,
  holdsFact,
  holdsInput,
  isForPrograms,
  isProse,
  mayBeAboutAnyField,
  namesNoField,
} from './vocabulary';

/** How many texts, lists and objects of a body are read. */
const MAX_PARTS = 100_000;

/**
 * Drops repeated errors. A body may have the same message in a summary and again with its field.
 */
function withoutRepeats(errors: readonly ServerError[]): ServerError[] {
  const stated = new Set(errors.filter((it) => !it.guessed).map(({ message }) => message));
  const news = errors.filter(({ guessed, message }) => !guessed || !stated.has(message));
  return [...new Map(news.map((it) => [`${it.path.join('.')} ${it.message}`, it])).values()];
}

/**
 * Finds the messages of an error body, and the path that leads to each. It knows four shapes, which
 * nest freely:
 *
 * - a list, such as `["Too short"]`
 * - a map whose keys are paths, such as `{ "lines[0].sku": "Unknown" }`
 * - an object about one error, such as `{ "field": "sku", "message": "Unknown" }`
 * - an envelope, such as `{ "title": "Invalid", "status": 400, "errors": … }`
 */
export class BodyReader implements PartReader {
  private parts = 0;

  constructor(readonly fields: KnownFields) {}

  /** The errors of a whole body. There is at least one, so that a refusal always shows. */
  body(data: unknown): ServerError[] {
    const content = withoutGraphQlRecords(data, this.fields);
    const errors = withoutRepeats(this.read(content, { path: [], depth: 0, key: 'error' }));
    return errors.length && this.parts <= MAX_PARTS ? errors : [...errors, UNREADABLE];
  }

  read(data: unknown, position: Position): ServerError[] {
    const { path, depth, key } = position;
    if (++this.parts > MAX_PARTS || !data) return [];
    if (depth > MAX_DEPTH) return [UNREADABLE];
    if (typeof data === 'string') return this.text(data, position);
    if (Array.isArray(data)) return this.list(data, position);
    if (!isObject(data)) {
      return this.fields.isAboutField(position) ? [{ path, message: '', isUnmarked: true }] : [];
    }
    // `error` holds an envelope of its own, where `errors` holds a map.
    const isEnvelope = !path.length && mayBeAboutAnyField(key) && !key.endsWith('s');
    return isEnvelope ? new Envelope(data, position, this).errors() : this.object(data, position);
  }

  private text(message: string, { path, key }: Position): ServerError[] {
    if (!isText(message)) return [];
    return path.length || !mayBeAboutAnyField(key)
      ? [{ path, message, isUnmarked: !holdsErrors(key) }]
      : [this.guess(message)];
  }

  private guess(message: string): ServerError {
    const { fields } = this;
    const whole = { path: leadingPath(message), message, guessed: true };
    // NestJS puts an object's path before a message of the app's own: "items.1.Name the product".
    const [, start, sentence] = /^([\w.]+)\.(\p{Lu}.*)$/su.exec(message) ?? [];
    const glued = { path: readPath(start), message: sentence, guessed: true };
    return !fields.isAboutField(whole) && fields.isAboutField(glued) ? glued : whole;
  }

  private list(items: readonly unknown[], position: Position): ServerError[] {
    const { path } = position;
    const kind = this.fields.at(path)?.kind;
    const inner = { ...position, depth: position.depth + 1 };
    const hasGaps = items.includes(null);
    return items.flatMap((item, index) => {
      const row = kind && kind !== 'list' ? inner : { ...inner, path: [...path, index] };
      if (Array.isArray(item)) return this.read(item, row);
      if (isObject(item)) return ++this.parts > MAX_PARTS ? [] : this.item(item, inner, row);
      const errors = this.read(item, hasGaps ? row : inner);
      // A list of texts under a field's key may be that field's value sent back, but only if the
      // field is a list.
      return kind === 'list' ? errors : errors.map((error) => ({ ...error, isUnmarked: false }));
    });
  }

  /**
   * Reads an object in a list, which is one error, or else the errors of the row at that position.
   */
  private item(data: Values, position: Position, row: Position): ServerError[] {
    if (isForPrograms(data['@type'])) return [];
    const where = whereIn(data, position.path, this.fields);
    const namesField = !!where?.isField && !where.guessed;
    const isOfRow = (key: string): boolean => !namesField && this.fields.has(row.path, key);
    const text = textIn(data, (key) => row === position || !isOfRow(key));
    const pairs = Object.entries(data);
    const isMap = pairs.some(([key, value]) => isOfRow(key) || (!where && isObject(value)));
    const isOnlyLists = !namesField && pairs.every(([, value]) => Array.isArray(value));
    if (!text && (isMap || isOnlyLists)) return this.map(pairs, row);
    return this.error(data, position, { text, where });
  }

  /** Reads an object under a key, which is one error, or else a map of paths. */
  private object(data: Values, position: Position): ServerError[] {
    const { path } = position;
    const pairs = Object.entries(data);
    const text = textIn(data, (key) => !this.fields.has(path, key));
    if (!text) return this.map(pairs, position);
    const where = whereIn(data, path, this.fields);
    const isForField = ([key, value]: Pair): boolean =>
      (position.key === 'errors' || !(holdsFact(key) || holdsInput(key))) &&
      (isProse(value) || this.fields.has(path, key));
    const isMap =
      !where?.isField &&
      this.fields.at(path)?.kind !== 'value' &&
      pairs.some((it) => it[1] !== text && isForField(it));
    return isMap ? this.map(pairs, position) : this.error(data, position, { text, where });
  }

  map(pairs: readonly Pair[], { path, depth }: Position): ServerError[] {
    const isList = this.fields.at(path)?.kind === 'list';
    return pairs.flatMap(([key, value]) => {
      const onlyGroups = namesNoField(key) || (isList && key === 'items');
      const inner =
        onlyGroups && !this.fields.has(path, key)
          ? { path, key }
          : { path: [...path, ...readPath(key)], key: '' };
      return this.read(value, { ...inner, depth: depth + 1 });
    });
  }

  error(data: Values, position: Position, heading: Heading): ServerError[] {
    const own = describedBy(data, position.path, heading);
    const inside = { ...position, path: own.path };
    const pairs = Object.entries(data).filter(([, value]) => isObject(value));
    const parts = pairs.flatMap((pair) => {
      if (holdsErrors(pair[0])) return this.group(pair, inside);
      return heading.where ? [] : this.aside(pair, inside);
    });
    const isSummary =
      !heading.text || parts.some((part) => this.fields.isAboutField(part, own.path));
    return isSummary && parts.length ? parts : [own, ...parts];
  }

  group([key, value]: Pair, { path, depth }: Position): ServerError[] {
    const { fields } = this;
    // class-validator files the messages of one property by rule.
    const content = key === 'constraints' ? Object.values(Object(value)) : value;
    const errors = this.read(content, { path, key, depth: depth + 1 });
    const isNews = (it: ServerError): boolean =>
      !!it.message && fields.isAboutField(it) && !fields.isEcho(it);
    return key === 'errors' ? errors : errors.filter((it) => !fields.isData(it) || isNews(it));
  }

  aside([key, value]: Pair, position: Position): ServerError[] {
    if (holdsInput(key) || !isObject(value)) return [];
    const { fields } = this;
    const isGroup = ([name, inner]: Pair): boolean =>
      holdsErrors(name) && isObject(inner) && !fields.has(position.path, name);
    const pairs = Object.entries(value);
    const rest = Array.isArray(value)
      ? value
      : Object.fromEntries(pairs.filter((it) => !isGroup(it)));
    const errors = this.map([[key, rest]], position);
    const isPlain = errors.some((it) => !it.isUnmarked && fields.isAboutField(it, position.path));
    return [
      ...pairs.filter(isGroup).flatMap((pair) => this.group(pair, position)),
      ...errors.filter((it) => isPlain && !fields.isData(it)),
    ];
  }
}
