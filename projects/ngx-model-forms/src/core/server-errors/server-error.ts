import { Severity } from 'ngx-model-forms/private';
import { Path } from './server-paths';

/** One error from a server. `message` is empty where the server gave none that could be read. */
export interface ServerError {
  readonly path: Path;
  readonly message: string;
  readonly rule?: string;
  readonly severity?: Severity;
  /** Whether the path is a guess, from the wording or from a key that could mean something else. */
  readonly guessed?: boolean;
  /**
   * Whether only its key suggests that the text is a message. It may as well be a value of the
   * record.
   */
  readonly isUnmarked?: boolean;
}

export const UNREADABLE: ServerError = { path: [], message: '' };
