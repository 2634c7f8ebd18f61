import { isObject } from 'ngx-model-forms/private';
import { Place } from './place';

/** For objects in objects, and for `$ref`s that lead to `$ref`s. */
export const MAX_DEPTH = 200;
const MAX_VALUES = 5_000_000;
const MAX_STEPS = 2_000_000;
/** What one class counts for. */
export const CLASS_STEPS = 40;
/** How many schemas may apply to one value. */
export const MAX_FACETS = 10_000;
/** So many characters of text count as one step. */
const CHARACTERS = 50;
/** What is copied into the code for each use of a schema. */
const COPIED = ['title', 'description', 'pattern', 'default', 'enum', 'const', 'required'];

function lengthOf(value: unknown): number {
  if (!isObject(value)) return String(value ?? '').length;
  return Object.entries(value).reduce((sum, [key, part]) => sum + key.length + lengthOf(part), 0);
}

/** Counts what one run has taken on, over all its files, and throws past a limit. */
export class Limits {
  private values = 0;
  private steps = 0;

  /**
   * Goes through a file, and gives the objects that have a name to be referred by. A value that
   * stands in several places, as under a YAML alias, counts for each.
   */
  survey(root: Place): Place[] {
    const named = new Map<unknown, Place>();
    const path: string[] = [];
    const here = (length?: number): Place =>
      path.slice(0, length).reduce((place, key) => place.at(key), root);
    const visit = (node: unknown): void => {
      if (++this.values > MAX_VALUES) {
        throw here(3).error('The document has more than 5,000,000 values. Split it.');
      }
      if (!isObject(node)) return;
      if (path.length >= MAX_DEPTH) {
        throw here(6).error(`It nests more than ${MAX_DEPTH} levels, or holds itself. Use a $ref.`);
      }
      const isNamed = typeof (node['$id'] ?? node['$anchor']) === 'string';
      if (isNamed && !named.has(node)) named.set(node, here());
      for (const key of Object.keys(node)) {
        path.push(key);
        visit(node[key]);
        path.pop();
      }
    };
    visit(root.node);
    return [...named.values()];
  }

  /** Counts one more use of a schema. */
  spendOn(schema: Place): void {
    const copied = COPIED.reduce((sum, keyword) => sum + lengthOf(schema.get(keyword)), 0);
    const parts = ['properties', 'oneOf', 'anyOf'].flatMap((it) =>
      Object.keys(schema.get(it) ?? {}),
    );
    this.spend(schema, 1 + parts.length + (copied + lengthOf(parts)) / CHARACTERS);
  }

  /** A small document can ask for much work, as when thousands of schemas include a large one. */
  spend(place: Place, steps = 1): void {
    this.steps += steps;
    if (this.steps > MAX_STEPS) {
      throw place.error(
        'Written out, the schemas would have more than 2,000,000 parts. Split the document.',
      );
    }
  }
}
