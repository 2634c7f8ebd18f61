import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { Code } from './code';
import type { Demo } from './demo';

/** What the example's forms hold, what is wrong with it, and what was last saved. */
@Component({
  selector: 'app-value-panel',
  imports: [Code],
  template: `
    <div class="panel-head"><h2>Value</h2></div>
    @for (it of demo().watched; track it) {
      <app-code class="value" [text]="write(it.value())" />
      @if (it.issues?.()?.length) {
        <ul class="issues" aria-label="Issues">
          @for (issue of it.issues?.(); track $index) {
            <li [class]="issue.severity">
              <code>{{ issue.path || '(form)' }}</code>
              {{ issue.rule }} · {{ issue.source }} · {{ issue.severity }}
            </li>
          }
        </ul>
      }
    }
    <div role="status">
      @if (demo().saved(); as saved) {
        <div class="panel-head"><h3>Saved</h3></div>
        <app-code class="saved" [text]="write(saved)" />
      }
    </div>
  `,
  host: { class: 'panel' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ValuePanel {
  readonly demo = input.required<Demo>();

  protected write(value: unknown): string {
    return JSON.stringify(value, (_, it: unknown) => (it instanceof File ? it.name : it), 2);
  }
}
