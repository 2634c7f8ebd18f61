import { Severity } from 'ngx-model-forms/private';
import { Path } from './server-paths';

/** One message from a server. It is empty where the server gave none that could be read. */
export interface ServerError {
  readonly path: Path;
  readonly message: string;
  readonly rule?: string;
  readonly severity?: Severity;
  /** The path is a guess, from the wording or from a key that could mean something else. */
  readonly guessed?: boolean;
  /** Nothing but its key marks the text as a message. It may as well be a value of the record. */
  readonly isUnmarked?: boolean;
}

export const UNREADABLE: ServerError = { path: [], message: '' };
