/** `firstName` → "First name", `homeURL` → "Home URL", `address1` → "Address 1". */
export function sentenceCase(name: string): string {
  const words = name.match(/\p{Lu}{2,}s?(?!\p{Ll})|\p{Lu}?[^\p{Lu}\d\s_$-]+|\p{Lu}|\d+/gu) ?? [
    name,
  ];
  return words
    .map((word, index) => (index && /^.\p{Ll}/u.test(word) ? word.toLowerCase() : word))
    .join(' ')
    .replace(/^./u, (first) => first.toUpperCase());
}

/** What to call a value that comes with no label. */
export function nameOf(value: unknown): string {
  const { label, name, title } = Object(typeof value === 'object' ? value : null);
  return String(label ?? name ?? title ?? value ?? '');
}
