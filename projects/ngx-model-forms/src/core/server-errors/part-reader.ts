import { Values } from 'ngx-model-forms/private';
import { Heading } from './error-object';
import { KnownFields } from './known-fields';
import { ServerError } from './server-error';
import { Path } from './server-paths';

/** Where in a body a part stands. */
export interface Position {
  readonly path: Path;
  readonly depth: number;
  /** The key of the part, or of the list that it is in. Empty where that key names a field. */
  readonly key: string;
}

export type Pair = readonly [key: string, value: unknown];

/** Reads the parts of one body. */
export interface PartReader {
  readonly fields: KnownFields;
  /** Reads a part of any shape. */
  read(data: unknown, position: Position): ServerError[];
  /** Reads pairs whose keys are paths. */
  map(pairs: readonly Pair[], position: Position): ServerError[];
  /** Reads an object about one error, which may hold more errors. */
  error(data: Values, position: Position, heading: Heading): ServerError[];
  /**
   * Reads a pair whose key says that it holds errors. A key such as `details` may hold plain data
   * as well.
   */
  group(pair: Pair, position: Position): ServerError[];
  /**
   * Reads a pair beside a message. Such a pair is mostly data, and counts only where it plainly
   * holds errors.
   */
  aside(pair: Pair, position: Position): ServerError[];
}
