import { isObject, isPlain } from 'ngx-model-forms/private';
import { quote, SchemaError } from '../errors';

export function pointerBelow(pointer: string, key: string): string {
  return `${pointer}/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`;
}

/** A value in a document, and the way to it. Each has one `Place`, so places can be map keys. */
export class Place {
  private children?: Map<string, Place>;

  constructor(
    readonly node: unknown,
    /** The path from the document's folder. Empty for the document itself. */
    readonly file: string,
    readonly parent?: Place,
    readonly key = '',
  ) {}

  get pointer(): string {
    if (!this.parent) return `${this.file}#`;
    return pointerBelow(this.parent.pointer, this.key);
  }

  get keys(): string[] {
    return isPlain(this.node) ? Object.keys(this.node) : [];
  }

  get(key: string): unknown {
    const { node } = this;
    return isObject(node) && Object.hasOwn(node, key) ? node[key] : undefined;
  }

  has(key: string): boolean {
    return this.get(key) !== undefined;
  }

  text(key: string): string | undefined {
    const value = this.get(key);
    return typeof value === 'string' ? value : undefined;
  }

  at(key: string): Place {
    this.children ??= new Map();
    const child = this.children.get(key) ?? new Place(this.get(key), this.file, this, key);
    this.children.set(key, child);
    return child;
  }

  /** The items of the array under `key`, if there is one. */
  items(key: string): Place[] {
    const list = this.at(key);
    if (list.node == null) return [];
    if (!Array.isArray(list.node)) throw list.error(`${quote(list.node)} is not a list.`);
    return list.node.map((_, index) => list.at(String(index)));
  }

  /** The values of the object under `key`, if there is one. */
  entries(key: string): Place[] {
    const map = this.at(key);
    if (map.node != null && !isPlain(map.node)) {
      throw map.error(`${quote(map.node)} is not an object.`);
    }
    return map.keys.map((name) => map.at(name));
  }

  error(problem: string): SchemaError {
    return new SchemaError(this.pointer, problem);
  }
}

/** A warning, while it still knows its place. */
export interface Note {
  readonly place: Place;
  readonly message: string;
}
