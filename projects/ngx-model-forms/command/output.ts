import {
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { Failure, reasonOf } from './failure';

/** Git on Windows changes the ends of lines, which is no change to the code. */
export function isUpToDate(out: string, code: string): boolean {
  try {
    return (
      readFileSync(out, 'utf8')
        .replace(/^\ufeff/, '')
        .replaceAll('\r\n', '\n') === code
    );
  } catch {
    return false;
  }
}

export function isSameFile(a: string, b: string): boolean {
  return existsSync(a) && existsSync(b) && realpathSync(a) === realpathSync(b);
}

/** Writes beside the file and then renames, so that a failure leaves the old one whole. */
export function replace(out: string, code: string): void {
  const target = existsSync(out) ? realpathSync(out) : out;
  if (existsSync(target) && !statSync(target).isFile()) {
    throw new Failure(out, 'It is not a file. Give --out a name such as models.ts.');
  }
  const draft = `${target}.${process.pid}.tmp`;
  try {
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(draft, code);
    renameSync(draft, target);
  } catch (error) {
    if (existsSync(draft)) rmSync(draft);
    throw new Failure(out, `It cannot be written. ${reasonOf(error)}.`);
  }
}
