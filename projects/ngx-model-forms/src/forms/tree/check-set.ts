import { ActiveRule, Finding } from 'ngx-model-forms/private';
import { Dependent, forget } from 'ngx-model-forms/private/core';

/** The life of one `@Remote` rule on one field. */
export interface Check extends Dependent {
  readonly done: boolean;
  readonly finding?: Finding;
  /** Asks once the value has rested for the rule's `debounce`. */
  start(): void;
  /** Asks at once. */
  hurry(): void;
  /** Takes the question back. `start` asks it again. */
  stop(): void;
  /** Takes the question back, and ends as a check that got no answer. */
  abandon(): void;
}

/** The checks of one control, and Angular's wait for them. */
export class CheckSet {
  private readonly byRule = new Map<ActiveRule, Check>();
  /** Whether Angular called the checks' validator when it last validated the control. */
  private inForce = false;
  /** Set while Angular waits. Gives it the answer. */
  private answer?: () => void;
  private answering = false;

  get isEmpty(): boolean {
    return !this.byRule.size;
  }

  /** Whether a known answer is being given. It is a part of a validation, which emits by itself. */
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

  /** Asks again each check that ended without a verdict. */
  retry(): void {
    for (const check of this.byRule.values()) if (check.finding?.retry) check.invalidate();
  }

  /** Forgets that the validator ran, so that the validation that follows tells. */
  beforeValidation(): void {
    this.inForce = false;
  }

  /** Nobody is asked while Angular does not wait, as when a synchronous validator has failed. */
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
