import { createReadStream, existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import { Request } from './arguments';
import { Failure, reasonOf } from './failure';
import { parseDocument } from './parsing';

const MAX_BYTES = 64 * 1024 * 1024;
const TIMEOUT = 60_000;

/** A document, and the files that its `$ref`s may lead to. */
export interface Source {
  readonly document: unknown;
  readonly fileName?: string;
  readonly readFile?: (path: string) => unknown;
  /** A JSON pointer, with the file that it is in as the user would name that. */
  readonly placeOf: (pointer: string) => string;
}

function tooLarge(name: string): Failure {
  return new Failure(name, 'It is larger than 64 MB. Split it into files.');
}

function unreadable(name: string, error: unknown): Failure {
  return error instanceof Failure
    ? error
    : new Failure(name, `It cannot be read. ${reasonOf(error)}.`);
}

async function bytesOf(
  open: () => Promise<AsyncIterable<Uint8Array>>,
  name: string,
): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    for await (const chunk of await open()) {
      size += chunk.length;
      if (size > MAX_BYTES) throw tooLarge(name);
      chunks.push(chunk);
    }
  } catch (error) {
    throw unreadable(name, error);
  }
  return Buffer.concat(chunks);
}

async function download(url: string): Promise<AsyncIterable<Uint8Array>> {
  const headers = { accept: 'application/json, application/yaml, */*;q=0.5' };
  const response = await fetch(url, { headers, signal: AbortSignal.timeout(TIMEOUT) });
  if (response.ok && response.body) return response.body;
  await response.body?.cancel();
  throw new Failure(url, `The server answered ${response.status}, with no document.`);
}

function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

/** A document may come from anyone, and must not pull other files of this machine into the code. */
function fileReader(folder: string, root: string): (path: string) => unknown {
  return (path) => {
    const name = join(folder, path);
    const outside = new Failure(
      name,
      `A $ref leads here, outside ${root}. Allow a wider folder with --root.`,
    );
    if (!isInside(root, name)) throw outside;
    if (!existsSync(name)) return undefined;
    try {
      if (!isInside(realpathSync(root), realpathSync(name))) throw outside;
      const stats = statSync(name);
      if (!stats.isFile()) throw new Failure(name, 'A $ref leads here, but it is not a file.');
      if (stats.size > MAX_BYTES) throw tooLarge(name);
      return parseDocument(readFileSync(name), name);
    } catch (error) {
      throw unreadable(name, error);
    }
  };
}

export async function sourceOf({ input, root }: Request): Promise<Source> {
  const isUrl = /^https?:\/\//i.test(input);
  const isFile = !isUrl && input !== '-';
  const name = input === '-' ? 'standard input' : input;
  const open = async (): Promise<AsyncIterable<Uint8Array>> => {
    if (isUrl) return download(input);
    return isFile ? createReadStream(input) : process.stdin;
  };
  const folder = isFile ? dirname(input) : root;
  return {
    document: parseDocument(await bytesOf(open, name), name),
    fileName: isFile ? basename(input) : undefined,
    readFile: folder === undefined ? undefined : fileReader(folder, root ?? folder),
    placeOf: (pointer) => {
      const at = pointer.indexOf('#');
      return (at ? join(folder ?? '', pointer.slice(0, at)) : name) + pointer.slice(at);
    },
  };
}
