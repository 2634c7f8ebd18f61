import { Finding, isError } from 'ngx-model-forms/private';
import { ControlNode } from '../tree/control-node';
import { PathFinding } from '../tree/path-finding';
import { errorKeyOf, libraryFindings } from './findings';

/** A finding, and the node whose field shows it. */
export interface NodeFinding {
  readonly node: ControlNode;
  readonly finding: Finding;
  readonly pathFinding?: PathFinding;
}

/** Default messages for Angular's validators, which an app may add to any control. */
const ANGULAR_MESSAGES: Record<string, string> = {
  required: '{label} is required.',
  min: '{label} must be at least {min}.',
  max: '{label} must be at most {max}.',
  minlength: '{label} must have at least {min} {unit}.',
  maxlength: '{label} must have at most {max} {unit}.',
};

/** The finding for an error that one of the app's validators gave. */
function foreignFinding(key: string, error: unknown, value: unknown): Finding {
  const details: Record<string, unknown> = Object(error);
  const text = typeof error === 'string' ? error : details['message'];
  const length = details['requiredLength'];
  return {
    key,
    severity: 'error',
    source: 'rule',
    error: { min: length, max: length, ...details },
    text: typeof text === 'string' ? text : undefined,
    defaultMessage: ANGULAR_MESSAGES[key],
    value,
  };
}

/** What is wrong with the node's own control, with the errors of validators that an app added. */
function findingsOf(node: ControlNode): Finding[] {
  const { control } = node;
  if (control.disabled) return [];
  const errors = control.errors ?? {};
  const known = libraryFindings(node).filter((it) => !isError(it) || errorKeyOf(it) in errors);
  const added = Object.entries(errors)
    .filter(([key]) => !known.some((it) => isError(it) && errorKeyOf(it) === key))
    .map(([key, error]) => foreignFinding(key, error, control.value));
  return [...known, ...added];
}

/** What one field shows: its control's findings, and for an object those that fit no field. */
export function nodeFindingsAt(node: ControlNode): NodeFinding[] {
  const { general } = node.serverErrors;
  if (!libraryFindings(node).length && !node.control.errors && !general.length) return [];
  const { received } = node.validation;
  if (!received.length && !general.length) {
    return findingsOf(node).map((finding) => ({ node, finding }));
  }
  const byFinding = new Map(received.map((it) => [it.finding, it]));
  const locate = (finding: Finding): NodeFinding => {
    const pathFinding = byFinding.get(finding);
    // The wrong key of a disabled entry shows at that entry, whichever control has the error.
    return {
      node: pathFinding && finding.source === 'input' ? pathFinding.subject : node,
      finding,
      pathFinding,
    };
  };
  return [
    ...findingsOf(node).map(locate),
    ...general.map((pathFinding) => ({ node, finding: pathFinding.finding, pathFinding })),
  ];
}

/** All findings at or below a node, in `validate`'s order: an object's follow those of its fields. */
export function findingsBelow(start: ControlNode): NodeFinding[] {
  start.track('state');
  const found: NodeFinding[] = [];
  const outside = start.withAncestors().slice(1);
  const awaitingBase = new Map<PathFinding, NodeFinding>();
  const takeAwaiting = (pathFinding: PathFinding): void => {
    const nodeFinding = awaitingBase.get(pathFinding);
    if (nodeFinding) found.push(nodeFinding);
  };
  const visit = (node: ControlNode): void => {
    for (const nodeFinding of nodeFindingsAt(node)) {
      const { pathFinding } = nodeFinding;
      if (pathFinding && !outside.includes(pathFinding.base))
        awaitingBase.set(pathFinding, nodeFinding);
      else found.push(nodeFinding);
    }
    node.children.forEach(visit);
    node.validation.raised.forEach(takeAwaiting);
    node.serverErrors.general.forEach(takeAwaiting);
  };
  visit(start);
  return found;
}
