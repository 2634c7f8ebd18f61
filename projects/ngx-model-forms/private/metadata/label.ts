import { isObject } from '../values/shape';

/** An acronym with any plural s, a word with or without its capital, a lone capital, or a number. */
const WORD = /\p{Lu}{2,}s?(?!\p{Ll})|\p{Lu}?[^\p{Lu}\d\s_$-]+|\p{Lu}|\d+/gu;

/** False for an acronym or a single letter, which keep their capitals. */
function isOrdinaryWord(word: string): boolean {
  return /^.\p{Ll}/u.test(word);
}

/** `firstName` → "First name", `homeURL` → "Home URL", `address1` → "Address 1". */
export function sentenceCase(name: string): string {
  const words = name.match(WORD) ?? [name];
  return words
    .map((word, index) => (index > 0 && isOrdinaryWord(word) ? word.toLowerCase() : word))
    .join(' ')
    .replace(/^./u, (first) => first.toUpperCase());
}

/** What to call a value that comes with no label. */
export function nameOf(value: unknown): string {
  if (!isObject(value)) return String(value ?? '');
  return String(value['label'] ?? value['name'] ?? value['title'] ?? value);
}
