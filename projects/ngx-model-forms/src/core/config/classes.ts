import { ClassState } from './config';
import { feature, ModelFormsFeature } from './features';

/** What can follow a class name in `withClasses`, as in `mf-input:invalid`. */
const STATES: readonly ClassState[] = [
  'invalid',
  'valid',
  'required',
  'disabled',
  'readonly',
  'touched',
  'pending',
];

/**
 * Adds an app's classes to the library's elements, by their documented class names. After a name,
 * `:invalid`, `:valid`, `:required`, `:disabled`, `:readonly`, `:touched` or `:pending` adds them
 * only while the field is so.
 */
export function withClasses(added: Readonly<Record<string, string>>): ModelFormsFeature {
  return feature((settings) => {
    const byName = new Map([...(settings.classes?.byName ?? []), ...Object.entries(added)]);
    const of = (names: readonly string[], isIn?: (state: ClassState) => boolean): string => {
      const classesFor = (suffix: string): string | undefined =>
        names.map((name) => byName.get(name + suffix)).find((it) => it !== undefined);
      const byState = STATES.map((state) => {
        const classes = classesFor(`:${state}`);
        return classes && isIn?.(state) ? classes : '';
      });
      return [classesFor(''), ...byState].filter(Boolean).join(' ');
    };
    return { classes: { byName, of } };
  });
}

/** The classes of Bootstrap 5, for `withClasses`. */
export const bootstrapClasses: Readonly<Record<string, string>> = {
  'mf-field': 'mb-3',
  'mf-label': 'form-label',
  'mf-input': 'form-control',
  'mf-input:invalid': 'is-invalid',
  'mf-input:readonly': 'bg-body-tertiary',
  'mf-select': 'form-select',
  'mf-check': 'form-check',
  'mf-check-label': 'form-check-label',
  'mf-checkbox': 'form-check-input',
  'mf-checkbox:invalid': 'is-invalid',
  'mf-choices-legend': 'form-label small float-none',
  'mf-choice': 'form-check form-check-inline',
  'mf-choice-input': 'form-check-input',
  'mf-choice-input:invalid': 'is-invalid',
  'mf-choice-label': 'form-check-label',
  'mf-affixed': 'input-group flex-nowrap',
  'mf-affix': 'input-group-text',
  'mf-description': 'form-text',
  'mf-choices-status': 'form-text m-0',
  'mf-error': 'invalid-feedback d-block',
  'mf-warning': 'form-text text-warning-emphasis',
  'mf-pending': 'form-text',
  'mf-group': 'border rounded px-3 pt-2 mb-3',
  'mf-legend': 'float-none w-auto px-1 mb-0 fs-6 fw-semibold',
  'mf-button': 'btn btn-sm border bg-body-tertiary',
  'mf-suggestions': 'dropdown-menu show',
  'mf-suggestion': 'dropdown-item text-wrap',
  'mf-suggestion-active': 'dropdown-item text-wrap active',
  'mf-tag-list': 'list-unstyled mb-0',
  'mf-tag': 'bg-body-secondary text-body',
  'mf-status': 'visually-hidden',
  'mf-summary': 'alert alert-danger pb-0',
  'mf-summary-title': 'mb-1',
  'mf-summary-item': 'text-reset',
  'mf-details': 'mb-0',
  'mf-detail': 'mb-0',
  'mf-heading': 'fw-semibold text-body-emphasis',
  'mf-term': 'fw-normal text-body-secondary',
  'mf-class': 'badge rounded-pill mb-2 bg-primary-subtle text-primary-emphasis',
  'mf-cards': 'list-unstyled mb-0',
  'mf-card': 'border rounded',
  'mf-table': 'table',
  'mf-numeric': 'text-end',
};
