import { tooManyReferencesError } from '../../errors';
import { isObject, isPlain, Values } from '../../values/shape';

// .NET writes an object once, with an `$id`, and then as `{ "$ref": id }`. A list that has an id is
// `{ "$id": id, "$values": […] }`.

/** References may repeat this many values, and `GROWTH` more for each value of the document. */
const ALLOWANCE = 100_000;
const GROWTH = 10;
/** Text counts as one more value for each so many characters. */
const CHARACTERS = 100;

const LIST_KEYS: readonly string[] = ['$id', '$type', '$values'];

interface Index {
  readonly byId: ReadonlyMap<string, readonly Values[]>;
  readonly referenced: ReadonlySet<string>;
  readonly size: number;
}

function asId(value: unknown): string | undefined {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
}

function weightOf(data: unknown): number {
  if (typeof data === 'string') return 1 + Math.floor(data.length / CHARACTERS);
  return isPlain(data) ? 1 + Object.keys(data).join('').length / CHARACTERS : 1;
}

/** The id that an object refers to, if that is all that it does. */
export function referenceIn(data: unknown): string | undefined {
  const isReference = isPlain(data) && '$ref' in data && Object.keys(data).length === 1;
  return isReference ? asId(data['$ref']) : undefined;
}

/** The items of `{ "$values": […] }`. Anything else stays as it is. */
export function withoutListWrapper(data: unknown): unknown {
  if (!isPlain(data) || !Array.isArray(data['$values'])) return data;
  return Object.keys(data).every((key) => LIST_KEYS.includes(key)) ? data['$values'] : data;
}

/** Without recursion, as it also goes through the parts that nobody reads, however deep. */
function indexOf(document: unknown): Index {
  const byId = new Map<string, Values[]>();
  const referenced = new Set<string>();
  const found = new Set([document]);
  let size = 0;
  for (const data of found) {
    if (!isPlain(data) && !Array.isArray(data)) continue;
    for (const part of Object.values(data)) {
      size += weightOf(part);
      if (isObject(part)) found.add(part);
    }
    if (!isPlain(data)) continue;
    const id = asId(data['$id']);
    // Two are enough to show that an id is not unique.
    if (id !== undefined) byId.set(id, [data, ...(byId.get(id) ?? []).slice(0, 1)]);
    const target = referenceIn(data);
    if (target !== undefined) referenced.add(target);
  }
  return { byId, referenced, size };
}

/** The ids of one document, and how much its references have repeated. */
export class References {
  private known?: Index;
  private depth = 0;
  private repeated = 0;

  constructor(
    private readonly document: unknown,
    private readonly place: () => string,
  ) {}

  /** False until a reference or an id has been looked up. */
  get areInUse(): boolean {
    return !!this.known;
  }

  private get index(): Index {
    return (this.known ??= indexOf(this.document));
  }

  objectsWithId(id: string): readonly Values[] {
    return this.index.byId.get(id) ?? [];
  }

  /** Whether an `$id` is there for references. Other servers use that key for a record's own id. */
  isLabel(value: unknown): boolean {
    const id = asId(value);
    return id !== undefined && (/^\d{1,9}$/.test(id) || this.index.referenced.has(id));
  }

  /** What data stands for, once it has been read without fault. */
  resolve(data: unknown): unknown {
    const id = referenceIn(data);
    return withoutListWrapper(id === undefined ? data : this.objectsWithId(id)[0]);
  }

  /** Reads what a reference leads to. */
  through<T>(read: () => T): T {
    this.depth++;
    const result = read();
    this.depth--;
    return result;
  }

  /** Notes that a value is being read, and throws when references have repeated too many. */
  count(data: unknown): void {
    if (!this.depth) return;
    this.repeated += weightOf(data);
    if (this.repeated > ALLOWANCE + GROWTH * this.index.size) {
      throw tooManyReferencesError(this.place());
    }
  }
}
