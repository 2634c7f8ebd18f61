import { MAX_DEPTH, parseDecimal } from 'ngx-model-forms/private';

// `JSON.parse` says where text is broken in some browsers only, and silently rounds a long number
// and drops the first of two values under one key. So the text is checked here first.

/** Why JSON text cannot be taken as it is written. */
export interface JsonFault {
  readonly reason: 'syntax' | 'number' | 'key' | 'depth';
  /** The index of the character where the fault starts. */
  readonly offset: number;
  /** The number or the key. */
  readonly text?: string;
}

/** Leaves room for the model around the value, within the depth that every walk allows. */
export const MAX_JSON_DEPTH = MAX_DEPTH / 2;

const SPACE = /[ \t\r\n]*/y;
const WORD = /true|false|null/y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
// eslint-disable-next-line no-control-regex -- JSON has no raw control character in a string
const STRING_PART = /[^"\\\x00-\x1f]+|\\["\\/bfnrt]|\\u[\da-fA-F]{4}/y;
/** `fromJson` reads neither of these. */
const UNSAFE_KEYS = ['__proto__', 'constructor'];

class JsonChecker {
  private offset = 0;

  constructor(private readonly text: string) {}

  check(): JsonFault | undefined {
    const fault = this.value(0);
    this.take(SPACE);
    return fault ?? (this.offset < this.text.length ? this.broken() : undefined);
  }

  private broken(): JsonFault {
    return { reason: 'syntax', offset: this.offset };
  }

  private take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.offset;
    const taken = pattern.exec(this.text)?.[0];
    this.offset += taken?.length ?? 0;
    return taken;
  }

  private takes(mark: string): boolean {
    this.take(SPACE);
    const isThere = this.text[this.offset] === mark;
    if (isThere) this.offset++;
    return isThere;
  }

  private value(depth: number): JsonFault | undefined {
    if (this.takes('"')) return this.restOfString();
    const { offset } = this;
    if (depth > MAX_JSON_DEPTH) return { reason: 'depth', offset };
    if (this.takes('[')) return this.parts(']', () => this.value(depth + 1));
    if (this.takes('{')) {
      const keys = new Set(UNSAFE_KEYS);
      return this.parts('}', () => this.key(keys) ?? this.value(depth + 1));
    }
    const text = this.take(NUMBER);
    if (!text) return this.take(WORD) ? undefined : this.broken();
    return parseDecimal(text) === undefined ? { reason: 'number', offset, text } : undefined;
  }

  private restOfString(): JsonFault | undefined {
    while (this.take(STRING_PART));
    if (this.text[this.offset] !== '"') return this.broken();
    this.offset++;
    return undefined;
  }

  private parts(end: string, part: () => JsonFault | undefined): JsonFault | undefined {
    if (this.takes(end)) return undefined;
    do {
      const fault = part();
      if (fault) return fault;
    } while (this.takes(','));
    return this.takes(end) ? undefined : this.broken();
  }

  private key(taken: Set<string>): JsonFault | undefined {
    if (!this.takes('"')) return this.broken();
    const offset = this.offset - 1;
    const fault = this.restOfString();
    if (fault) return fault;
    const text = this.text.slice(offset, this.offset);
    const key: string = JSON.parse(text);
    if (taken.has(key)) return { reason: 'key', offset, text };
    taken.add(key);
    return this.takes(':') ? undefined : this.broken();
  }
}

/** The first fault of some text. Undefined where `JSON.parse` gives just what is written. */
export function faultInJson(text: string): JsonFault | undefined {
  return new JsonChecker(text).check();
}
