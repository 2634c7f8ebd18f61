import { ActiveRule, Finding, subjectOf } from 'ngx-model-forms/private';
import { tracking } from 'ngx-model-forms/private/core';
import { Check } from '../tree/check-set';
import { FormNode } from '../tree/form-node';
import { modelOf } from '../values/callbacks';
import { snapshotOf } from '../values/snapshot';
import { propertyForRules } from './strict-options';

/**
 * Runs a `@Remote` rule. Angular restarts an asynchronous validator at every validation, but a
 * check outlives that, and sends a new request only when something that it read has changed.
 */
class RemoteCheck implements Check {
  done = false;
  finding?: Finding;
  private request?: AbortController;
  private awaited?: Promise<unknown>;
  private timer?: ReturnType<typeof setTimeout>;
  private unregister?: () => void;

  constructor(
    private readonly node: FormNode,
    private readonly rule: ActiveRule,
  ) {
    tracking(this, () => node.track('deep'));
  }

  /** Called when the value, or something else that the check read, has changed. */
  invalidate(): void {
    const { node } = this;
    node.validation.checks?.remove(this.rule);
    node.validation.markStale();
    node.form.queue.add(node, 'status');
  }

  start(): void {
    if (this.done || this.request) return;
    this.unregister ??= this.node.context.onDestroy(() => this.giveUp());
    const debounce = Number(this.rule.params['debounce']);
    if (debounce) this.timer ??= setTimeout(() => this.sendNow(), debounce);
    else this.sendNow();
  }

  sendNow(): void {
    if (this.done || this.request) return;
    clearTimeout(this.timer);
    const { node, rule } = this;
    const request = new AbortController();
    this.request = request;
    const ask = (): Promise<Finding | undefined> | undefined => {
      node.track('deep');
      const property = propertyForRules(node);
      const value = property ? subjectOf(rule, property, snapshotOf(node)) : snapshotOf(node);
      return rule.remote?.(value, modelOf(node), request.signal, property);
    };
    const answer = tracking(this, () => node.context.runInContext(ask));
    this.await(answer);
  }

  stop(): void {
    clearTimeout(this.timer);
    this.request?.abort();
    this.unregister?.();
    this.timer = undefined;
    this.request = undefined;
    this.awaited = undefined;
    this.unregister = undefined;
  }

  giveUp(): void {
    if (this.done) return;
    this.stop();
    // A rule that is given an aborted signal sends no request, and gives its finding for "no
    // answer".
    this.await(this.rule.remote?.(null, null, AbortSignal.abort()));
  }

  private await(answer: Promise<Finding | undefined> | undefined): void {
    const { node } = this;
    this.awaited = answer;
    void answer?.then((finding) => {
      if (this.awaited !== answer) return;
      this.stop();
      this.done = true;
      this.finding = finding;
      // The result emits even if the validation was silent, as no other event would say that the
      // control is no longer pending.
      node.validation.emitNextAnswer();
      node.form.change(() => node.validation.checks?.answerIfDone());
    });
  }
}

/** Ends all of a node's checks. Returns whether it had any. */
export function stopChecks({ validation }: FormNode): boolean {
  return !!validation.checks?.keepOnly([]);
}

/** Keeps a check for each of these rules, and for no other. Returns whether any came or went. */
export function updateChecks(node: FormNode, wanted: readonly ActiveRule[] | undefined): boolean {
  if (!wanted?.length) return stopChecks(node);
  const checks = node.validation.ensureChecks();
  const anyWent = checks.keepOnly(wanted);
  const missing = wanted.filter((rule) => !checks.has(rule));
  for (const rule of missing) checks.add(rule, new RemoteCheck(node, rule));
  return anyWent || missing.length > 0;
}

/** The checks at and below a node that Angular is waiting for. */
export function openChecksBelow(start: FormNode): Check[] {
  return start.subtree().flatMap(({ validation }) => validation.checks?.open() ?? []);
}
