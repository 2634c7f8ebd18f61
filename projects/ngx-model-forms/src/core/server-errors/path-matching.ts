import { derivedTypesOf, loosely, PathSegment } from 'ngx-model-forms/private';
import { FieldNode } from '../node/field-node';
import { withAncestors } from '../node/queries';
import { Path } from './server-paths';
import { namesNoField } from './vocabulary';

/**
 * The most steps in a prefix, such as `save.order`, and in a key that has dots, such as
 * `example.com`.
 */
const MAX_STEPS = 4;

/** The children that each object and list had at one moment. A server's paths are about what was sent. */
export type TreeShape = ReadonlyMap<FieldNode, readonly FieldNode[]>;

interface ChildIndex {
  readonly exact: ReadonlyMap<string, FieldNode>;
  readonly loose: ReadonlyMap<string, FieldNode>;
}

/** Where a server's path leads. */
export interface Match {
  readonly node: FieldNode;
  /** The steps that the path has before those of the form, such as `body` or a parameter's name. */
  readonly prefix: Path;
  /** False where the path goes on inside a single value, or names the rule that it broke. */
  readonly isWhole: boolean;
}

/**
 * Whether a step is the tag of the node's class. Some servers put that tag in a path as if it were
 * a property.
 */
function isTagOf({ type, property }: FieldNode, step: PathSegment): boolean {
  const isNamed = (tag: string): boolean => loosely(tag) === loosely(String(step));
  return (
    !!type &&
    (property.union ?? derivedTypesOf(type)).some((it) => it.type === type && isNamed(it.tag))
  );
}

/** Follows a server's paths through the form, as that stood when it was sent. */
export class PathMatcher {
  private readonly indexes = new Map<FieldNode, ChildIndex>();

  constructor(
    private readonly group: FieldNode,
    private readonly tree: TreeShape,
  ) {}

  /**
   * Where a path leads. A match of the whole path is best, and then the one with the shortest
   * prefix.
   */
  match(path: Path): Match | undefined {
    const match = this.matchSteps(path);
    if (match?.isWhole || !path.some((step) => String(step).includes('/'))) return match;
    // OData parts its steps with slashes. So may a dictionary's key have one, which was tried first.
    return this.matchSteps(path.flatMap((step) => String(step).split('/'))) ?? match;
  }

  private matchSteps(path: Path): Match | undefined {
    let partial: Match | undefined;
    for (let start = 0; start <= MAX_STEPS; start++) {
      const match = this.follow(path, start);
      if (match?.isWhole) return match;
      partial ??= match;
      if (start + 1 >= path.length || !this.canBePrefix(path[start])) break;
    }
    return partial;
  }

  /**
   * Whether a step may be skipped as a prefix. One that names another part of the record may not.
   */
  private canBePrefix(step: PathSegment): boolean {
    const lineage = withAncestors(this.group);
    const key = loosely(String(step));
    if (lineage.some((node) => node.parent && loosely(String(node.key)) === key)) return true;
    if (/^\d+$/.test(key)) return false;
    const isProperty = lineage.some(({ classMetadata }) =>
      classMetadata?.all.some(({ name, jsonName = name }) => loosely(jsonName) === key),
    );
    return !isProperty || namesNoField(key);
  }

  private follow(path: Path, start: number): Match | undefined {
    const prefix = path.slice(0, start);
    let node = this.group;
    let at = start;
    while (at < path.length) {
      if (node.kind === 'value') return { node, prefix, isWhole: false };
      if (this.startsWithTag(node, path.slice(at, at + 1 + MAX_STEPS))) at++;
      const [child, steps = 1] = this.step(node, path.slice(at, at + MAX_STEPS)) ?? [];
      const isLastWord = at === path.length - 1 && namesNoField(String(path[at]));
      if (!child && isLastWord) return { node, prefix, isWhole: false };
      if (!child && !isTagOf(node, path[at])) return undefined;
      node = child ?? node;
      at += steps;
    }
    return { node, prefix, isWhole: true };
  }

  /**
   * Whether a path goes on to a child after the tag of the node's class. A child may have the tag's
   * name, as in `email.subject`, and is meant only if the path can go on inside it.
   */
  private startsWithTag(node: FieldNode, [first, ...rest]: Path): boolean {
    if (!isTagOf(node, first) || !this.step(node, rest)) return false;
    const [namesake] = this.step(node, [first]) ?? [];
    return !namesake || !this.step(namesake, rest);
  }

  /** The child that a path starts with, and how many steps name it. A key may have dots in it. */
  private step(node: FieldNode, path: Path): [FieldNode, number] | undefined {
    const { exact, loose } = this.indexOf(node);
    for (let steps = path.length; steps > 0; steps--) {
      const key = path.slice(0, steps).join('.');
      const child = exact.get(key) ?? loose.get(loosely(key));
      if (child) return [child, steps];
    }
    return undefined;
  }

  private indexOf(node: FieldNode): ChildIndex {
    const known = this.indexes.get(node);
    if (known) return known;
    const children = this.tree.get(node) ?? [];
    const isList = node.kind === 'list';
    const byName = children.map((it, at) => [String(isList ? at : it.key), it] as const);
    const byKey = isList
      ? []
      : byName.map(([name, it]) => [it.property.jsonName ?? name, it] as const);
    const exact = new Map([...byName, ...byKey]);
    // A JSON name beats a property's name, and of two that are spelled alike the first wins.
    const ranked = isList ? [] : [...byKey, ...byName].reverse();
    const loose = new Map(ranked.map(([name, child]) => [loosely(name), child]));
    this.indexes.set(node, { exact, loose });
    return { exact, loose };
  }
}
