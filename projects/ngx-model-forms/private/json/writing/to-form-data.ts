import { badOptionError } from '../../errors';
import { decimalText } from '../../values/numbers';
import { isPlain } from '../../values/shape';
import { isFile } from '../members';
import { ToJsonOptions, writeModel } from './to-json';

/** What `toFormData` takes. */
export interface ToFormDataOptions extends Omit<ToJsonOptions, 'mergePatch'> {
  /**
   * How parts are named. `dots`, the default, gives `items[0].name`, `limits[key]` for a
   * dictionary, and `tags` for each tag. `brackets` gives `items[0][name]`, `limits[key]` and
   * `tags[]`. `django` gives `items[0]name`, `limits.key` and `tags`.
   */
  readonly paths?: 'dots' | 'brackets' | 'django';
  /** Writes booleans as `1` and `0`, as PHP needs. */
  readonly booleansAsDigits?: boolean;
}

type Naming = (path: string, key: string) => string;

interface PathStyle {
  readonly property: Naming;
  /** For a key of a dictionary. */
  readonly entry: Naming;
  /** For each item of a list of single values or files. */
  readonly item: (path: string) => string;
}

const dotted: Naming = (path, key) => `${path}.${key}`;
const bracketed: Naming = (path, key) => `${path}[${key}]`;
const dottedUnlessInRow: Naming = (path, key) =>
  path.endsWith(']') ? path + key : dotted(path, key);

const PATH_STYLES: Readonly<Record<string, PathStyle>> = {
  dots: { property: dotted, entry: bracketed, item: (path) => path },
  brackets: { property: bracketed, entry: bracketed, item: (path) => `${path}[]` },
  django: { property: dottedUnlessInRow, entry: dottedUnlessInRow, item: (path) => path },
};

function isCompound(data: unknown): boolean {
  return isPlain(data) || Array.isArray(data);
}

function partOf(data: unknown, { booleansAsDigits }: ToFormDataOptions): Blob | string {
  if (isFile(data)) return data;
  if (booleansAsDigits && typeof data === 'boolean') return data ? '1' : '0';
  return typeof data === 'number' ? decimalText(data) : String(data ?? '');
}

/** Turns a model into a multipart body: a part for each file, and for each value that `toJson` gives. */
export function toFormData(model: object, options: ToFormDataOptions = {}): FormData {
  const { paths = 'dots' } = options;
  if (!Object.hasOwn(PATH_STYLES, paths)) {
    throw badOptionError('paths', paths, Object.keys(PATH_STYLES));
  }
  const style = PATH_STYLES[paths];
  const body = new FormData();
  const dictionaries = new Set<unknown>();

  const append = (path: string, data: unknown): void => {
    if (isPlain(data)) {
      const nameOf = dictionaries.has(data) ? style.entry : style.property;
      for (const [key, value] of Object.entries(data)) append(nameOf(path, key), value);
    } else if (Array.isArray(data)) {
      const isIndexed = data.some(isCompound);
      data.forEach((item, index) =>
        append(isIndexed ? `${path}[${index}]` : style.item(path), item),
      );
    } else {
      body.append(path, partOf(data, options));
    }
  };

  const data = writeModel(model, options, {
    caller: 'toFormData()',
    dateArrays: 'iso',
    dictionaries,
    file: ({ value }) => value,
  });
  for (const [key, value] of Object.entries(data)) append(key, value);
  return body;
}
