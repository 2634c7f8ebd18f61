import { Annotation } from '../annotations/annotation';
import { valueRule } from './active-rule';
import { RuleOptions } from './rule';

function everyFile(value: unknown, test: (file: Partial<File> | string) => boolean): boolean {
  return (Array.isArray(value) ? value : [value]).every((file) => file == null || test(file));
}

/** A file, a stored file's name or address, or each in a list, must end in one of these extensions, in any case. */
export function FileExtensions<M, K = string>(
  extensions: readonly string[],
  options?: RuleOptions<M>,
): Annotation<M, K> {
  const endings = extensions.map((it) => `.${it.trim().replace(/^\./, '').toLowerCase()}`);
  const hasEnding = (file: Partial<File> | string): boolean => {
    // The address of a stored file may go on with a query, as a signed one does, or a fragment.
    const names = typeof file === 'string' ? [file, file.split(/[?#]/)[0]] : [String(file.name)];
    return endings.some((ending) => names.some((name) => name.toLowerCase().endsWith(ending)));
  };
  return valueRule(
    FileExtensions,
    {
      key: 'fileExtensions',
      message: '{label} must be one of these types: {extensions}.',
      implies: 'file',
      test: (value) => everyFile(value, hasEnding),
      details: () => ({ extensions: endings }),
    },
    { ...options, extensions: endings },
  );
}

const UNITS = ['B', 'kB', 'MB', 'GB'];

/** Rounded down to a tenth. A limit that is written in steps of 1024 is counted in those. */
function sizeInWords(bytes: number): string {
  const base = bytes % 1024 === 0 ? 1024 : 1000;
  const power = [3, 2, 1].find((it) => bytes >= base ** it) ?? 0;
  const amount = Math.floor((bytes / base ** power) * 10) / 10;
  return `${amount} ${UNITS[power]}`;
}

/** A file, or each in a list, must have at most this many bytes. */
export function MaxFileSize<M, K = string>(
  bytes: number,
  options?: RuleOptions<M>,
): Annotation<M, K> {
  return valueRule(
    MaxFileSize,
    {
      key: 'maxFileSize',
      message: '{label} must be no larger than {size}.',
      implies: 'file',
      // A file name stands for a file that is already stored.
      test: (value) =>
        everyFile(value, (file) => typeof file === 'string' || Number(file.size) <= bytes),
      details: () => ({ max: bytes }),
    },
    { ...options, max: bytes, size: sizeInWords(bytes) },
  );
}
