import { ActiveRule, Finding } from 'ngx-model-forms/private';
import { Dependent, forget } from 'ngx-model-forms/private/core';

/** A check: one `@Remote` rule's request about one value of one field. */
export interface Check extends Dependent {
  readonly done: boolean;
  readonly finding?: Finding;
  /** Sends the request once the value has rested for the rule's `debounce`. */
  start(): void;
  /** Sends the request at once. */
  sendNow(): void;
  /** Aborts the request. `start` sends it again. */
  stop(): void;
  /** Aborts the request, and ends as a check that got no answer. */
  giveUp(): void;
}

/** The checks of one control, and Angular's wait for them. */
export class CheckSet {
  private readonly byRule = new Map<ActiveRule, Check>();
  /** Whether Angular called the checks' validator when it last validated the control. */
  private inForce = false;
  /**
   * Set while Angular waits for the checks' validator. Calling it hands Angular the checks' errors.
   */
  private answer?: () => void;
  private answering = false;

  get isEmpty(): boolean {
    return !this.byRule.size;
  }

  /**
   * Whether checks that were done already are handing Angular their errors. That is part of a
   * validation, which emits by itself.
   */
  get answersAtOnce(): boolean {
    return this.answering;
  }

  /** What the finished checks found. */
  findings(): Finding[] {
    return this.inForce ? [...this.byRule.values()].flatMap(({ finding }) => finding ?? []) : [];
  }

  /** The checks that Angular is waiting for. */
  open(): Check[] {
    return this.answer ? [...this.byRule.values()].filter(({ done }) => !done) : [];
  }

  /** Ends the checks of all other rules. Returns whether there were any. */
  keepOnly(rules: readonly ActiveRule[]): boolean {
    const unwanted = [...this.byRule.keys()].filter((rule) => !rules.includes(rule));
    for (const rule of unwanted) this.remove(rule);
    return unwanted.length > 0;
  }

  has(rule: ActiveRule): boolean {
    return this.byRule.has(rule);
  }

  add(rule: ActiveRule, check: Check): void {
    this.byRule.set(rule, check);
  }

  remove(rule: ActiveRule): void {
    const check = this.byRule.get(rule);
    if (!check) return;
    check.stop();
    forget(check);
    this.byRule.delete(rule);
  }

  /** Starts again each check that failed or timed out. */
  retry(): void {
    for (const check of this.byRule.values()) if (check.finding?.retry) check.invalidate();
  }

  /**
   * Clears `inForce`. The validation that follows sets it again if the app has not removed the
   * checks' validator.
   */
  beforeValidation(): void {
    this.inForce = false;
  }

  /**
   * Stops the checks if Angular does not wait for them, as when a synchronous validator has failed.
   */
  afterValidation(): void {
    if (!this.answer) this.byRule.forEach((check) => check.stop());
  }

  /** Starts the checks, and calls `answer` once all are done. Returns how to stop waiting. */
  await(answer: () => void): () => void {
    this.inForce = true;
    this.answer = answer;
    for (const check of this.open()) check.start();
    this.answering = true;
    if (!this.open().length) answer();
    this.answering = false;
    return () => {
      if (this.answer === answer) this.answer = undefined;
    };
  }

  answerIfDone(): void {
    if (!this.open().length) this.answer?.();
  }
}
