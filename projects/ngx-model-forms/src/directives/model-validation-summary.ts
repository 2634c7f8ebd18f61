import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { AbstractControl } from '@angular/forms';
import { CONFIG } from '../config/config';
import { showsNow } from '../editor/field-view';
import { wordMessage } from 'ngx-model-forms/private';
import { focusFirst } from '../forms/focus';
import { findingsBelow, issueOf, labelOf } from '../forms/issues';
import { nodeFor } from '../forms/node';

/** Lists and announces a form's issues. An entry about a field focuses it. */
@Component({
  selector: 'model-validation-summary',
  template: `
    @if (entries().length) {
      <div class="mf-summary">
        <p class="mf-summary-title">{{ title() }}</p>
        <ul>
          @for (entry of entries(); track $index) {
            <li [attr.class]="entry.class">
              @if (entry.focus; as focus) {
                <button type="button" (click)="focus()">{{ entry.text }}</button>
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
export class ModelValidationSummary {
  /** A form from `ModelFormFactory`, or a group or list in one. */
  readonly form = input.required<AbstractControl | null | undefined>();

  private readonly config = inject(CONFIG);

  /** @internal */
  protected readonly title = computed(() =>
    wordMessage(this.config.wording(), ['summary'], 'Please check the following:'),
  );

  /** @internal */
  protected readonly entries = computed(() => {
    const start = nodeFor('<model-validation-summary>', this.form());
    const wording = this.config.wording();
    return findingsBelow(start)
      .filter((located) => showsNow(located, this.config))
      .map((located) => {
        const { node } = located;
        const { message, severity, source, path } = issueOf(located, wording, start);
        // Away from its field, "is required" or "Email is required" must still say which one.
        const lineage = node.lineage();
        const labels = lineage
          .slice(0, lineage.indexOf(start))
          .filter((it, index) => !index || it.kind !== 'list')
          .map((it) => labelOf(it, wording));
        if (node === start && source === 'server' && path) labels.push(path);
        if (message.toLowerCase().includes(labels[0]?.toLowerCase())) labels.shift();
        return {
          text: labels.length ? `${labels.reverse().join(', ')}: ${message}` : message,
          class: `mf-${severity}`,
          focus: node === start ? undefined : () => focusFirst([node]),
        };
      });
  });
}
