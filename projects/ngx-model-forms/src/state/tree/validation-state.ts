import { ValidationErrors, ValidatorFn } from '@angular/forms';
import { Finding, NO_FINDINGS } from 'ngx-model-forms/private';
import { CheckSet } from './check-set';
import { TargetedFinding } from './path-finding';
import { Reaction } from './queue';

const NONE: readonly never[] = [];

/**
 * Which of the model's rules are in a control's list of validators, which the app may change. It is
 * a plain record, which the files of `validation` write.
 */
export class ValidatorState {
  /** The validator that stands for the model's rules. */
  rules!: ValidatorFn;
  /** Whether Angular called `rules` when it last validated the control. */
  rulesInForce = true;
  /** Whether the class's model rules run. It follows `rulesInForce` after each validation. */
  modelRulesInForce = true;
  /** Set by `removeValidators(Validators.required)`. */
  requiredRemoved = false;
  /** `requiredRemoved` at the last update, as Angular applies a change of validators only then. */
  skipsRequired = false;
  /** Whether a control of the app's has been given `rules`. */
  gotRules = false;
  /** Whether the control has been given the asynchronous validator for its `@Remote` rules. */
  gotChecks = false;
}

/** What is known to be wrong with one control, and whether that is up to date. */
export class ValidationState {
  readonly validators = new ValidatorState();
  /** What the node's own rules found. */
  findings = NO_FINDINGS;
  /** The errors that the library last gave the control. */
  errors: ValidationErrors | null = null;
  /** What `setErrors` added. They stay until Angular itself validates the control again. */
  manualErrors?: ValidationErrors;
  /** Whether Angular has yet to validate what the control holds, as after `onlySelf`. */
  needsUpdate = false;
  /**
   * Whether the next result of the asynchronous validators must emit, although the validation that
   * started them was silent.
   */
  answerEmits = false;
  checks?: CheckSet;
  /** What keeps an object's model rules and derived values up to date. */
  reactions: readonly Reaction[] = NONE;
  /**
   * The findings that this object's model rules have raised, whichever controls have them as
   * errors.
   */
  raised: readonly TargetedFinding[] = NONE;
  /** The findings of model rules, here or above, that this control has as its errors. */
  received: readonly TargetedFinding[] = NONE;
  private stale = true;
  private foundWithRules = true;

  /** Whether the node's own rules must run again. */
  get areRulesStale(): boolean {
    return this.stale || this.foundWithRules !== this.validators.rulesInForce;
  }

  markStale(): void {
    this.stale = true;
  }

  setFindings(findings: readonly Finding[]): void {
    this.findings = findings;
    this.stale = false;
    this.foundWithRules = this.validators.rulesInForce;
  }

  setErrors(errors: ValidationErrors | null): void {
    this.errors = errors;
  }

  forgetVerdict(): void {
    this.findings = NO_FINDINGS;
    this.errors = null;
    this.stale = true;
  }

  setManualErrors(errors: ValidationErrors | undefined): void {
    this.manualErrors = errors;
  }

  dropManualErrors(): void {
    this.manualErrors = undefined;
  }

  markNeedsUpdate(): void {
    this.needsUpdate = true;
  }

  /** Called before Angular validates the control, which starts its asynchronous validators anew. */
  begin(): void {
    this.needsUpdate = false;
    this.answerEmits = false;
  }

  emitNextAnswer(): void {
    this.answerEmits = true;
  }

  /** Called when the asynchronous validators give their result. Returns whether that must emit. */
  takeAnswer(): boolean {
    const emits = this.answerEmits;
    this.answerEmits = false;
    return emits;
  }

  /** `checks`, which few controls have, and so is made when it is first needed. */
  ensureChecks(): CheckSet {
    return (this.checks ??= new CheckSet());
  }

  setReactions(reactions: readonly Reaction[]): void {
    this.reactions = reactions;
  }

  stopReactions(): void {
    for (const reaction of this.reactions) reaction.stop();
    this.reactions = NONE;
  }

  rerunReactions(): void {
    for (const reaction of this.reactions) reaction.invalidate();
  }

  replaceRaised(old: ReadonlySet<TargetedFinding>, next: readonly TargetedFinding[]): void {
    const others = this.raised.filter((it) => !old.has(it));
    this.raised = [...others, ...next].sort((a, b) => a.rank - b.rank);
  }

  replaceReceived(old: ReadonlySet<TargetedFinding>, next: readonly TargetedFinding[]): void {
    this.received = [...this.received.filter((it) => !old.has(it)), ...next];
  }
}
