import { Values } from 'ngx-model-forms/private';
import { Heading } from './error-object';
import { KnownFields } from './known-fields';
import { ServerError } from './server-error';
import { Path } from './server-paths';

/** How a part of a body was reached. */
export interface Position {
  readonly path: Path;
  readonly depth: number;
  /** The key that it, or the list that it is in, stands under. Empty where that is a field's. */
  readonly key: string;
}

export type Pair = readonly [key: string, value: unknown];

/** Reads the parts of one body. */
export interface PartReader {
  readonly fields: KnownFields;
  /** A part of any shape. */
  read(data: unknown, position: Position): ServerError[];
  /** Entries whose keys are paths. */
  map(pairs: readonly Pair[], position: Position): ServerError[];
  /** An object about one error, which may hold more. */
  error(data: Values, position: Position, heading: Heading): ServerError[];
  /** An entry whose key says that it holds errors. `details` may as well hold facts. */
  group(pair: Pair, position: Position): ServerError[];
  /** An entry beside a message, which is mostly data. It counts where it plainly holds errors. */
  aside(pair: Pair, position: Position): ServerError[];
}
