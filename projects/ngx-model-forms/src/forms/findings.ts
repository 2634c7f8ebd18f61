import { ValidationErrors } from '@angular/forms';
import { Finding, isError } from 'ngx-model-forms/private';
import { ModelNode } from './node';

export function errorKeyOf({ source, key }: Finding): string {
  return source === 'server' ? source : key;
}

/** Findings as a control's `errors`. */
export function errorsOf(findings: readonly Finding[]): ValidationErrors | null {
  let errors: ValidationErrors | null = null;
  for (const finding of findings) {
    if (isError(finding)) (errors ??= {})[errorKeyOf(finding)] ??= finding.error;
  }
  return errors;
}

/** Stands for the verdict of a rule that threw, so that its control is not valid. */
export function faultFinding(cause: unknown): Finding {
  return {
    key: 'ruleFailed',
    severity: 'error',
    source: 'rule',
    error: { cause },
    defaultMessage: 'This could not be checked.',
  };
}

/** What the node's finished checks found. */
export function remoteFindings({ checks, checksInForce }: ModelNode): Finding[] {
  return checks && checksInForce ? [...checks.values()].flatMap((it) => it.finding ?? []) : [];
}

/** All that the library finds wrong with the node's own control. */
export function libraryFindings(node: ModelNode): readonly Finding[] {
  const { own, carried, checks, server } = node;
  if (!carried && !checks && !server) return own;
  const fromAbove = (carried ?? []).map(({ finding }) => finding);
  return [...own, ...remoteFindings(node), ...fromAbove, ...(server ?? [])];
}

/** Those of the errors given to `setErrors` that the library would not give by itself. */
export function manualErrorsOf(
  node: ModelNode,
  errors: ValidationErrors | null,
): ValidationErrors | undefined {
  const own = { ...node.errors, ...errorsOf(remoteFindings(node)) };
  const added = Object.entries(errors ?? {}).filter(([key]) => !(key in own));
  return added.length ? Object.fromEntries(added) : undefined;
}
