import { visible } from '../declarations/literals';

export const WIDTH = 100;
export const INDENT = '  ';

/** Code that is one line if that fits, or else has a line for each part between its brackets. */
export type Code = string | Group;

interface Group {
  readonly open: string;
  readonly parts: readonly Code[];
  readonly close: string;
}

export function group(open: string, parts: readonly Code[], close: string): Code {
  return parts.length ? { open, parts, close } : open + close;
}

export function prefixed(prefix: string, code: Code): Code {
  return typeof code === 'string' ? prefix + code : { ...code, open: prefix + code.open };
}

export function suffixed(code: Code, suffix: string): Code {
  return typeof code === 'string' ? code + suffix : { ...code, close: code.close + suffix };
}

export function oneLine(code: Code): string {
  if (typeof code === 'string') return code;
  const gap = code.open.endsWith('{') ? ' ' : '';
  return code.open + gap + code.parts.map(oneLine).join(', ') + gap + code.close;
}

export function linesOf(code: Code, indent: string): string[] {
  const line = indent + oneLine(code);
  if (typeof code === 'string' || line.length <= WIDTH) return [line];
  const parts = code.parts.flatMap((part) => linesOf(suffixed(part, ','), indent + INDENT));
  return [indent + code.open, ...parts, indent + code.close];
}

function wrapped(line: string, width: number): string[] {
  const lines = [''];
  for (const word of line.split(/(?<= )/)) {
    const last = lines.length - 1;
    if (lines[last].trim() && (lines[last] + word).trimEnd().length > width) lines.push(word);
    else lines[last] += word;
  }
  return lines.map((it) => it.trimEnd());
}

/** A document's text cannot end the comment, or speak to the compiler with a tag such as `@internal`. */
function inert(line: string): string {
  return visible(line.replaceAll('\t', INDENT))
    .replaceAll('*/', '*\\/')
    .replace(/(?<!\w)@/g, '\\@');
}

export function docComment(
  text: string | undefined,
  tags: readonly string[],
  indent: string,
): string[] {
  const width = WIDTH - `${indent} * `.length;
  const own = text?.split(/\r\n?|\n/).flatMap((line) => wrapped(inert(line), width)) ?? [];
  const lines = [...own, ...tags];
  if (!lines.length) return [];
  const short = `${indent}/** ${lines[0]} */`;
  if (lines.length === 1 && short.length <= WIDTH) return [short];
  return [`${indent}/**`, ...lines.map((line) => `${indent} * ${line}`.trimEnd()), `${indent} */`];
}
