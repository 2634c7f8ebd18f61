import { ModelText } from '../annotations/annotation';
import { Rule, Severity } from '../rules/rule';
import type { Wording } from './wording';

/** One thing that is wrong with a model. */
export interface ValidationIssue {
  /** Such as `items[0].name`; empty for the root. */
  readonly path: string;
  /** The error key. */
  readonly rule: string;
  readonly message: string;
  readonly severity: Severity;
  /** A property's rule, a `@ModelRule`, a `@Remote`, text that could not be read, or a server. */
  readonly source: 'rule' | 'model' | 'remote' | 'input' | 'server';
}

/**
 * An issue before it has a path or words, so that both can change without the rule running again.
 */
export interface Finding {
  readonly key: string;
  readonly severity: Severity;
  readonly source: ValidationIssue['source'];
  /** What goes under `key` in a control's errors. */
  readonly error: unknown;
  /** Final text, which is neither translated nor filled in. */
  readonly text?: string;
  /** Words a message that quotes another. */
  word?(wording: Wording, label: string): string;
  /** Whether it was found in a branch of `@AnyOf`, whose own fields show it. */
  readonly isOfBranch?: boolean;
  /** The app's own message for this use of the rule. */
  readonly message?: ModelText;
  readonly defaultMessage?: string;
  /** Names the message for `withMessages`, where `key` is too coarse. */
  readonly id?: string;
  /** The message for `key` would be untrue here, so only that for `id` counts. */
  readonly hasOwnMessage?: boolean;
  /** The rule's placeholders: its parameters, and the property whose label fills `{other}`. */
  readonly rule?: Pick<Rule, 'params'> & { readonly other?: string };
  readonly value?: unknown;
  readonly dataType?: string;
  /** The check gave no verdict, and is worth asking again. */
  readonly retry?: boolean;
}

export const INVALID = '{label} is not valid.';
export const NO_FINDINGS: readonly Finding[] = [];

export function isError({ severity }: { severity: Severity }): boolean {
  return severity === 'error';
}
