import { runInInjectionContext } from '@angular/core';
import { ValidationErrors } from '@angular/forms';
import { Observable } from 'rxjs';
import { ActiveRule, Finding } from 'ngx-model-forms/private';
import { forget, tracking } from './dependencies';
import { errorsOf, remoteFindings } from './findings';
import { Check, ModelNode } from './node';
import { modelOf, snapshotOf } from './values';

/**
 * Angular restarts an asynchronous validator at every validation. A check outlives that, and asks
 * again only when something that it read has changed.
 */
class RemoteCheck implements Check {
  done = false;
  finding?: Finding;
  private request?: AbortController;
  private awaited?: Promise<unknown>;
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
    const { node } = this;
    this.stop();
    forget(this);
    node.checks?.delete(this.rule);
    node.stale = true;
    node.form.enqueue(node, 'status');
  }

  start(): void {
    if (this.done || this.request) return;
    this.unregister ??= this.node.context.onDestroy(() => this.abandon());
    const debounce = this.rule.params['debounce'] as number;
    if (debounce) this.timer ??= setTimeout(() => this.hurry(), debounce);
    else this.hurry();
  }

  hurry(): void {
    if (this.done || this.request) return;
    clearTimeout(this.timer);
    const { node, rule } = this;
    const { injector, destroyRef } = node.context.services;
    const request = (this.request = new AbortController());
    const ask = (): Promise<Finding | undefined> | undefined => {
      node.track('deep');
      return rule.remote?.(snapshotOf(node), modelOf(node), request.signal);
    };
    const answer = tracking(this, () =>
      destroyRef.destroyed ? ask() : runInInjectionContext(injector, ask),
    );
    this.await(answer);
  }

  stop(): void {
    clearTimeout(this.timer);
    this.request?.abort();
    this.unregister?.();
    this.timer = this.request = this.awaited = this.unregister = undefined;
  }

  abandon(): void {
    if (this.done) return;
    this.stop();
    // Given a signal that has aborted, a rule asks nobody and gives its finding for "no answer".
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
      // Even after a silent update, as nothing else will ever say that the wait is over.
      node.answerEmits = true;
      node.form.change(() => node.deliverAnswer?.());
    });
  }
}

/** Keeps a check for each of these rules, and for no other. Returns whether any came or went. */
export function updateChecks(node: ModelNode, wanted: readonly ActiveRule[] = []): boolean {
  let changed = false;
  node.checks?.forEach((check, rule) => {
    if (wanted.includes(rule as ActiveRule)) return;
    check.stop();
    forget(check);
    node.checks?.delete(rule);
    changed = true;
  });
  for (const rule of wanted) {
    node.checks ??= new Map();
    if (node.checks.has(rule)) continue;
    node.checks.set(rule, new RemoteCheck(node, rule));
    changed = true;
  }
  return changed;
}

/** The checks that Angular is waiting for. */
function openChecks({ checks, deliverAnswer }: ModelNode): Check[] {
  return checks && deliverAnswer ? [...checks.values()].filter(({ done }) => !done) : [];
}

export function openChecksBelow(start: ModelNode): Check[] {
  return start.subtree().flatMap(openChecks);
}

/** Asks again each check that ended without a verdict. */
export function retryChecks(node: ModelNode): void {
  node.checks?.forEach((check) => check.finding?.retry && check.invalidate());
}

/** Starts the node's checks, and gives Angular their errors once all are done. */
export function awaitChecks(node: ModelNode | undefined): Observable<ValidationErrors | null> {
  return new Observable((observer) => {
    const answer = (): void => {
      observer.next(node ? errorsOf(remoteFindings(node)) : null);
      observer.complete();
    };
    if (!node) return answer();
    const deliver = (): void => void (openChecks(node).length || answer());
    node.checksInForce = true;
    node.deliverAnswer = deliver;
    openChecks(node).forEach((check) => check.start());
    node.answersAtOnce = true;
    deliver();
    node.answersAtOnce = false;
    return () => {
      if (node.deliverAnswer === deliver) node.deliverAnswer = undefined;
    };
  });
}
