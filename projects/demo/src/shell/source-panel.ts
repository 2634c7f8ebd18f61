import { httpResource } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, computed, input, linkedSignal } from '@angular/core';
import type { Case } from './catalogue';
import { Code } from './code';

/** The files that the example on screen was compiled from. */
@Component({
  selector: 'app-source-panel',
  imports: [Code],
  template: `
    <div class="panel-head">
      <h2>Source</h2>
      @for (name of files(); track name) {
        <button type="button" [attr.aria-pressed]="name === file()" (click)="file.set(name)">
          {{ name }}
        </button>
      }
    </div>
    @if (source.hasValue()) {
      <app-code
        [language]="file().endsWith('.yaml') ? 'yaml' : 'typescript'"
        [text]="source.value()"
      />
    } @else if (source.error()) {
      <p>The source could not be loaded.</p>
    }
  `,
  host: { class: 'panel' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SourcePanel {
  readonly entry = input.required<Case>();

  protected readonly files = computed(() => ['model.ts', 'page.ts', ...(this.entry().more ?? [])]);
  protected readonly file = linkedSignal(() => this.files()[0]);
  protected readonly source = httpResource.text(() => `source/${this.entry().path}/${this.file()}`);
}
