import { merge, origins, Part, recordKeyOf, sameParts } from 'ngx-model-forms/private';
import { planFor } from '../loading/planning';
import { FormNode } from '../tree/form-node';
import { partFor } from './held';
import { checkSameRecord } from './same-record';

// Chooses the base of a rebase: the loaded record for a refetch, and the sent model for the answer
// to a save. A refetch may arrive while a save is under way. The values that it brings into the form
// differ from the sent model, and the answer would take them for edits that the user has typed since.
// So each such refetch is merged into a copy of the sent model too, and that copy is the answer's base.

/** What the form's own version is merged with. */
export interface MergeStep {
  readonly base: Part;
  readonly theirs: Part;
  /** Whether the base is what was sent, and theirs the record as the server has stored it. */
  readonly isAnswer: boolean;
}

/** For a model that a submit has sent: its copy with the values of the refetches since. */
const refreshed = /* @__PURE__ */ new WeakMap<object, unknown>();

/** The sent models whose answer has been merged. */
const answered = /* @__PURE__ */ new WeakSet<object>();

function theirPartFor(group: FormNode, record: unknown): Part {
  return partFor(group, planFor(group, record).value);
}

/** The model that the group's own submit has sent, until the answer is merged or the submit ends. */
function unansweredModelOf(group: FormNode): object | undefined {
  const sent: object = Object(group.form.submit.current?.model);
  return origins.get(sent) === group.baseline.origin() && !answered.has(sent) ? sent : undefined;
}

export function refetchStep(group: FormNode, record: unknown): MergeStep {
  const [loaded, theirs] = [partFor(group, group.baseline.value), theirPartFor(group, record)];
  checkSameRecord('rebase()', group, [loaded, theirs].map(recordKeyOf));
  const model = unansweredModelOf(group);
  if (!model) return { base: loaded, theirs, isAnswer: false };

  const sent = partFor(group, refreshed.get(model) ?? model);
  const { value } = merge({ base: loaded, mine: sent, theirs }).merged;
  refreshed.set(model, value);
  // A record that has all of the sent edits is as good as the answer, as when a server pushes each save.
  const isAnswer = sameParts(partFor(group, value), theirs);
  return { base: isAnswer ? sent : loaded, theirs, isAnswer };
}

export function answerStep(group: FormNode, answer: unknown, model: object): MergeStep {
  const sent = refreshed.get(model) ?? model;
  // Where a server answers with no body, the app passes the sent model as the answer.
  const theirs = theirPartFor(group, answer === model ? sent : answer);
  answered.add(model);
  return { base: partFor(group, sent), theirs, isAnswer: true };
}
