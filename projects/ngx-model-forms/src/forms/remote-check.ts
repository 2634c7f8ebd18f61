import { runInInjectionContext } from '@angular/core';
import type { AsyncValidatorFn } from '@angular/forms';
import { ActiveRule, Finding } from '../engine';
import { forget, tracking } from './dependencies';
import { SILENTLY } from './form-state';
import { Check, ModelNode, ownNode } from './node';
import { modelOf, snapshotOf } from './values';

/**
 * Checks outlive Angular's async validators, which restart at every revalidation. This one is on a
 * control only while a check is open: it starts them, and holds the status at PENDING.
 */
const waitForChecks: AsyncValidatorFn = (control) => {
  ownNode(control).checks?.forEach((check) => check.start());
  return new Promise(() => undefined);
};

class RemoteCheck implements Check {
  done = false;
  finding?: Finding;
  private request?: AbortController;
  private timer?: ReturnType<typeof setTimeout>;
  private unregister?: () => void;

  constructor(
    private readonly node: ModelNode,
    private readonly rule: ActiveRule,
  ) {
    tracking(this, () => node.track('deep'));
  }

  /** The value, or something else that the check read, has changed. */
  invalidate(): void {
    this.stop();
    forget(this);
    this.node.checks?.delete(this.rule);
    this.node.invalidate();
  }

  start(now?: boolean): void {
    if (this.done || this.request) return;
    this.unregister ??= this.node.form.onDestroy(() => this.stop());
    const debounce = this.rule.params['debounce'] as number;
    if (now || !debounce) this.ask();
    else this.timer ??= setTimeout(() => this.ask(), debounce);
  }

  stop(): void {
    clearTimeout(this.timer);
    this.request?.abort();
    this.unregister?.();
    this.timer = this.request = this.unregister = undefined;
  }

  private ask(): void {
    const { node, rule } = this;
    const { signal } = (this.request = new AbortController());
    clearTimeout(this.timer);
    const answer = tracking(this, () => {
      node.track('deep');
      return runInInjectionContext(node.form.services.injector, () =>
        rule.remote?.(snapshotOf(node), modelOf(node), signal),
      );
    });
    void answer?.then((finding) => {
      if (signal.aborted) return;
      this.stop();
      this.done = true;
      this.finding = finding;
      node.form.change(() => {
        node.control.updateValueAndValidity(SILENTLY);
        node.control.setErrors(node.control.errors);
      });
    });
  }
}

/** Keeps a check for each of these asynchronous rules, and for no other. */
export function updateChecks(node: ModelNode, wanted: readonly ActiveRule[] = []): void {
  node.checks?.forEach((check, rule) => {
    if (wanted.includes(rule as ActiveRule)) return;
    check.stop();
    forget(check);
    node.checks?.delete(rule);
  });
  for (const rule of wanted) {
    node.checks ??= new Map();
    if (!node.checks.has(rule)) node.checks.set(rule, new RemoteCheck(node, rule));
  }
}

/** What the finished checks found. As a part of validating, it holds or frees the status too. */
export function remoteFindings({ checks, control }: ModelNode): Finding[] {
  const all = [...(checks?.values() ?? [])];
  const open = all.some(({ done }) => !done);
  if (open !== control.hasAsyncValidator(waitForChecks)) {
    control[open ? 'addAsyncValidators' : 'removeAsyncValidators'](waitForChecks);
  }
  return all.flatMap(({ finding }) => finding ?? []);
}
