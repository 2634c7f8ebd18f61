import { PathSegment } from 'ngx-model-forms/private';
import { findNode, ModelNode } from '../tree/node';
import { Layout } from './server-errors';

interface ChildIndex {
  readonly exact: ReadonlyMap<string, ModelNode>;
  readonly loose: ReadonlyMap<string, ModelNode>;
}

function loosely(key: PathSegment): string {
  return String(key).replaceAll('_', '').toLowerCase();
}

/** Follows a server's paths through the controls as they stood in a layout. */
export class PathMatcher {
  private readonly indexes = new Map<ModelNode, ChildIndex>();

  constructor(private readonly layout: Layout<ModelNode>) {}

  find(start: ModelNode, path: readonly PathSegment[]): ModelNode | undefined {
    return findNode(start, path, (node, key) => this.child(node, key));
  }

  /** Matches a child exactly, and failing that ignoring case and underscores. */
  private child(node: ModelNode, key: PathSegment): ModelNode | undefined {
    const { exact, loose } = this.indexOf(node);
    const child = exact.get(String(key)) ?? loose.get(loosely(key));
    // Rails says `base` for an object as a whole.
    return child ?? (key === 'base' ? node : undefined);
  }

  private indexOf(node: ModelNode): ChildIndex {
    const known = this.indexes.get(node);
    if (known) return known;
    const exact = new Map<string, ModelNode>();
    const loose = new Map<string, ModelNode>();
    this.layout.children.get(node)?.forEach((child, position) => {
      const name = String(node.kind === 'list' ? position : child.key);
      exact.set(name, child);
      // The first of two names that are alike wins.
      if (!loose.has(loosely(name))) loose.set(loosely(name), child);
    });
    this.indexes.set(node, { exact, loose });
    return { exact, loose };
  }
}
