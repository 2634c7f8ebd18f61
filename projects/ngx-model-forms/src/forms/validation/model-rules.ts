import {
  applies,
  ClassRule,
  isObject,
  PathSegment,
  sameData,
  splitPath,
} from 'ngx-model-forms/private';
import { callOriginal, SILENTLY } from '../tree/angular-control';
import { findNode, ModelNode } from '../tree/node';
import { inherits, inheritsExemption, liveValueOf, modelOf } from '../values/live-value';
import { faultFinding } from './findings';
import { Carried } from './placed';
import { Reaction } from './queue';

type Issues = readonly Carried<ModelNode>[];

interface Job<T> {
  /** Calls the app's code. It runs again when something that it read changes. */
  read(): T;
  /** Acts on the result, and gives the issues that follow from it. */
  apply(result: T): Issues;
  /** The node that is invalid while `read` throws. */
  readonly blamed: ModelNode;
}

/** Runs a job of an object's whenever it is due, and keeps its issues on their controls. */
class JobReaction<T> implements Reaction {
  private issues: Issues = [];

  constructor(
    private readonly owner: ModelNode,
    private readonly job: Job<T>,
  ) {}

  invalidate(): void {
    this.owner.form.queue.reactions.add(this);
  }

  run(): void {
    const { job } = this;
    const { signals, queue } = this.owner.form;
    const outcome = signals.run(this, () =>
      queue.attempt<Reaction, { result: T } | { error: unknown }>(
        this,
        () => ({ result: job.read() }),
        (error) => ({ error }),
      ),
    );
    this.place('result' in outcome ? job.apply(outcome.result) : this.failure(outcome.error));
  }

  stop(): void {
    const { signals, queue } = this.owner.form;
    signals.forget(this);
    queue.reactions.delete(this);
    this.place([]);
  }

  private failure(error: unknown): Issues {
    const { owner } = this;
    const { blamed } = this.job;
    const path = blamed === owner ? [] : [blamed.key];
    const finding = faultFinding(error);
    return [{ finding, owner, path, subject: blamed, carrier: blamed, rank: 0 }];
  }

  /** Replaces this reaction's issues, and leaves those of others on the same controls. */
  private place(next: Issues): void {
    const { owner, issues } = this;
    if (!issues.length && !next.length) return;
    const old = new Set(issues);
    const byCarrier = new Map<ModelNode, Carried<ModelNode>[]>();
    for (const { carrier } of [...issues, ...next]) byCarrier.set(carrier, []);
    for (const issue of next) byCarrier.get(issue.carrier)?.push(issue);
    for (const [carrier, own] of byCarrier) {
      carrier.validation.replaceCarried(old, own);
      owner.form.queue.add(carrier, 'verdict');
    }
    owner.validation.replacePlaced(old, next);
    this.issues = next;
  }
}

/** Tracking the way down moves an issue when a row or an object on it is replaced. */
function trackedChild(node: ModelNode, key: PathSegment): ModelNode | undefined {
  node.track('value');
  return node.child(key);
}

function canShowErrors(node: ModelNode): boolean {
  node.track('enabled');
  return node.control.enabled && !inherits(node, 'hidden');
}

/** Keeps the issues of one `@ModelRule` on the fields that they name. */
function modelRuleReaction(owner: ModelNode, rule: ClassRule, rank: number): Reaction {
  const read = (): Issues => {
    if (!owner.validation.validators.modelRulesInForce) return [];
    const model = liveValueOf(owner);
    if (inheritsExemption(owner) || !applies(rule, model, owner.context.scenario)) return [];
    const nodeAt = (path: PathSegment[]): ModelNode => findNode(owner, path, trackedChild) ?? owner;
    return rule.find(model).map(({ path: written, finding, fallbacks = [[]] }) => {
      const path = splitPath(written);
      const subject = nodeAt(path);
      // An issue on a hidden or a disabled field still counts, so another control carries it.
      const shown = canShowErrors(subject) ? subject : fallbacks.map(nodeAt).find(canShowErrors);
      const carrier = shown ?? (inherits(subject, 'hidden') ? owner : subject);
      return { finding, owner, path, subject, rank, carrier };
    });
  };
  return new JobReaction(owner, { read, apply: (issues) => issues, blamed: owner });
}

/** Keeps the control of a getter without a setter at what the getter gives. */
function derivedValueReaction(owner: ModelNode, node: ModelNode): Reaction {
  const read = (): unknown => {
    const model = modelOf(node);
    return isObject(model) ? model[node.key] : undefined;
  };
  const apply = (value: unknown): Issues => {
    if (!sameData(node.property, value, node.value)) {
      callOriginal(node.control, 'setValue', value, SILENTLY);
      node.form.queue.add(node, 'value');
    }
    return [];
  };
  return new JobReaction(owner, { read, apply, blamed: node });
}

/**
 * A disabled entry of a dictionary runs no validator, but the user can still type its key. This has
 * the nearest enabled control above carry the error of a blank or repeated key.
 */
function typedKeysReaction(owner: ModelNode): Reaction {
  const read = (): Issues =>
    owner.children.flatMap((subject) => {
      const finding = subject.input.typedKey?.problem;
      if (!finding || canShowErrors(subject) || inherits(owner, 'hidden')) return [];
      const carrier = owner.lineage().find(canShowErrors);
      if (!carrier || owner.isLocked) return [];
      return { finding, owner, path: [subject.key], subject, rank: 0, carrier };
    });
  return new JobReaction(owner, { read, apply: (issues) => issues, blamed: owner });
}

/** Starts an object's model rules and derived values afresh, and a dictionary's check of its keys. */
export function restartReactions(node: ModelNode): void {
  const { validation, description } = node;
  validation.stopReactions();
  if (!description || node.released) return;
  const derived = node.children.filter(({ property }) => property?.derived);
  validation.setReactions([
    ...derived.map((child) => derivedValueReaction(node, child)),
    ...description.rules.map((rule, rank) => modelRuleReaction(node, rule, rank)),
    ...(node.entries ? [typedKeysReaction(node)] : []),
  ]);
  validation.rerunReactions();
}

/** A class's model rules are validators of its group, and go when the app removes those. */
export function followValidators({ validation }: ModelNode): void {
  const { validators } = validation;
  if (validators.modelRulesInForce === validators.rulesInForce) return;
  validators.modelRulesInForce = validators.rulesInForce;
  validation.rerunReactions();
}
