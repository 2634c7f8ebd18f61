import {
  applies,
  ClassRule,
  isObject,
  PathSegment,
  sameData,
  splitPath,
} from 'ngx-model-forms/private';
import { findNode, FormNode } from '../tree/form-node';
import { SILENTLY } from '../tree/node-control';
import { TargetedFinding } from '../tree/path-finding';
import { Reaction } from '../tree/queue';
import { inherits, inheritsExemption, modelOf } from '../values/callbacks';
import { liveValueOf } from '../values/live-value';
import { ruleFailedFinding } from './findings';

type Findings = readonly TargetedFinding[];

interface Job<T> {
  /** Calls the app's code. It runs again when something that it read changes. */
  read(): T;
  /** Acts on the result, and gives the findings that follow from it. */
  apply(result: T): Findings;
  /** The node that is made invalid while `read` throws. */
  readonly blamed: FormNode;
}

/**
 * Runs an object's job whenever something that it read changes, and puts the job's findings on
 * their controls.
 */
class JobReaction<T> implements Reaction {
  private findings: Findings = [];

  constructor(
    private readonly base: FormNode,
    private readonly job: Job<T>,
  ) {}

  invalidate(): void {
    this.base.form.queue.reactions.add(this);
  }

  run(): void {
    const { job } = this;
    const { signals, queue } = this.base.form;
    const outcome = signals.run(this, () =>
      queue.catching<Reaction, { result: T } | { error: unknown }>(
        this,
        () => ({ result: this.base.context.runInContext(job.read) }),
        (error) => ({ error }),
      ),
    );
    this.setFindings('result' in outcome ? job.apply(outcome.result) : this.failure(outcome.error));
  }

  stop(): void {
    const { signals, queue } = this.base.form;
    signals.forget(this);
    queue.reactions.delete(this);
    this.setFindings([]);
  }

  private failure(error: unknown): Findings {
    const { base } = this;
    const { blamed } = this.job;
    const path = blamed === base ? [] : [blamed.key];
    const finding = ruleFailedFinding(error);
    return [{ finding, base, path, subject: blamed, target: blamed, rank: 0 }];
  }

  /**
   * Replaces this reaction's findings, and leaves those of other reactions on the same controls.
   */
  private setFindings(next: Findings): void {
    const { base, findings } = this;
    if (!findings.length && !next.length) return;
    const old = new Set(findings);
    const byTarget = new Map<FormNode, TargetedFinding[]>();
    for (const { target } of [...findings, ...next]) byTarget.set(target, []);
    for (const finding of next) byTarget.get(finding.target)?.push(finding);
    for (const [target, own] of byTarget) {
      target.validation.replaceReceived(old, own);
      base.form.queue.add(target, 'verdict');
    }
    base.validation.replaceRaised(old, next);
    this.findings = next;
  }
}

/**
 * One step of a finding's path. It is tracked, so that the finding moves when a row or an object on
 * the path is replaced.
 */
function trackedChild(node: FormNode, key: PathSegment): FormNode | undefined {
  node.track('value');
  return node.child(key);
}

function canShowErrors(node: FormNode): boolean {
  node.track('enabled');
  return node.control.enabled && !inherits(node, 'hidden');
}

/** Keeps the findings of one `@ModelRule` on the fields that they name. */
function modelRuleReaction(base: FormNode, rule: ClassRule, rank: number): Reaction {
  const read = (): Findings => {
    if (!base.validation.validators.modelRulesInForce) return [];
    const model = liveValueOf(base);
    if (inheritsExemption(base) || !applies(rule, model, base.context.scenario)) return [];
    const nodeAt = (path: PathSegment[]): FormNode => findNode(base, path, trackedChild) ?? base;
    return rule.find(model).map(({ path: written, finding, fallbacks = [[]] }) => {
      const path = splitPath(written);
      const subject = nodeAt(path);
      // A finding on a hidden or a disabled field still counts, so it becomes another control's
      // error.
      const shown = canShowErrors(subject) ? subject : fallbacks.map(nodeAt).find(canShowErrors);
      const target = shown ?? (inherits(subject, 'hidden') ? base : subject);
      return { finding, base, path, subject, rank, target };
    });
  };
  return new JobReaction(base, { read, apply: (findings) => findings, blamed: base });
}

/** Keeps the control of a getter without a setter at what the getter gives. */
function derivedValueReaction(base: FormNode, node: FormNode): Reaction {
  const read = (): unknown => {
    const model = modelOf(node);
    return isObject(model) ? model[node.key] : undefined;
  };
  const apply = (value: unknown): Findings => {
    if (!sameData(node.property, value, node.value)) {
      node.form.backEnd.takeValue(node, value, SILENTLY);
      node.form.queue.add(node, 'value');
    }
    return [];
  };
  return new JobReaction(base, { read, apply, blamed: node });
}

/** Whether a wrong key blocks a submit. It does not in a disabled dictionary, or a disabled form. Tracked. */
export function checksKeys({ form: { root }, isLocked }: FormNode): boolean {
  root.track('enabled');
  return !isLocked && root.control.enabled;
}

/**
 * A disabled entry of a dictionary runs no validator, but the user can still type its key. This
 * reaction gives the error of a blank or repeated key to the nearest enabled control above.
 */
function typedKeysReaction(base: FormNode): Reaction {
  const read = (): Findings =>
    base.children.flatMap((subject) => {
      const finding = subject.input.typedKey?.problem;
      if (!finding || canShowErrors(subject) || inherits(base, 'hidden')) return [];
      const target = base.withAncestors().find(canShowErrors);
      if (!target || !checksKeys(base)) return [];
      return { finding, base, path: [subject.key], subject, rank: 0, target };
    });
  return new JobReaction(base, { read, apply: (findings) => findings, blamed: base });
}

/** Starts an object's model rules and derived values afresh, and a dictionary's check of its keys. */
export function restartReactions(node: FormNode): void {
  const { validation, classMetadata } = node;
  validation.stopReactions();
  if (!classMetadata || node.isRemoved) return;
  const derived = node.children.filter(({ property }) => property?.derived);
  validation.setReactions([
    ...derived.map((child) => derivedValueReaction(node, child)),
    ...classMetadata.rules.map((rule, rank) => modelRuleReaction(node, rule, rank)),
    ...(node.entries ? [typedKeysReaction(node)] : []),
  ]);
  validation.rerunReactions();
}
