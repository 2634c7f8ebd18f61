/** One step through a pattern: an escape, a character class or a character. */
const TOKEN = /\\[^]|\[(?:\\[^]|[^\\\]])*\]?|[^]/gu;

/** Other dialects' escapes that JavaScript has in another spelling. */
const TRANSLATED: Readonly<Record<string, string>> = { '\\A': '^', '\\Z': '$', '\\z': '$' };

/** What JavaScript would take for something else, or takes only in its newest versions. */
const FOREIGN = /\[:\^?[a-z]+:\]|&&\[|\(\?[a-z-]+:/;

/** A group that is being read, and which of its parts match empty text. */
interface Group {
  readonly opening: string;
  /** Whether an alternative before this one does. */
  readonly earlier: boolean;
  readonly terms: boolean[];
}

function tokensOf(pattern: string): string[] {
  return pattern.match(TOKEN) ?? [];
}

export function compiles(source: string, flags: string): boolean {
  try {
    return !!new RegExp(source, flags);
  } catch {
    return false;
  }
}

/** The `u` flag refuses what other dialects allow, such as `\-` and `[\w-.]`. They mean the same. */
function strictly(token: string, index: number, tokens: readonly string[]): string {
  if (Object.hasOwn(TRANSLATED, token)) return TRANSLATED[token];
  if (token.length > 1 && token.startsWith('[')) {
    return token
      .replace(/\\[^]/gu, (escape) =>
        /^\\[^\w$^\\.*+?()[\]{}|/-]|^\\_/u.test(escape) ? escape.slice(1) : escape,
      )
      .replace(/(\\[dws])-|-(?=\\[dws])|\\[^]/giu, (all, set = '') =>
        set || all === '-' ? `${set}\\-` : all,
      );
  }
  if (/^\\([^\w$^\\.*+?()[\]{}|/]|_)/u.test(token)) return token.slice(1);
  if (token !== ']' && token !== '{' && token !== '}') return token;
  return isPartOfSyntax(index, tokens) ? token : `\\${token}`;
}

/** Whether a bracket belongs to a quantifier such as `{2,3}`, or to `\p{L}` or `\u{61}`. */
function isPartOfSyntax(index: number, tokens: readonly string[]): boolean {
  if (tokens[index] === ']') return false;
  const from = Math.max(0, index - 64);
  const near = tokens.slice(from, index + 64);
  const open = near.lastIndexOf('{', index - from);
  const close = near.indexOf('}', open);
  if (open < 0 || close < index - from) return false;
  return (
    /^\\[pPu]$/.test(near[open - 1]) || /^\d+(,\d*)?$/.test(near.slice(open + 1, close).join(''))
  );
}

/** Which ends a pattern is tied to, in all of its alternatives. */
export function anchorsOf(pattern: string): { start: boolean; end: boolean } {
  const alternatives: string[][] = [[]];
  let depth = 0;
  for (const token of tokensOf(pattern)) {
    if (token === '(') depth++;
    if (token === ')') depth--;
    if (token === '|' && !depth) alternatives.push([]);
    else alternatives.at(-1)?.push(token);
  }
  return {
    start: alternatives.every((tokens) => tokens[0] === '^'),
    end: alternatives.every((tokens) => tokens.at(-1) === '$'),
  };
}

/** Like `TOKEN`, but with each quantifier, group opening and named escape whole. */
const TERM =
  /\(\?(?:<?[=!]|:|<[^>]*>)|(?:[*+?]|\{\d+(?:,\d*)?\})\??|\\[pPu]\{[^}]*\}|\\k<[^>]*>|\\u[\da-fA-F]{4}|\\x..|\\[^]|\[(?:\\[^]|[^\\\]])*\]|[^]/gu;

/** Whether a pattern matches empty text. It is not run, as one can be written to take hours on that. */
export function matchesEmpty({ source }: RegExp): boolean {
  const open = (opening: string): Group => ({ opening, earlier: false, terms: [] });
  const matches = ({ earlier, terms }: Group): boolean => earlier || terms.every(Boolean);
  const outer: Group[] = [];
  let group = open('');
  for (const term of source.match(TERM) ?? []) {
    if (term.startsWith('(')) {
      outer.push(group);
      group = open(term);
    } else if (term === ')') {
      const isNegated = group.opening.endsWith('!');
      const verdict = matches(group) !== isNegated;
      group = outer.pop() ?? group;
      group.terms.push(verdict);
    } else if (term === '|') {
      group = { ...group, earlier: matches(group), terms: [] };
    } else if (/^[*+?{]/.test(term)) {
      if (/^([*?]|\{0+\D)/.test(term)) group.terms.splice(-1, 1, true);
    } else {
      group.terms.push(/^([$^]|\\[B1-9k])/.test(term));
    }
  }
  return matches(group);
}

/**
 * A schema's pattern as `@Pattern` needs it, which matches the whole text. Undefined for one that
 * JavaScript cannot run.
 */
export function regExpFor(pattern: string, mustMatchWhole: boolean): RegExp | undefined {
  const [prefix = '', modes = ''] = /^\(\?([is]+)\)/.exec(pattern) ?? [];
  const named = pattern
    .slice(prefix.length)
    .replaceAll('(?P<', '(?<')
    .replace(/\(\?P=(\w+)\)/g, '\\k<$1>');
  if (FOREIGN.test(named) || /\{,\d+\}/.test(named)) return undefined;
  const source = tokensOf(named).map(strictly).join('');
  const flags = `${[...new Set(modes)].join('')}u`;
  if (!compiles(source, flags)) return undefined;
  const { start, end } = anchorsOf(source);
  if (mustMatchWhole || (start && end)) return new RegExp(source, flags);
  return new RegExp(`${start ? '' : '[^]*?'}(?:${source})${end ? '' : '[^]*'}`, flags);
}

/** Whether a pattern is sure to be quick on a text: it repeats no group, and has few ways to match. */
export function isQuickOn({ source }: RegExp, text: string): boolean {
  const terms = source.match(TERM) ?? [];
  const repeats = (term: string): boolean => /^([*+]|\{\d+,)/.test(term);
  const isGroupRepeated = (term: string, index: number): boolean =>
    /^[*+{]/.test(term) && terms[index - 1] === ')';
  const forks = terms.filter((term) => term === '|' || term.startsWith('?')).length;
  const ways = (text.length + 1) ** terms.filter(repeats).length * 2 ** forks;
  return !terms.some(isGroupRepeated) && ways <= 1e6;
}
