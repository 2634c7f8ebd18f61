import { ValidationErrors } from '@angular/forms';
import { Finding, isError } from 'ngx-model-forms/private';
import { FormNode } from '../tree/form-node';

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
function findingsFromOutside({ validation, serverErrors }: FormNode): readonly Finding[] {
  if (!validation.received.length) return serverErrors.findings;
  return [...validation.received.map(({ finding }) => finding), ...serverErrors.findings];
}

/** What the control's synchronous validator gives. */
export function synchronousFindings(node: FormNode): readonly Finding[] {
  const { findings } = node.validation;
  const others = findingsFromOutside(node);
  return others.length ? [...findings, ...others] : findings;
}

/** All that the library finds wrong with the node's own control. */
export function libraryFindings(node: FormNode): readonly Finding[] {
  const { findings, checks } = node.validation;
  if (!checks) return synchronousFindings(node);
  return [...findings, ...checks.findings(), ...findingsFromOutside(node)];
}

/** Default messages for Angular's validators, which an app may add to any control. */
const ANGULAR_MESSAGES: Record<string, string> = {
  required: '{label} is required.',
  min: '{label} must be at least {min}.',
  max: '{label} must be at most {max}.',
  minlength: '{label} must have at least {min} {unit}.',
  maxlength: '{label} must have at most {max} {unit}.',
};

/** The finding for an error that one of the app's validators gave. */
export function appFinding(key: string, error: unknown, value: unknown): Finding {
  const details: Record<string, unknown> = Object(error);
  const text = typeof error === 'string' ? error : details['message'];
  const length = details['requiredLength'];
  return {
    key,
    severity: 'error',
    source: 'rule',
    error: { min: length, max: length, ...details },
    text: typeof text === 'string' ? text : undefined,
    defaultMessage: ANGULAR_MESSAGES[key],
    value,
  };
}
