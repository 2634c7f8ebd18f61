import { ValidationErrors } from '@angular/forms';
import { Finding, isError } from 'ngx-model-forms/private';
import { ControlNode } from '../tree/control-node';

export function errorKeyOf({ source, key }: Finding): string {
  return source === 'server' ? source : key;
}

/** Findings as a control's `errors`. */
export function errorsOf(findings: readonly Finding[]): ValidationErrors | null {
  let errors: ValidationErrors | null = null;
  for (const finding of findings) {
    if (!isError(finding)) continue;
    errors ??= {};
    errors[errorKeyOf(finding)] ??= finding.error;
  }
  return errors;
}

/** The finding of a rule that threw, so that its control is not valid. */
export function ruleFailedFinding(cause: unknown): Finding {
  return {
    key: 'ruleFailed',
    severity: 'error',
    source: 'rule',
    error: { cause },
    defaultMessage: 'This could not be checked.',
  };
}

/** The findings that a model rule or a server has put on the control. */
function findingsFromOutside({ validation, serverErrors }: ControlNode): readonly Finding[] {
  if (!validation.received.length) return serverErrors.findings;
  return [...validation.received.map(({ finding }) => finding), ...serverErrors.findings];
}

/** What the control's synchronous validator gives. */
export function synchronousFindings(node: ControlNode): readonly Finding[] {
  const { findings } = node.validation;
  const others = findingsFromOutside(node);
  return others.length ? [...findings, ...others] : findings;
}

/** All that the library finds wrong with the node's own control. */
export function libraryFindings(node: ControlNode): readonly Finding[] {
  const { findings, checks } = node.validation;
  if (!checks) return synchronousFindings(node);
  return [...findings, ...checks.findings(), ...findingsFromOutside(node)];
}

/** Those of the errors given to `setErrors` that the library would not give by itself. */
export function manualErrorsOf(
  { validation }: ControlNode,
  errors: ValidationErrors | null,
): ValidationErrors | undefined {
  const own = { ...validation.errors, ...errorsOf(validation.checks?.findings() ?? []) };
  const added = Object.entries(errors ?? {}).filter(([key]) => !(key in own));
  return added.length ? Object.fromEntries(added) : undefined;
}
