import { untracked } from '@angular/core';
import { ValidationIssue } from 'ngx-model-forms/private';
import {
  ClassState,
  FieldFinding,
  FieldNode,
  isOnPage,
  isPending,
  issueOf,
  presenceOf,
} from 'ngx-model-forms/private/core';
import type { Field } from './field';
import { ModelField } from './model-field';
import { Scope } from './scope';

// What a field shows of its node's state. Each function is tracked, and keeps no result.

const NO_ISSUES: readonly never[] = [];

export function isDisabled(node: FieldNode): boolean {
  return node.status === 'DISABLED';
}

/** Whether a node is an item of a list that one editor shows whole, as tags or a multiselect. */
function isShownByList(node: FieldNode): boolean {
  const { kind, parent } = node;
  if (kind !== 'value' || parent?.kind !== 'list') return false;
  return isOnPage(parent) && !isOnPage(node) && !presenceOf(parent).rows;
}

/** Whether a finding is to be shown yet. By default that is once its field is touched or submitted. */
export function showsNow({ node, finding }: FieldFinding, { config, injector }: Scope): boolean {
  const shownAt = (isShownByList(node) && node.parent) || node;
  // The caller follows the state already, through `findings`, and may have thousands of them.
  const { control, input } = untracked(() => ({ control: shownAt.control, input: shownAt.input }));
  // Until the choices have come, the text in a search box may yet name one.
  if (input.waiting?.isLoading) return false;
  return (
    finding.source === 'server' ||
    config.showErrors({ control, submitted: input.submitted }, injector)
  );
}

function shownFindingsOf({ node, scope }: Field): FieldFinding[] {
  return node.findings('items').filter((it) => {
    // An item with an editor of its own shows its own findings, as does the box for a dictionary's key.
    const isItemWithEditor =
      it.node.parent === node && node.kind === 'list' && !isShownByList(it.node);
    const isAboutKey = it.finding === it.node.input.typedKey?.problem;
    return !isItemWithEditor && !isAboutKey && showsNow(it, scope);
  });
}

/** The errors and warnings to show now. */
export function shownIssuesOf(field: Field): readonly ValidationIssue[] {
  const findings = shownFindingsOf(field);
  return findings.length
    ? findings.map((it) => issueOf(it, field.wording, field.node.root))
    : NO_ISSUES;
}

/** The lines under a field: its messages, and one while it is being checked. */
export function notesOf(field: Field): ReturnType<ModelField['notes']> {
  const { node } = field;
  // `issues` runs the app's message callbacks once for all readers. Most fields never need that signal.
  const issues = shownFindingsOf(field).length ? field.issues() : NO_ISSUES;
  const notes = issues.map(({ message, severity }) => ({ text: message, kind: severity }));
  if (!node.checking && !node.input.waiting?.isLoading) return notes.length ? notes : NO_ISSUES;
  return [...notes, { text: field.text('pending', 'Checking…'), kind: 'pending' }];
}

export function showsError(field: Field): boolean {
  return field.notes().some(({ kind }) => kind === 'error');
}

/** Whether a field is in a state that `withClasses` can name. */
export function isInState(field: Field, state: ClassState): boolean {
  const { node } = field;
  switch (state) {
    case 'invalid':
      return showsError(field);
    case 'valid':
      return node.touched && node.status === 'VALID';
    case 'disabled':
      return isDisabled(node);
    case 'pending':
      return isPending(node);
    case 'readonly':
      return node.readOnly;
    default:
      return node[state];
  }
}
