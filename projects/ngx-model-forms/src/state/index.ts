/**
 * A form's state, which both back ends share. It is not API: any release may change it.
 * @packageDocumentation
 */
export { changeType } from './editing/change-type';
export { commit, takeInput } from './editing/entering';
export { addRow, moveRow } from './editing/rows';
export { fieldFindingOf, FormFieldNode } from './field-node/form-field-node';
export { Filling, startAfresh } from './loading/filling';
export { fillAndGuard, load } from './loading/load';
export { planFor, planRow } from './loading/planning';
export { createRoot, editWhole, initialize, replace, setWhole } from './loading/refill';
export { becomeBlank, syncChildren, syncSubtree } from './membership/membership';
export { extraProperty, propertyAt, propertyFor } from './membership/metadata';
export { update } from './membership/update';
export { recheckKeys } from './merging/apply-merge';
export { type Conflict, type ConflictReview, reviewConflict } from './merging/conflicts';
export { draftOf, mergeDraft } from './merging/drafts';
export { rebaseNode } from './merging/rebase';
export { setServerErrors } from './server-errors/set-server-errors';
export { type Action, submit } from './submitting/submission';
export { type BackEnd } from './tree/back-end';
export { type ControlWithNode, findNode, FormNode, nodeBehind, nodeOf } from './tree/form-node';
export { type FormServices, FormState } from './tree/form-state';
export { type LoadGuard } from './tree/load-guards';
export {
  childControl,
  type NodeControl,
  SILENTLY,
  storeValue,
  type UpdateOptions,
} from './tree/node-control';
export { asBaseline, keyIn, type Plan } from './tree/plan';
export { type Fallible, type Reason } from './tree/queue';
export {
  appFinding,
  errorKeyOf,
  errorsOf,
  libraryFindings,
  ruleFailedFinding,
  synchronousFindings,
} from './validation/findings';
export { restartReactions } from './validation/model-rules';
export { isDynamic, isRequiredRule, runOwnRules, runRulesIfStale } from './validation/own-rules';
export { stopChecks } from './validation/remote-check';
export { setScenario } from './validation/scenario';
export { strictOptionsOf } from './validation/strict-options';
export { inherits, inheritsExemption, modelOf } from './values/callbacks';
export { changesOf, hasChanges, wholeValues } from './values/changes';
export { itemSampleOf } from './values/items';
export { itemsOf, noteBackReferences, snapshotOf, snapshotOfObject } from './values/snapshot';
