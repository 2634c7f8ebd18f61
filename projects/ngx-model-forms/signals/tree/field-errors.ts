import {
  emailError,
  maxDateError,
  maxError,
  maxLengthError,
  minDateError,
  minError,
  minLengthError,
  patternError,
  requiredError,
  ValidationError,
} from '@angular/forms/signals';
import { Finding, isError, toDate, Values } from 'ngx-model-forms/private';
import { issueOf } from 'ngx-model-forms/private/core';
import { appFinding, fieldFindingOf, libraryFindings } from 'ngx-model-forms/private/state';
import { hasModelFlag } from '../controls/model-state';
import { SignalNode } from '../controls/signal-control';
import { accessorFindingsOf } from '../controls/validation';

type FieldError = ValidationError.WithoutFieldTree;

/** The errors that the library has given Angular. Any other is the app's. */
const ownErrors = /* @__PURE__ */ new WeakSet<ValidationError>();

/** Angular has an error for each end of a range. A value that fails is nearer to the end that it misses. */
function rangeError({ min, max, actual }: Values, message: string): FieldError {
  const isDate = (min ?? max) instanceof Date;
  const position = Number(isDate ? toDate(actual) : actual);
  const isLow = max == null || (min != null && position < (Number(min) + Number(max)) / 2);
  const bound = isLow || (min != null && Number.isNaN(position)) ? min : max;
  if (bound instanceof Date)
    return (bound === min ? minDateError : maxDateError)(bound, { message });
  return (bound === min ? minError : maxError)(Number(bound), { message });
}

/** A finding as Angular's own rule would give it, where Angular has one. */
function errorOf({ key, source, error }: Finding, message: string): FieldError {
  const details: Values = Object(error);
  if (source === 'server') return { ...details, kind: 'server', message };
  if (source === 'input') return { kind: 'parse', message };
  switch (key) {
    case 'required':
      return requiredError({ message });
    case 'email':
      return emailError({ message });
    case 'minlength':
      return minLengthError(Number(details['requiredLength']), { message });
    case 'maxlength':
      return maxLengthError(Number(details['requiredLength']), { message });
    case 'pattern':
      return patternError(regExpOf(details['requiredPattern']), { message });
    case 'range':
      return rangeError(details, message);
    default:
      return { ...details, kind: key, message };
  }
}

function regExpOf(pattern: unknown): RegExp {
  const [, source = String(pattern), flags] = /^\/(.*)\/([a-z]*)$/s.exec(String(pattern)) ?? [];
  return new RegExp(source, flags);
}

function errorsAt(node: SignalNode): FieldError[] {
  const { context, validation, control } = node;
  const own = libraryFindings(node);
  const findings = control.accessor ? [...own, ...accessorFindingsOf(node)] : own;
  return findings.filter(isError).map((finding) => {
    const pathFinding = validation.received.find((it) => it.finding === finding);
    const found = fieldFindingOf({ node, finding, pathFinding });
    const { message } = issueOf(found, context.services.config.wording(), found.node.root);
    const error = errorOf(finding, message);
    ownErrors.add(error);
    return error;
  });
}

/**
 * A node's errors, for its field in Angular. Angular drops the errors of a read-only field, and the
 * model's rules still hold there. So those are the errors of the field's parent. Tracked.
 */
export function fieldErrorsOf(node: SignalNode): FieldError[] {
  node.track('state');
  const readOnlyParts = node.children.filter(
    (child) => (child.control.invalid || child.control.pending) && hasModelFlag(child, 'readOnly'),
  );
  const inside = readOnlyParts.flatMap((child) => child.subtree());
  return [node, ...inside.filter(({ control }) => control.invalid)].flatMap(errorsAt);
}

/** By the kind of one of Angular's errors, the key that the library's messages have for it. */
const KEYS: Record<string, string | undefined> = { minLength: 'minlength', maxLength: 'maxlength' };

/** The finding for an error that the model's rules did not give. */
export function findingOfForeign(error: ValidationError, value: unknown): Finding {
  const { minLength, maxLength }: Values = Object(error);
  const details = { ...error, requiredLength: minLength ?? maxLength };
  return appFinding(KEYS[error.kind] ?? error.kind, details, value);
}

export function isForeign(error: ValidationError): boolean {
  return !ownErrors.has(error);
}
