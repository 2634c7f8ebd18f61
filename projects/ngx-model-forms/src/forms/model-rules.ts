import { applies, ClassRule, sameValue, splitPath, Values } from 'ngx-model-forms/private';
import { callOriginal, SILENTLY } from './angular-control';
import { faultFinding } from './findings';
import { findNode, ModelNode, Placed, Reaction } from './node';
import { inherits, liveValueOf, modelOf } from './values';

/** Makes a function that replaces one reaction's issues on the controls that carry them. */
function placer(owner: ModelNode): (next: readonly Placed[]) => void {
  let mine: readonly Placed[] = [];
  return (next) => {
    if (!mine.length && !next.length) return;
    const old = new Set(mine);
    const others = (all: readonly Placed[] = []): Placed[] => all.filter((it) => !old.has(it));
    for (const { carrier = owner } of mine) carrier.carried = others(carrier.carried);
    for (const it of next) {
      const { carrier = owner } = it;
      carrier.carried = [...(carrier.carried ?? []), it];
    }
    for (const { carrier = owner } of [...mine, ...next]) owner.form.enqueue(carrier, 'verdict');
    owner.placed = [...others(owner.placed), ...next].sort((a, b) => (a.rank ?? 0) - (b.rank ?? 0));
    mine = next;
  };
}

interface Job<T> {
  /** Calls the app's code. It runs again when something that it read changes. */
  readonly read: () => T;
  /** Acts on the result, and gives the issues that follow from it. */
  readonly apply: (result: T) => readonly Placed[];
  /** The node that is invalid while `read` throws. */
  readonly blamed: ModelNode;
}

function reaction<T>(owner: ModelNode, { read, apply, blamed }: Job<T>): Reaction {
  const place = placer(owner);
  const failure = (error: unknown): Placed[] => [
    {
      finding: faultFinding(error),
      owner,
      path: blamed === owner ? [] : [blamed.key],
      subject: blamed,
      carrier: blamed,
    },
  ];
  const self: Reaction = {
    invalidate: () => void owner.form.reactions.add(self),
    run() {
      const { form } = owner;
      const outcome = form.signals.run(self, () =>
        form.attempt<{ result: T } | { error: unknown }>(
          self,
          () => ({ result: read() }),
          (error) => ({ error }),
        ),
      );
      place('result' in outcome ? apply(outcome.result) : failure(outcome.error));
    },
    stop() {
      owner.form.signals.forget(self);
      owner.form.reactions.delete(self);
      place([]);
    },
  };
  self.invalidate();
  return self;
}

/** Keeps the issues of one `@ModelRule` on the fields that they name. */
function modelRuleReaction(owner: ModelNode, rule: ClassRule, rank: number): Reaction {
  const read = (): Placed[] => {
    if (owner.modelRulesRemoved) return [];
    const model = liveValueOf(owner);
    if (inherits(owner, 'hidden') || !applies(rule, model, owner.context.scenario)) return [];
    return rule.find(model).map(({ path: written, finding }) => {
      const path = splitPath(written);
      // Tracking the way down moves the issue when a row or an object on it is replaced.
      const subject =
        findNode(owner, path, (node, key) => (node.track('value'), node.child(key))) ?? owner;
      // An issue on a hidden field still counts, so the object carries it.
      const carrier = inherits(subject, 'hidden') ? owner : subject;
      return { finding, owner, path, subject, rank, carrier };
    });
  };
  return reaction(owner, { read, apply: (issues) => issues, blamed: owner });
}

/** Keeps the control of a getter without a setter at what the getter gives. */
function derivedValueReaction(owner: ModelNode, node: ModelNode): Reaction {
  const read = (): unknown => (modelOf(node) as Values)[node.key];
  const apply = (value: unknown): Placed[] => {
    if (!sameValue(value, node.value)) {
      callOriginal(node.control, 'setValue', value, SILENTLY);
      node.form.enqueue(node, 'value');
    }
    return [];
  };
  return reaction(owner, { read, apply, blamed: node });
}

export function stopReactions(node: ModelNode): void {
  node.reactions?.forEach((it) => it.stop());
  node.reactions &&= undefined;
}

export function rerunReactions(node: ModelNode | undefined): void {
  node?.reactions?.forEach((it) => it.invalidate());
}

/** Starts an object's model rules and derived values afresh. */
export function restartReactions(node: ModelNode): void {
  stopReactions(node);
  if (!node.description || node.released) return;
  const derived = node.children.filter(({ property }) => property?.derived);
  node.reactions = [
    ...derived.map((child) => derivedValueReaction(node, child)),
    ...node.description.rules.map((rule, rank) => modelRuleReaction(node, rule, rank)),
  ];
}

/** A class's model rules are validators of its group, and go when the app removes those. */
export function followValidators(node: ModelNode): void {
  if (node.rulesInForce === !node.modelRulesRemoved) return;
  node.modelRulesRemoved = !node.rulesInForce;
  rerunReactions(node);
}
