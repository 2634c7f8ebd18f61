import { computed, Signal } from '@angular/core';
import {
  copyInstance,
  joinPath,
  MergeConflict,
  Origin,
  Part,
  PathSegment,
  sentenceCase,
  shownValueOf,
  wordText,
} from 'ngx-model-forms/private';
import { labelOf } from 'ngx-model-forms/private/core';
import { addRow, reorderRows } from '../editing/rows';
import { foreignConflictError } from '../errors';
import { editWhole, setWhole } from '../loading/refill';
import { findNode, FormNode } from '../tree/form-node';
import { asList } from '../tree/node-control';
import { snapshotOf } from '../values/snapshot';

/** A value that the form's user and someone else have changed differently. */
export interface Conflict {
  /** Where it is in the form, such as `lines[0].price`. */
  readonly path: string;
  /** Undefined for a row or an entry that I removed. */
  readonly mine: unknown;
  /** Undefined for a row or an entry that they removed. */
  readonly theirs: unknown;
}

/** What it takes to put a conflict to the user. */
export interface ConflictReview {
  /** The labels that lead to the value, such as "Lines 2, Price". */
  readonly label: Signal<string>;
  /** What `*modelDisplay` takes to show my value. Undefined where `Conflict.mine` is all there is to show. */
  readonly mine: { readonly model: unknown; readonly property: string } | undefined;
  /** The same for their value. */
  readonly theirs: { readonly model: unknown; readonly property: string } | undefined;
  /** False for an edit in a draft that the class has no place for. The form then does not hold it. */
  readonly fits: boolean;
  /** Puts their value in place of mine, wherever the row has moved since. Of two orders of rows, takes only their order. */
  takeTheirs(): void;
}

/** Where in a form a conflict is. */
interface Site {
  readonly group: FormNode;
  /** The last control on the conflict's path. */
  readonly node: FormNode;
  /** The rest of the path: a row or an entry that I removed, or a property without a control. */
  readonly rest: readonly PathSegment[];
  /** Undefined for an edit that does not fit. */
  readonly versions?: MergeConflict;
  /** Says whether the form still holds the record that the conflict is about. */
  readonly record: Origin;
  isSettled?: boolean;
}

const sites = /* @__PURE__ */ new WeakMap<Conflict, Site>();

/** Follows a path for as long as it has controls, and for at most `steps`. */
function siteOf(group: FormNode, path: readonly PathSegment[], steps: number): Site {
  const node = findNode(group, path.slice(0, steps));
  if (!node) return siteOf(group, path, steps - 1);
  return { group, node, rest: path.slice(steps), record: group.baseline.origin() };
}

export function conflictOf(group: FormNode, versions: MergeConflict): Conflict {
  const { path, mine, theirs } = versions;
  const conflict = { path: joinPath(path), mine: shownValueOf(mine), theirs: shownValueOf(theirs) };
  // Another row now stands where a removed one did.
  sites.set(conflict, { ...siteOf(group, path, path.length - (mine ? 0 : 1)), versions });
  return conflict;
}

export function conflictOfMisfit(
  group: FormNode,
  path: readonly PathSegment[],
  mine: unknown,
): Conflict {
  const site = siteOf(group, path, path.length);
  const theirs = site.rest.length ? undefined : snapshotOf(site.node);
  const conflict = { path: joinPath(path), mine, theirs };
  sites.set(conflict, site);
  return conflict;
}

function labelAt({ group, node, rest, versions }: Site): string {
  const wording = group.context.services.config.wording();
  const lineage = node.withAncestors();
  // A row's label has its list's.
  const named = lineage
    .slice(0, lineage.indexOf(group))
    .filter((level, index) => level.kind !== 'list' || index === 0);
  const labels = named.reverse().map(({ fieldNode }) => labelOf(fieldNode, wording));
  const [key] = rest;
  if (typeof key === 'string') {
    const label = (versions?.mine ?? versions?.theirs)?.property?.label;
    labels.push(
      node.entries ? key : wordText(wording, typeof label === 'string' ? label : sentenceCase(key)),
    );
  }
  return labels.join(', ');
}

/** The object that has a part's property, and the path from there. */
function displayOf(part: Part | undefined): ConflictReview['mine'] {
  if (!part || part.property?.ignored || shownValueOf(part) !== part.value) return undefined;
  const path: PathSegment[] = [];
  let owner = part;
  while (owner.parent && (owner === part || owner.kind !== 'object')) {
    path.unshift(owner.key);
    owner = owner.parent;
  }
  return { model: owner.value, property: joinPath(path) };
}

/** Gives an object or a dictionary another value under a key, or for undefined none. */
function putInside(parent: FormNode, key: PathSegment, theirs: Part | undefined): void {
  const held = Object(snapshotOf(parent));
  const values = parent.entries ? { ...held } : copyInstance(held);
  if (theirs) Reflect.set(values, key, theirs.value);
  else Reflect.deleteProperty(values, key);
  editWhole(parent, values);
}

/** Sorts the loaded rows as they were loaded. A row that was added since keeps its position. */
function restoreOrder(list: FormNode): void {
  const isLoaded = ({ baseline }: FormNode): boolean => baseline.position !== undefined;
  const lastFirst = list.children
    .filter(isLoaded)
    .sort((a, b) => Number(b.baseline.position) - Number(a.baseline.position));
  reorderRows(
    list,
    list.children.map((row) => (isLoaded(row) ? (lastFirst.pop() ?? row) : row)),
  );
}

function takeTheirs(site: Site): void {
  const { node, rest, versions, record, isSettled } = site;
  if (!versions || isSettled || record.isReplaced || node.isRemoved) return;
  site.isSettled = true;
  const { theirs } = versions;
  const { parent } = node;
  const [key] = rest;
  if (versions.isOrder) {
    restoreOrder(node);
  } else if (key !== undefined) {
    if (node.kind !== 'list') putInside(node, key, theirs);
    else addRow(node, theirs?.value, Math.min(Number(key), node.children.length));
  } else if (theirs || !parent) {
    if (node.kind === 'value') node.control.setValue(theirs?.value ?? null);
    else setWhole(node, theirs?.value);
  } else if (parent.kind === 'list') {
    asList(parent.control).removeAt(Number(node.key));
  } else {
    putInside(parent, node.key, undefined);
  }
}

/** The label and the displays for a conflict that `rebase` or `restoreDraft` gave, and a way to settle it. */
export function reviewConflict(conflict: Conflict): ConflictReview {
  const site = sites.get(conflict);
  if (!site) throw foreignConflictError();
  const { versions } = site;
  return {
    label: computed(() => labelAt(site)),
    mine: displayOf(versions?.mine),
    theirs: displayOf(versions?.theirs),
    fits: !!versions,
    takeTheirs: () => site.node.form.change(() => takeTheirs(site)),
  };
}
