/** A property's name, or a position in a list. */
export type PathSegment = string | number;

const POSITION = /^(0|[1-9]\d*)$/;

function writeSegment(segment: PathSegment, index: number): string {
  if (typeof segment === 'number') return `[${segment}]`;
  return index === 0 ? segment : `.${segment}`;
}

/** `['items', 0, 'name']` gives `items[0].name`. */
export function joinPath(segments: readonly PathSegment[]): string {
  return segments.map(writeSegment).join('');
}

/** `items[0].name` and `items.0.name` both give `['items', 0, 'name']`. */
export function splitPath(path: string): PathSegment[] {
  const parts = path.match(/[^.[\]]+/g) ?? [];
  return parts.map((part) => (POSITION.test(part) ? Number(part) : part));
}
