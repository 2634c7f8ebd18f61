import { Property } from 'ngx-model-forms/private';
import { PathMatcher } from './path-matching';
import { ServerError } from './server-error';
import { Path, readPath } from './server-paths';
import { isProse } from './vocabulary';

/**
 * The form's fields, for a reader of error bodies. Whether a key names a field decides what an
 * ambiguous body means.
 */
export class KnownFields {
  constructor(private readonly matcher: PathMatcher) {}

  /** The field that a whole path leads to. The empty path leads to the form. */
  at(path: Path): { readonly kind: Property['kind']; readonly value: unknown } | undefined {
    const match = this.matcher.match(path);
    return match?.isWhole ? match.node : undefined;
  }

  /** Whether a key names a field of the object at `base`. */
  has(base: Path, key: string): boolean {
    const path = readPath(key);
    return path.length > 0 && !!this.at([...base, ...path]);
  }

  /** Whether an error is about a field below `base`. */
  isAboutField({ path }: Pick<ServerError, 'path'>, base: Path = []): boolean {
    return path.length > base.length && !!this.at(path);
  }

  /** Whether an error's text is only its field's own value, which the server has sent back. */
  isEcho({ path, message, isUnmarked }: ServerError): boolean {
    return !!isUnmarked && [this.at(path)?.value].flat().includes(message);
  }

  /** Whether an error's text is a code or a value, and no message. */
  isData(error: ServerError): boolean {
    return !!error.isUnmarked && (!isProse(error.message) || this.isEcho(error));
  }
}
