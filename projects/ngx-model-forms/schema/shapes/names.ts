import { capitalised, wordsOf } from 'ngx-model-forms/private';

/** Globals that a compiler's own output calls, and the one type that generated code imports. */
const UNUSABLE_TYPE_NAMES = [
  ...['Object', 'Function', 'Array', 'String', 'Number', 'Boolean', 'Symbol', 'Reflect'],
  ...['RegExp', 'TypeError', 'WeakMap', 'WeakSet', 'Infinity', 'NaN', 'Single'],
];

/** What every object has, and what would change how one is written. */
const UNUSABLE_PROPERTY_NAMES = [
  ...['constructor', 'hasOwnProperty', 'isPrototypeOf', 'propertyIsEnumerable'],
  ...['toString', 'toLocaleString', 'valueOf', 'toJSON'],
];

const MAX_LENGTH = 120;

/** All but letters, marks and digits, and those of them that not every compiler takes in a name. */
const SEPARATORS = /(?:[^\p{L}\p{Mn}\p{Mc}\p{Nd}]|\P{ID_Continue}|[\u{10000}-\u{10ffff}])+/u;

function wordsIn(text: string): string[] {
  return text.slice(0, MAX_LENGTH).split(SEPARATORS).flatMap(wordsOf).filter(Boolean);
}

function isShouted(text: string): boolean {
  return !/\p{Ll}/u.test(text);
}

function startingWithLetter(name: string, prefix: string): string {
  return /^\p{ID_Start}/u.test(name) ? name : prefix + name;
}

export function pascalName(text: string): string {
  return wordsIn(text).map(capitalised).join('');
}

/** `IN_REVIEW` is `InReview`. A short word alone, such as `EUR`, is taken for an abbreviation. */
export function memberName(text: string): string {
  const isAbbreviation = /^\p{Lu}{1,3}$/u.test(text);
  const words = isShouted(text) && !isAbbreviation ? text.toLowerCase() : text;
  return startingWithLetter(pascalName(words), 'Value');
}

export function propertyName(key: string): string {
  const [first = '', ...rest] = wordsIn(isShouted(key) ? key.toLowerCase() : key);
  const name = startingWithLetter(first.toLowerCase() + rest.map(capitalised).join(''), 'value');
  return UNUSABLE_PROPERTY_NAMES.includes(name) ? `${name}Value` : name;
}

export function typeName(text: string): string {
  const name = startingWithLetter(pascalName(text), 'Model');
  return UNUSABLE_TYPE_NAMES.includes(name) ? `${name}Model` : name;
}

/** Hands out each name once. */
export class Names {
  private readonly taken: Set<string>;
  /** By each name that has a number to make it unique, the name that was wanted. */
  private readonly wanted = new Map<string, string>();
  private readonly numbers = new Map<string, number>();

  constructor(taken: Iterable<string> = []) {
    this.taken = new Set(taken);
  }

  has(name: string): boolean {
    return this.taken.has(name);
  }

  claim(wanted: string): string {
    let name = wanted;
    while (this.taken.has(name)) {
      const number = (this.numbers.get(wanted) ?? 1) + 1;
      this.numbers.set(wanted, number);
      name = wanted + number;
    }
    this.taken.add(name);
    if (name !== wanted) this.wanted.set(name, wanted);
    return name;
  }

  /** A name without the number that made it unique. */
  unnumbered(name: string): string {
    return this.wanted.get(name) ?? name;
  }

  /** How code names a global, which one of these names may hide. */
  global(name: string): string {
    return this.has(name) ? `globalThis.${name}` : name;
  }
}
