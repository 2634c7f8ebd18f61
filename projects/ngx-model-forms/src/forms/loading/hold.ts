import { UpdateOptions } from '../tree/angular-control';
import { Linked } from '../tree/structure';

/**
 * A load or a reset whose events are going out. Subscribers take those for edits, and may clear the
 * city because the country changed, so until it ends nothing overwrites the values that it gave.
 */
export interface Hold<Node> {
  readonly subject: Node;
  /** The extra controls that were given no value, and so are the app's to set. */
  readonly free: Set<Node>;
  /** Set once a later load or reset has covered the subject. */
  superseded?: boolean;
  /** Set while whatever subscribers do is silent. */
  muted?: boolean;
}

/** How often a control may emit from inside its own events. */
const MAX_ECHOES = 2;

/** The loads and resets under way in one form. */
export class Holds<Node extends Linked<Node>> {
  private holds: Hold<Node>[] = [];
  /** The controls whose updates are under way, one inside another. */
  private readonly updating: Node[] = [];

  get isEmpty(): boolean {
    return !this.holds.length;
  }

  /** Whether a load or reset keeps the node's value as it is. */
  keeps(node: Node): boolean {
    return !!this.holdOn(node);
  }

  /** Whether a load or reset of the node would only undo a part of one that is under way. */
  keepsFromAbove(node: Node): boolean {
    const hold = this.holdOn(node);
    return !!hold && hold.subject !== node;
  }

  /** Runs `work` while the values at and below `subject` are held. */
  during(subject: Node, work: (hold: Hold<Node>) => void): void {
    const isOutermost = this.isEmpty;
    for (const earlier of this.holds) {
      if (earlier.subject.lineage().includes(subject)) earlier.superseded = true;
    }
    const hold: Hold<Node> = { subject, free: new Set() };
    this.holds.push(hold);
    try {
      work(hold);
    } finally {
      // An inner hold lasts too, as the events of the outer one are still going out.
      if (isOutermost) this.holds = [];
    }
  }

  /**
   * A subscriber that writes until a value is right, as `if (total !== sum) patchValue({ total: sum })`
   * does, would go on for good while that is refused. So such an echo falls silent.
   */
  breakingLoops(
    node: Node,
    options: UpdateOptions | undefined,
    validate: (options: UpdateOptions | undefined) => void,
  ): void {
    const { holds, updating } = this;
    const echoes = updating.filter((it) => it === node).length;
    const isSilent = echoes > MAX_ECHOES || holds.some(({ muted }) => muted);
    updating.push(node);
    try {
      validate(isSilent ? { ...options, emitEvent: false } : options);
    } finally {
      updating.pop();
    }
  }

  private holdOn(node: Node): Hold<Node> | undefined {
    if (this.isEmpty || node.released) return undefined;
    const lineage = node.lineage();
    return this.holds.find(({ subject, free, superseded }) => {
      const depth = lineage.indexOf(subject);
      return !superseded && depth >= 0 && !lineage.slice(0, depth).some((it) => free.has(it));
    });
  }
}
