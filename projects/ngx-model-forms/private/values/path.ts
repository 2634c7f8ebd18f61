/** A property's name, or a position in a list. */
export type PathSegment = string | number;

const POSITION = /^(0|[1-9]\d*)$/;

/** A key in quotes, or a step without. */
const STEP = /\["((?:[^"\\]|\\.)*)"\]|[^.[\]]+/gs;

function writeSegment(segment: PathSegment, index: number): string {
  if (typeof segment === 'number') return `[${segment}]`;
  // Any text is a key of a dictionary.
  const needsQuotes = /[.[\]]/.test(segment) || (!segment && index > 0);
  if (needsQuotes) return `["${segment.replace(/["\\]/g, '\\$&')}"]`;
  return index === 0 ? segment : `.${segment}`;
}

/** `['items', 0, 'name']` gives `items[0].name`. */
export function joinPath(segments: readonly PathSegment[]): string {
  return segments.map(writeSegment).join('');
}

/** `items[0].name` and `items.0.name` both give `['items', 0, 'name']`. */
export function splitPath(path: string): PathSegment[] {
  return Array.from(path.matchAll(STEP), ([step, quoted]) => {
    if (quoted !== undefined) return quoted.replace(/\\(.)/gs, '$1');
    return POSITION.test(step) ? Number(step) : step;
  });
}
