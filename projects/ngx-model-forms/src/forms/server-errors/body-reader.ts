import { isObject, MAX_DEPTH, Values } from 'ngx-model-forms/private';
import { describedBy, Heading, isText, textIn, whereIn } from './error-object';
import { KnownFields } from './known-fields';
import { parsedJson } from './response-body';
import { ServerError, UNREADABLE } from './server-error';
import { leadingPath, Path, readPath, splitJoined } from './server-paths';
import {
  holdsErrors,
  holdsFact,
  holdsInput,
  holdsName,
  isProse,
  isWord,
  leavesPlaceOpen,
  namesNoField,
} from './vocabulary';

/** How many texts, lists and objects of a body are read. */
const MAX_PARTS = 100_000;

/** How a part of a body was reached. */
interface Position {
  readonly path: Path;
  readonly depth: number;
  /** The key that it, or the list that it is in, stands under. Empty where that is a field's. */
  readonly key: string;
}

type Entry = readonly [key: string, value: unknown];

/** The same message may stand in a summary and again with its field. */
function withoutRepeats(errors: readonly ServerError[]): ServerError[] {
  const stated = new Set(errors.filter((it) => !it.guessed).map(({ message }) => message));
  const news = errors.filter(({ guessed, message }) => !guessed || !stated.has(message));
  return [...new Map(news.map((it) => [`${it.path.join('.')} ${it.message}`, it])).values()];
}

/** A first word alone is too weak a hint here: "Email or password is wrong" is about both. */
function readHeadline(text: string): ServerError[] {
  return splitJoined(text).map((message) => {
    const path = leadingPath(message);
    return path.length > 1 ? { path, message, guessed: true } : { path: [], message };
  });
}

/**
 * Finds the messages of a body and the path that leads to each. It knows four shapes, which nest
 * freely: a list, a map whose keys are paths, an object about one error, and one about the response.
 */
export class BodyReader {
  private parts = 0;

  constructor(private readonly fields: KnownFields) {}

  /** There is at least one error, so that a refusal always shows. */
  body(data: unknown): ServerError[] {
    const errors = withoutRepeats(this.read(data, { path: [], depth: 0, key: 'error' }));
    return errors.length && this.parts <= MAX_PARTS ? errors : [...errors, UNREADABLE];
  }

  private read(data: unknown, position: Position): ServerError[] {
    const { path, depth, key } = position;
    if (++this.parts > MAX_PARTS || !data) return [];
    if (depth > MAX_DEPTH) return [UNREADABLE];
    if (typeof data === 'string') return this.text(data, position);
    if (Array.isArray(data)) return this.list(data, position);
    if (!isObject(data)) {
      return this.fields.canPlace(position) ? [{ path, message: '', isUnmarked: true }] : [];
    }
    // `error` holds a response of its own, where `errors` holds a map.
    const isResponse = !path.length && leavesPlaceOpen(key) && !key.endsWith('s');
    return isResponse ? this.response(data, position) : this.object(data, position);
  }

  private text(message: string, { path, key }: Position): ServerError[] {
    if (!isText(message)) return [];
    return path.length || !leavesPlaceOpen(key)
      ? [{ path, message, isUnmarked: !holdsErrors(key) }]
      : [{ path: leadingPath(message), message, guessed: true }];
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
      // Texts in a list can be a value only of a field that is a list.
      return kind === 'list' ? errors : errors.map((error) => ({ ...error, isUnmarked: false }));
    });
  }

  /** An object in a list: an error, or the errors of the row at that position. */
  private item(data: Values, position: Position, row: Position): ServerError[] {
    const where = whereIn(data, position.path, this.fields);
    const isPlaced = !!where?.isField && !where.guessed;
    const isOfRow = (key: string): boolean => !isPlaced && this.fields.has(row.path, key);
    const text = textIn(data, (key) => row === position || !isOfRow(key));
    const entries = Object.entries(data);
    const isMap = entries.some(([key, value]) => isOfRow(key) || (!where && isObject(value)));
    if (!text && (isMap || !entries.length)) return this.map(entries, row);
    return this.error(data, position, { text, where });
  }

  /** An object under a key: an error, or a map. */
  private object(data: Values, position: Position): ServerError[] {
    const { path } = position;
    const entries = Object.entries(data);
    const text = textIn(data, (key) => !this.fields.has(path, key));
    if (!text) return this.map(entries, position);
    const where = whereIn(data, path, this.fields);
    const isForField = ([key, value]: Entry): boolean =>
      !holdsFact(key) && !holdsInput(key) && (isProse(value) || this.fields.has(path, key));
    const isMap =
      !where?.isField &&
      this.fields.at(path)?.kind !== 'value' &&
      entries.some((it) => it[1] !== text && isForField(it));
    return isMap ? this.map(entries, position) : this.error(data, position, { text, where });
  }

  /** An object whose keys are paths. */
  private map(entries: readonly Entry[], { path, depth }: Position): ServerError[] {
    const isList = this.fields.at(path)?.kind === 'list';
    return entries.flatMap(([key, value]) => {
      const onlyGroups = namesNoField(key) || (isList && key === 'items');
      const inner =
        onlyGroups && !this.fields.has(path, key)
          ? { path, key }
          : { path: [...path, ...readPath(key)], key: '' };
      return this.read(value, { ...inner, depth: depth + 1 });
    });
  }

  /** An object about one error, which may hold more. */
  private error(data: Values, position: Position, heading: Heading): ServerError[] {
    const own = describedBy(data, position.path, heading);
    const inside = { ...position, path: own.path };
    const entries = Object.entries(data).filter(([, value]) => isObject(value));
    const parts = entries.flatMap((entry) => {
      if (holdsErrors(entry[0])) return this.group(entry, inside);
      return heading.where ? [] : this.aside(entry, inside);
    });
    const isSummary = !heading.text || parts.some((part) => this.fields.canPlace(part, own.path));
    return isSummary && parts.length ? parts : [own, ...parts];
  }

  /** What a key holds that says that it holds errors. `details` may as well hold facts. */
  private group([key, value]: Entry, { path, depth }: Position): ServerError[] {
    const { fields } = this;
    // class-validator files the messages of one property by rule.
    const content = key === 'constraints' ? Object.values(Object(value)) : value;
    const errors = this.read(content, { path, key, depth: depth + 1 });
    const isNews = (it: ServerError): boolean =>
      !!it.message && fields.canPlace(it) && !fields.isEcho(it);
    return key === 'errors' ? errors : errors.filter((it) => !fields.isData(it) || isNews(it));
  }

  /** What stands beside a message is mostly data. It counts where it plainly holds errors. */
  private aside([key, value]: Entry, position: Position): ServerError[] {
    if (holdsInput(key) || !isObject(value)) return [];
    const errors = this.map([[key, value]], position);
    if (errors.some((it) => !it.isUnmarked && this.fields.canPlace(it, position.path))) {
      return errors.filter((it) => !this.fields.isData(it));
    }
    const groups = Object.entries(value).filter((it) => holdsErrors(it[0]) && isObject(it[1]));
    return groups.flatMap((entry) => this.group(entry, position));
  }

  /** The top of a body, where `title`, `message` and `status` are about the response. */
  private response(data: Values, position: Position): ServerError[] {
    const { fields } = this;
    const entries = Object.entries(data).filter(([, value]) => value != null);
    if (this.isOnlyFields(entries)) return this.map(entries, position);
    const text = textIn(data, () => true);
    // A Zod error's message is the JSON of its issues.
    const embedded = text && parsedJson(text);
    if (isObject(embedded)) return this.read(embedded, { ...position, depth: position.depth + 1 });
    // The `path` of a response is its URL.
    const isUrl = typeof data['path'] === 'string' && data['path'].startsWith('/');
    const where = text && whereIn(isUrl ? { ...data, path: null } : data, [], fields);
    if (where && !where.guessed && fields.canPlace(where)) {
      return this.error(data, position, { text, where });
    }

    const isBare = entries.length > 1 && entries.every(([, value]) => isObject(value));
    const isGroup = ([key]: Entry): boolean =>
      holdsErrors(key) && (key === 'errors' || !isBare || !fields.has([], key));
    const grouped = entries
      .filter((entry) => isGroup(entry) && isObject(entry[1]))
      .flatMap((entry) => this.group(entry, position));
    if (entries.length === 1 && !text && fields.has([], 'message') && 'message' in data) {
      // It may be a list of messages about any field, or a map whose one field is `message`.
      return grouped.map((it) =>
        fields.canPlace(it) ? it : { ...it, path: ['message'], guessed: true },
      );
    }
    const rest = entries.filter((entry) => !isGroup(entry) && entry[1] !== text);
    if (!text) {
      const others = rest.flatMap((entry) => this.withoutHeadline(entry, position, grouped));
      return [...grouped, ...others];
    }
    const errors = [...grouped, ...rest.flatMap((entry) => this.besideHeadline(entry, position))];
    const isDetailed = errors.some((it) => !it.isUnmarked || (!it.guessed && fields.canPlace(it)));
    return isDetailed ? errors : [...readHeadline(text), ...errors];
  }

  /** Whether every key is a field's, though one may be `title`, and every value could be its error. */
  private isOnlyFields(entries: readonly Entry[]): boolean {
    const isForField = ([key, value]: Entry): boolean =>
      key !== 'errors' &&
      this.fields.has([], key) &&
      (isObject(value) || isProse(value) || (isWord(value) && !holdsFact(key) && !holdsName(key)));
    return entries.every(isForField) && !entries.every(([key]) => holdsFact(key));
  }

  private besideHeadline(entry: Entry, position: Position): ServerError[] {
    const [key, value] = entry;
    if (!this.fields.has([], key)) return holdsFact(key) ? [] : this.aside(entry, position);
    if (holdsFact(key) && !isObject(value)) return [];
    return this.map([entry], position)
      .filter((it) => (isWord(it.message) ? !this.fields.isEcho(it) : !this.fields.isData(it)))
      .map((it) => ({ ...it, guessed: it.guessed || it.isUnmarked }));
  }

  /** With no headline, the body is a map of paths, but for any facts and data beside its groups. */
  private withoutHeadline(
    entry: Entry,
    position: Position,
    grouped: readonly ServerError[],
  ): ServerError[] {
    const [key, value] = entry;
    const isField = this.fields.has([], key);
    if (!isField && (holdsInput(key) || (holdsFact(key) && !Array.isArray(value)))) return [];
    const errors = this.map([entry], position);
    if (!isField && grouped.length) return errors.filter((it) => !it.isUnmarked);
    const isTrusted = Array.isArray(value) || (isField && !holdsFact(key) && !grouped.length);
    return errors.filter((it) => (isTrusted ? !this.fields.isEcho(it) : !this.fields.isData(it)));
  }
}
