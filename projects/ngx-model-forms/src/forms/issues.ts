import { computed } from '@angular/core';
import { ValidationIssue, Wording } from 'ngx-model-forms/model';
import {
  Finding,
  isError,
  joinPath,
  wordFinding,
  wordItem,
  wordText,
} from 'ngx-model-forms/private';
import { errorKeyOf, libraryFindings } from './findings';
import { ModelNode, Placed } from './node';
import { modelOf, liveValueOf, resolveFor } from './values';

export function labelOf(node: ModelNode, wording: Wording): string {
  node.track('metadata');
  if (node.parent?.kind === 'list') {
    node.track('position');
    return wordItem(wording, labelOf(node.parent, wording), node.key as number);
  }
  const label = node.property?.label;
  if (typeof label !== 'function') return wordText(wording, label);
  // One signal serves the label, the messages and the summary, so the callback runs once a change.
  node.label ??= computed(() => (node.track('metadata'), resolveFor(node, node.property?.label)));
  return wordText(wording, node.label());
}

/** Default messages for Angular's validators, which an app may add to any control. */
const ANGULAR_MESSAGES: Record<string, string> = {
  required: '{label} is required.',
  min: '{label} must be at least {min}.',
  max: '{label} must be at most {max}.',
  minlength: '{label} must have at least {min} {unit}.',
  maxlength: '{label} must have at most {max} {unit}.',
};

/** What is wrong with the node's own control, with the errors of validators that an app added. */
function findingsOf(node: ModelNode): Finding[] {
  const { control } = node;
  const errors = control.errors ?? {};
  const known = libraryFindings(node).filter((it) => !isError(it) || errorKeyOf(it) in errors);
  const added = Object.entries(errors)
    .filter(([key]) => !known.some((it) => isError(it) && errorKeyOf(it) === key))
    .map(([key, error]): Finding => {
      const text = typeof error === 'string' ? error : error?.message;
      const length = error?.requiredLength;
      return {
        key,
        severity: 'error',
        source: 'rule',
        error: { min: length, max: length, ...Object(error) },
        text: typeof text === 'string' ? text : undefined,
        defaultMessage: ANGULAR_MESSAGES[key],
        value: control.value,
      };
    });
  return control.disabled ? [] : [...known, ...added];
}

/** A finding, and the node whose field shows it. */
export interface Located {
  readonly node: ModelNode;
  readonly finding: Finding;
  readonly placed?: Placed;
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
  const below = placed?.owner.lineage().includes(from);
  const path = joinPath(
    placed && below ? [...placed.owner.path(from), ...placed.path] : node.path(from),
  );
  return { path, rule, message, severity, source };
}

/** What one field shows: its control's findings, and for an object those that fit no field. */
export function findingsAt(node: ModelNode): Located[] {
  if (!libraryFindings(node).length && !node.control.errors && !node.placed) return [];
  return [
    ...findingsOf(node).map((finding) => ({
      node,
      finding,
      placed: node.carried?.find((it) => it.finding === finding),
    })),
    ...(node.placed ?? [])
      .filter(({ carrier }) => !carrier)
      .map((placed) => ({ node, finding: placed.finding, placed })),
  ];
}

/** All findings at or below a node, in `validate`'s order: an object's follow those of its fields. */
export function findingsBelow(start: ModelNode): Located[] {
  start.track('state');
  const found: Located[] = [];
  const above = start.lineage().slice(1);
  const waiting = new Map<Placed, Located>();
  const visit = (node: ModelNode): void => {
    for (const located of findingsAt(node)) {
      if (located.placed && !above.includes(located.placed.owner))
        waiting.set(located.placed, located);
      else found.push(located);
    }
    node.children.forEach(visit);
    for (const placed of node.placed ?? []) {
      const located = waiting.get(placed);
      if (located) found.push(located);
    }
  };
  visit(start);
  return found;
}
