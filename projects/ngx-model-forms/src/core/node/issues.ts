import { untracked } from '@angular/core';
import { joinPath, ValidationIssue, wordFinding, Wording } from 'ngx-model-forms/private';
import { FieldFinding, FieldNode } from './field-node';
import { labelOf } from './labels';
import { isCollection, withAncestors } from './queries';

/** The object that has the node's property, or has the collection that the node is an item of. */
function enclosingObjectOf({ parent }: FieldNode): FieldNode | undefined {
  return parent && isCollection(parent) ? enclosingObjectOf(parent) : parent;
}

/** Gives a finding its words, and a path that starts at `from`. */
export function issueOf(
  { node, finding, about }: FieldFinding,
  wording: Wording,
  from: FieldNode,
): ValidationIssue {
  const { key: rule, severity, source } = finding;
  const label = labelOf(about?.subject ?? node, wording);
  const model = about ? about.base.liveValue : node.model;
  // The class changes only with the model, and a summary may word thousands of issues.
  const classMetadata = untracked(() => enclosingObjectOf(node)?.classMetadata);
  const message = node.runInContext(() =>
    wordFinding(wording, finding, label, model, classMetadata),
  );
  const isBaseInside = about && withAncestors(about.base).includes(from);
  const segments = isBaseInside ? [...about.base.path(from), ...about.path] : node.path(from);
  return { path: joinPath(segments), rule, message, severity, source };
}
