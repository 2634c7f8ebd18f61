import type { ValidationErrors } from '@angular/forms';
import {
  ActiveRule,
  applies,
  ClassRule,
  Finding,
  isError,
  NO_FINDINGS,
  PathSegment,
  remoteRules,
  runRules,
  sameValue,
  splitPath,
  Values,
} from '../engine';
import { tracking } from './dependencies';
import { SILENTLY } from './form-state';
import type { ModelNode, Placed, Reaction } from './node';
import { remoteFindings, updateChecks } from './remote-check';
import { inherits, liveValueOf, modelOf } from './values';

export function errorKeyOf({ source, key }: Finding): string {
  return source === 'server' ? source : key;
}

/** Whether finding the node's issues reads more than its own value. */
export function isDynamic(node: ModelNode): boolean {
  return !!node.parent && (!!node.property?.dynamic || isDynamic(node.parent));
}

function runOwnRules(node: ModelNode, dynamic: boolean): readonly Finding[] {
  const { form, kind } = node;
  let remotes: readonly ActiveRule[] | undefined;
  const run = (): readonly Finding[] => {
    const rules = node.property?.rules;
    if (inherits(node, 'hidden')) {
      node.server &&= undefined;
      return NO_FINDINGS;
    }
    if (node.unreadable) return [node.unreadable];
    if (!node.property || !rules?.length) return NO_FINDINGS;
    const value = kind === 'value' ? node.value : liveValueOf(node);
    const model = dynamic && modelOf(node);
    const findings = runRules(node.property, value, model, form.scenario);
    if (dynamic) remotes = remoteRules(rules, value, model, form.scenario, findings);
    return findings;
  };
  const own = dynamic
    ? form.signals.run(node, run)
    : kind === 'value'
      ? run()
      : tracking(node, run);
  if (remotes || node.checks) updateChecks(node, remotes);
  return own;
}

/** The one validator that every control of a form has. */
export function validateNode(node: ModelNode): ValidationErrors | null {
  const dynamic = isDynamic(node);
  const isField = node.kind === 'value';
  // While a control is being constructed, what its rules read may not exist yet.
  if (!node.control && (dynamic || !isField)) return null;
  if (isField || node.stale) {
    // It stays so if a rule throws, which Angular would take for a pass.
    node.stale = true;
    node.own = runOwnRules(node, dynamic);
    node.stale = false;
  }
  // Angular has just set an object's value to {}, and is about to emit it.
  if (node.kind === 'object' && !node.value) Object.assign(node.control, { value: null });

  const { own, carried, checks, server } = node;
  node.findings =
    carried || checks || server
      ? [
          ...own,
          ...remoteFindings(node),
          ...(carried ?? []).map(({ finding }) => finding),
          ...(server ?? []),
        ]
      : own;
  let errors: ValidationErrors | null = null;
  for (const finding of node.findings) {
    if (isError(finding)) (errors ??= {})[errorKeyOf(finding)] ??= finding.error;
  }
  return errors;
}

export function findNode(
  start: ModelNode,
  path: readonly PathSegment[],
  step = (node: ModelNode, key: PathSegment): ModelNode | undefined => node.child(key),
): ModelNode | undefined {
  return path.reduce<ModelNode | undefined>((node, key) => node && step(node, key), start);
}

function reaction(node: ModelNode, run: () => void, undo?: () => void): Reaction {
  const self: Reaction = {
    invalidate: () => void node.form.reactions.add(self),
    run,
    stop() {
      node.form.signals.forget(self);
      node.form.reactions.delete(self);
      undo?.();
    },
  };
  self.invalidate();
  return self;
}

/** Keeps the issues of one `@ModelRule` on the fields that they name. */
function modelRuleReaction(owner: ModelNode, rule: ClassRule, rank: number): Reaction {
  let mine: readonly Placed[] = [];
  const place = (next: readonly Placed[]): void => {
    const old = new Set(mine);
    const others = (all: readonly Placed[] = []): Placed[] => all.filter((it) => !old.has(it));
    for (const { carrier = owner } of mine) carrier.carried = others(carrier.carried);
    for (const it of next) {
      const { carrier = owner } = it;
      carrier.carried = [...(carrier.carried ?? []), it];
    }
    for (const { carrier = owner } of [...mine, ...next]) owner.form.enqueue(carrier);
    owner.placed = [...others(owner.placed), ...next].sort((a, b) => (a.rank ?? 0) - (b.rank ?? 0));
    mine = next;
  };
  const find = (): Placed[] => {
    const model = liveValueOf(owner);
    if (inherits(owner, 'hidden') || !applies(rule, model, owner.form.scenario)) return [];
    return rule.find(model).map(({ path: written, finding }) => {
      const path = splitPath(written);
      // Tracking the way down moves the issue when a row or an object on it is replaced.
      const subject =
        findNode(owner, path, (node, key) => (node.track('value'), node.child(key))) ?? owner;
      // An issue on a hidden field still counts, so the object carries it.
      return {
        finding,
        owner,
        path,
        subject,
        rank,
        carrier: inherits(subject, 'hidden') ? owner : subject,
      };
    });
  };
  const self = reaction(
    owner,
    () => place(owner.form.signals.run(self, find)),
    () => place([]),
  );
  return self;
}

/** Keeps the control of a getter without a setter at what the getter gives. */
function derivedValueReaction(node: ModelNode): Reaction {
  const self = reaction(node, () => {
    const value = node.form.signals.run(self, () => (modelOf(node) as Values)[node.key]);
    if (sameValue(value, node.value)) return;
    node.control.setValue(value, SILENTLY);
    node.form.enqueue(node, true);
  });
  return self;
}

export function stopReactions(node: ModelNode): void {
  node.reactions?.forEach((it) => it.stop());
  node.reactions &&= undefined;
}

/** Starts an object's model rules and derived values afresh. */
export function restartReactions(node: ModelNode): void {
  stopReactions(node);
  if (!node.description) return;
  node.reactions = [
    ...node.children.filter(({ property }) => property?.derived).map(derivedValueReaction),
    ...node.description.rules.map((rule, rank) => modelRuleReaction(node, rule, rank)),
  ];
}

/** Whether a rule with the key `required` is in force and refuses an untouched field. */
export function isRequired(node: ModelNode): boolean {
  return (
    !!node.property?.rules.some(
      (rule) =>
        rule.key === 'required' &&
        isError(rule) &&
        applies(rule, rule.when && modelOf(node), node.form.scenario),
    ) && !inherits(node, 'hidden')
  );
}
