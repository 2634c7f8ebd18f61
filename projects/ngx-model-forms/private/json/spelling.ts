/** One way to write a name. */
export type Spelling = (name: string) => string;

/** Names, each with the way that a server wrote it. */
export type Spelled = Iterable<readonly [name: string, written: string]>;

/** A separator, or the start of a capitalised word. The `s` of `userIDs` starts none. */
const WORD_BREAK = /[_-]+|(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})(?!\p{Lu}s$)/u;

/** What is left of a name without its case, `_` and `-`. */
export function loosely(name: string): string {
  return name.replace(/[_-]/g, '').toLowerCase();
}

export function wordsOf(name: string): string[] {
  return name.split(WORD_BREAK);
}

export function snakeCase(name: string): string {
  return wordsOf(name).join('_').toLowerCase();
}

export function kebabCase(name: string): string {
  return keepingLead(name, (rest) => wordsOf(rest).join('-').toLowerCase());
}

export function pascalCase(name: string): string {
  return keepingLead(name, (rest) => wordsOf(rest).map(capitalised).join(''));
}

export function capitalised(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

/** The underscore of `_id` separates no words, and is part of the name. */
function keepingLead(name: string, spell: Spelling): string {
  const rest = name.replace(/^_+/, '');
  return name.slice(0, name.length - rest.length) + spell(rest);
}

/** Where the evidence fits several, the earlier one wins. */
const SPELLINGS: readonly Spelling[] = [
  (name) => name,
  (name) => pascalCase(snakeCase(name)).replace(/^./, (first) => first.toLowerCase()),
  snakeCase,
  pascalCase,
  kebabCase,
  (name) => snakeCase(name).toUpperCase(),
  loosely,
];

/** The spelling that explains most of the first evidence. Each later one settles a tie. */
export function likeliestSpelling(...evidence: Spelled[]): Spelling {
  let candidates = SPELLINGS;
  for (const spelled of evidence) {
    const pairs = [...spelled];
    const scores = candidates.map(
      (spell) => pairs.filter(([name, written]) => spell(name) === written).length,
    );
    const best = Math.max(...scores);
    candidates = candidates.filter((_, index) => scores[index] === best);
  }
  return candidates[0];
}
