import { Finding, isError } from 'ngx-model-forms/private';
import { FormNode } from '../tree/form-node';
import { PathFinding } from '../tree/path-finding';
import { errorKeyOf, libraryFindings } from './findings';

/** A finding, and the node whose field shows it. */
export interface NodeFinding {
  readonly node: FormNode;
  readonly finding: Finding;
  readonly pathFinding?: PathFinding;
}

/** What is wrong with the node's own control, with the errors of validators that an app added. */
function findingsOf(node: FormNode): Finding[] {
  const { control } = node;
  if (control.disabled) return [];
  const errors = control.errors ?? {};
  const known = libraryFindings(node).filter((it) => !isError(it) || errorKeyOf(it) in errors);
  return [...known, ...node.form.backEnd.appFindingsOf(node, known)];
}

/** What one field shows: its control's findings, and for an object those that fit no field. */
export function nodeFindingsAt(node: FormNode): NodeFinding[] {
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
export function findingsBelow(start: FormNode): NodeFinding[] {
  start.track('state');
  const found: NodeFinding[] = [];
  const outside = start.withAncestors().slice(1);
  const awaitingBase = new Map<PathFinding, NodeFinding>();
  const takeAwaiting = (pathFinding: PathFinding): void => {
    const nodeFinding = awaitingBase.get(pathFinding);
    if (nodeFinding) found.push(nodeFinding);
  };
  const visit = (node: FormNode): void => {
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
