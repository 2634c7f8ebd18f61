import {
  Finding,
  isError,
  joinPath,
  ValidationIssue,
  wordFinding,
  Wording,
} from 'ngx-model-forms/private';
import { ModelNode } from '../tree/node';
import { liveValueOf, modelOf } from '../values/live-value';
import { errorKeyOf, libraryFindings } from './findings';
import { labelOf } from './labels';
import { Placed } from './placed';

/** A finding, and the node whose field shows it. */
export interface Located {
  readonly node: ModelNode;
  readonly finding: Finding;
  readonly placed?: Placed<ModelNode>;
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
function findingsOf(node: ModelNode): Finding[] {
  const { control } = node;
  if (control.disabled) return [];
  const errors = control.errors ?? {};
  const known = libraryFindings(node).filter((it) => !isError(it) || errorKeyOf(it) in errors);
  const added = Object.entries(errors)
    .filter(([key]) => !known.some((it) => isError(it) && errorKeyOf(it) === key))
    .map(([key, error]) => foreignFinding(key, error, control.value));
  return [...known, ...added];
}

/** Gives a finding its words, and a path that starts at `from`. */
export function issueOf(
  { node, finding, placed }: Located,
  wording: Wording,
  from: ModelNode,
): ValidationIssue {
  const { key: rule, severity, source } = finding;
  const label = labelOf(placed?.subject ?? node, wording);
  const model = placed ? liveValueOf(placed.owner) : modelOf(node);
  const message = wordFinding(wording, finding, label, model, node.owner?.description);
  const segments = placed?.owner.lineage().includes(from)
    ? [...placed.owner.path(from), ...placed.path]
    : node.path(from);
  return { path: joinPath(segments), rule, message, severity, source };
}

/** What one field shows: its control's findings, and for an object those that fit no field. */
export function findingsAt(node: ModelNode): Located[] {
  const { general } = node.serverErrors;
  if (!libraryFindings(node).length && !node.control.errors && !general.length) return [];
  const carried = new Map(node.validation.carried.map((placed) => [placed.finding, placed]));
  const locate = (finding: Finding): Located => {
    const placed = carried.get(finding);
    // The wrong key of a disabled entry shows at that entry, whichever control carries the error.
    return { node: placed && finding.source === 'input' ? placed.subject : node, finding, placed };
  };
  return [
    ...findingsOf(node).map(locate),
    ...general.map((placed) => ({ node, finding: placed.finding, placed })),
  ];
}

/** All findings at or below a node, in `validate`'s order: an object's follow those of its fields. */
export function findingsBelow(start: ModelNode): Located[] {
  start.track('state');
  const found: Located[] = [];
  const outside = start.lineage().slice(1);
  const awaitingOwner = new Map<Placed<ModelNode>, Located>();
  const takeAwaiting = (placed: Placed<ModelNode>): void => {
    const located = awaitingOwner.get(placed);
    if (located) found.push(located);
  };
  const visit = (node: ModelNode): void => {
    for (const located of findingsAt(node)) {
      const { placed } = located;
      if (placed && !outside.includes(placed.owner)) awaitingOwner.set(placed, located);
      else found.push(located);
    }
    node.children.forEach(visit);
    node.validation.placed.forEach(takeAwaiting);
    node.serverErrors.general.forEach(takeAwaiting);
  };
  visit(start);
  return found;
}
