/** A fault that the user can mend. The command prints it as one line. */
export class Failure extends Error {
  constructor(
    /** The file, with a line or a pointer where there is one. */
    place: string,
    problem: string,
    readonly exitCode = 1,
  ) {
    super(`${place}: ${problem}`);
  }
}

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'There is no such file',
  ENOTDIR: 'A part of the path is a file',
  EEXIST: 'A part of the path is a file',
  EISDIR: 'It is a folder',
  EACCES: 'Permission is denied',
};

/** Why the system or the network refused. */
export function reasonOf(error: unknown): string {
  const { code, cause, message }: NodeJS.ErrnoException = Object(error);
  if (cause) return reasonOf(cause);
  return REASONS[code ?? ''] ?? (message || String(code));
}
