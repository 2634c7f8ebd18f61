// A description may be CommonMark with HTML in it, and a form shows its help as text. Every pattern
// here is bounded or stops at the next opening mark, so that any text takes linear time.

/** Only these are markup. `<id>` and `List<Order>` are text. */
const BLOCK_TAGS =
  'p|br|div|hr|h[1-6]|ul|ol|dl|dt|dd|table|thead|tbody|tr|pre|blockquote|details|summary';
const INLINE_TAGS = 'a|b|i|u|s|em|strong|code|tt|kbd|span|small|sub|sup|img|font|para|remarks';
const ATTRIBUTES = String.raw`(?:\s+[\w:-]+(?:\s*=\s*(?:"[^"<]*"|'[^'<]*'|[^\s"'<>]+))?){0,20}\s*\/?`;

const ENTITIES: Readonly<Record<string, string>> = {
  ...{ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ', ndash: '–', mdash: '—' },
  ...{ hellip: '…', lsquo: '‘', rsquo: '’', ldquo: '“', rdquo: '”', copy: '©', reg: '®' },
  ...{ trade: '™', euro: '€', pound: '£', deg: '°', times: '×', le: '≤', ge: '≥', rarr: '→' },
};

/** Code, an address and an escaped mark, in which no other mark counts. */
const LITERAL =
  /```[^`\n]*\n([^`]*)```|``((?:[^`]|`(?!`)){1,500})``|`([^`]+)`|\\([\\`*_[\]<>#|~])|<((?:https?:|mailto:)[^\s<>]+)>/g;
/** Stands in for a literal part while the marks around it are taken out. It is for private use. */
const HELD = '\ue000';

function tags(names: string): RegExp {
  return new RegExp(`<\\/?(?:${names})${ATTRIBUTES}>`, 'gi');
}

/** A user can follow an address only if it is whole. */
function link(text: string, address: string): string {
  const isWhole = /^https?:\/\//.test(address) && text.trim() !== address;
  return isWhole ? `${text} (${address})` : text;
}

function withoutHtml(text: string): string {
  return text
    .replace(/<!--[^<>]*-->/g, '')
    .replace(/<(script|style)\b[^<>]*>[^<]*<\/\1>/gi, '')
    .replace(/<a\s[^<>]{0,200}?href=["']([^"'<>]*)["'][^<>]*>([^<]*)<\/a>/gi, (_, address, words) =>
      link(words, address),
    )
    .replace(/<(?:see|paramref) \w+="(?:\w:)?([^"<>]*)" ?\/>/g, '$1')
    .replace(new RegExp(`<li${ATTRIBUTES}>`, 'gi'), '\n- ')
    .replace(tags('li|td|th'), ' ')
    .replace(tags(BLOCK_TAGS), '\n')
    .replace(tags(INLINE_TAGS), '');
}

function withoutInlineMarks(text: string): string {
  return text
    .replace(/!\[([^[\]]*)\]\([^()]*\)/g, '$1')
    .replace(/\[([^[\]]+)\]\(((?:[^\s()]|\([^\s()]*\))+)(?: "[^"()]*")?\)/g, (_, words, address) =>
      link(words, address),
    )
    .replace(/\*\*(?=\S)((?:[^*]|\*(?!\*)){1,2000}?\*?)(?<=\S)\*\*(?!\*)/g, '$1')
    .replace(/~~(?=\S)([^~]+)~~/g, '$1')
    .replace(/(?<![\w*/.])\*(?=[\p{L}\d\ue000])([^*\n]+)(?<=[^\s/])\*(?![\w*])/gu, '$1')
    .replace(/(?<![\w/])(__?)(?=[\p{L}\d\ue000])([^_\n]+)(?<=\S)\1(?!\w)/gu, '$2');
}

/** A line without its block marks. Empty for a rule, and for the line under a table's head. */
function withoutBlockMarks(given: string): string {
  const line = given.trim();
  if (/^[-*_=|: ]{3,}$/.test(line)) return '';
  if (line.startsWith('|') && line.endsWith('|')) {
    const cells = line.split('|').map((cell) => cell.trim());
    return `• ${cells.filter(Boolean).join(', ')}`;
  }
  return line.replace(/^(?:> ?)+(?![\d= ])|^#{1,6} +/, '').replace(/^[-*+] +/, '• ');
}

function character(entity: string, name: string): string {
  if (!name.startsWith('#')) return Object.hasOwn(ENTITIES, name) ? ENTITIES[name] : entity;
  const code = Number(name.replace('#', '0'));
  return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : entity;
}

/** What a reader would see of Markdown or HTML. Each line of the source stays a line. */
export function plainText(source: string): string {
  const literals: string[] = [];
  const held = source.replaceAll(HELD, '').replace(LITERAL, (...parts: (string | undefined)[]) => {
    literals.push(parts.slice(1, 6).join('').trim());
    return `${HELD}${literals.length - 1}${HELD}`;
  });
  const lines = withoutHtml(held)
    .split(/\r\n?|\n/)
    .map(withoutBlockMarks)
    .filter(Boolean);
  return withoutInlineMarks(lines.join('\n'))
    .replace(/&(#\d{1,7}|#x[\da-f]{1,6}|[a-z]{2,6});/gi, character)
    .replace(/\ue000(\d+)\ue000/g, (_, index) => literals[Number(index)] ?? '')
    .replace(/[ \t]+/g, ' ')
    .trim();
}
