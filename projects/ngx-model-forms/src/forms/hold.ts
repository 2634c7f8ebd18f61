import { UpdateOptions } from './angular-control';
import { ModelNode } from './node';

/**
 * A load or a reset whose events are going out. Subscribers take those for edits, and may clear the
 * city because the country changed, so until it ends nothing overwrites the values that it gave.
 */
export interface Hold {
  readonly subject: ModelNode;
  /** The extra controls that were given no value, and so are the app's to set. */
  readonly free: Set<ModelNode>;
  /** Set once a later load or reset has covered the subject. */
  superseded?: boolean;
  /** Set while whatever subscribers do is silent. */
  muted?: boolean;
  /** The controls whose updates are under way, one inside another. */
  readonly updating: ModelNode[];
}

/** The nearest load or reset that keeps the node's value as it is. */
export function holdOn(node: ModelNode): Hold | undefined {
  const { holds } = node.form;
  if (!holds.length || node.released) return undefined;
  const lineage = node.lineage();
  return holds.find(({ subject, free, superseded }) => {
    const depth = lineage.indexOf(subject);
    return !superseded && depth >= 0 && !lineage.slice(0, depth).some((it) => free.has(it));
  });
}

/** Whether a load or reset of the node would only undo a part of one that is under way. */
export function isHeldFromAbove(node: ModelNode): boolean {
  const hold = holdOn(node);
  return !!hold && hold.subject !== node;
}

/** Runs `work` while the values at and below `subject` are held. */
export function holding(subject: ModelNode, work: (hold: Hold) => void): void {
  const { form } = subject;
  const outermost = !form.holds.length;
  for (const earlier of form.holds) {
    if (earlier.subject.lineage().includes(subject)) earlier.superseded = true;
  }
  const hold: Hold = { subject, free: new Set(), updating: [] };
  form.holds.push(hold);
  try {
    work(hold);
  } finally {
    // An inner hold lasts too, as the events of the outer one are still going out.
    if (outermost) form.holds = [];
  }
}

/** How often a control may emit from inside its own events. */
const MAX_ECHOES = 2;

/**
 * A subscriber that writes until a value is right, as `if (total !== sum) patchValue({ total: sum })`
 * does, would go on for good while that is refused. So such an echo falls silent.
 */
export function breakingLoops(
  node: ModelNode,
  options: UpdateOptions | undefined,
  validate: (options: UpdateOptions | undefined) => void,
): void {
  const { holds } = node.form;
  const [{ updating }] = holds;
  const isSilent =
    holds.some(({ muted }) => muted) || updating.filter((it) => it === node).length > MAX_ECHOES;
  updating.push(node);
  try {
    validate(isSilent ? { ...options, emitEvent: false } : options);
  } finally {
    updating.pop();
  }
}
