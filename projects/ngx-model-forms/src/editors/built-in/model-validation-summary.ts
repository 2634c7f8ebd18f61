import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { AbstractControl } from '@angular/forms';
import { SignalField } from 'ngx-model-forms/private/core';
import { injectField, ModelField } from 'ngx-model-forms/private/fields';

type Issue = ReturnType<ModelField['allIssues']>[number];

/**
 * Whether a message already has a word of a server's key, as "Email taken" has of `DuplicateEmail`.
 */
function isSaidIn(message: string, path: string): boolean {
  if (/[.[]/.test(path)) return false;
  const words = path.match(/\p{Lu}?\p{Ll}{3,}/gu) ?? [];
  return words.some((word) => message.toLowerCase().includes(word.toLowerCase()));
}

/** The labels that say where an issue is, outermost first. A row's label has its list's in it. */
function placesOf({ fields, source, path, message }: Issue): string[] {
  // A server's error that fits no field has only its path to go by.
  if (!fields.length) return source === 'server' && path && !isSaidIn(message, path) ? [path] : [];
  const own = fields.at(-1);
  const named = fields.filter((field) => field === own || field.metadata.kind !== 'list');
  return named.map((field) => field.label());
}

/**
 * An issue's text in the summary. Away from its field, "is required" must say which field that is.
 */
function textOf(issue: Issue): string {
  const { message } = issue;
  const places = placesOf(issue);
  const innermost = places.at(-1);
  const isNamedInMessage =
    innermost !== undefined && message.toLowerCase().includes(innermost.toLowerCase());
  if (isNamedInMessage) places.pop();
  return places.length ? `${places.join(', ')}: ${message}` : message;
}

interface SummaryItem {
  readonly text: string;
  readonly class: string;
  readonly field: ModelField | undefined;
}

function itemOf(issue: Issue, whole: ModelField): SummaryItem {
  const severity = `mf-${issue.severity}`;
  return {
    text: textOf(issue),
    class: `mf-summary-item ${severity} ${whole.classes('mf-summary-item', severity)}`,
    field: issue.fields.at(-1),
  };
}

/**
 * Lists and announces a form's issues. An item about a field is a button that focuses the field.
 */
@Component({
  selector: 'model-validation-summary',
  template: `
    @if (entries().length) {
      <div class="mf-summary" [class]="whole().classes('mf-summary')">
        <p class="mf-summary-title" [class]="whole().classes('mf-summary-title')">{{ title() }}</p>
        <ul>
          @for (entry of entries(); track $index) {
            <li [class]="entry.class">
              @if (entry.field; as field) {
                <button type="button" (click)="field.focus()">{{ entry.text }}</button>
              } @else {
                {{ entry.text }}
              }
            </li>
          }
        </ul>
      </div>
    }
  `,
  host: { 'aria-live': 'polite' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ModelValidationSummary<C extends AbstractControl | SignalField = AbstractControl> {
  /** A form from `ModelFormFactory` or `modelForm`, or a group or list in one. */
  readonly form = input.required<C | null | undefined>();

  /** @internal */
  protected readonly whole = injectField(this.form);

  /** @internal */
  protected readonly title = computed(() =>
    this.whole().text('summary', 'Please check the following:'),
  );

  /** @internal */
  protected readonly entries = computed(() => {
    const whole = this.whole();
    const issues = whole.allIssues();
    // A new signal for new issues, as Angular takes quadratic time to reorder what one depends on.
    return computed(() => issues.map((issue) => itemOf(issue, whole)))();
  });
}
