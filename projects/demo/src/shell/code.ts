import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import highlighter from 'highlight.js/lib/core';
import json from 'highlight.js/lib/languages/json';
import typescript from 'highlight.js/lib/languages/typescript';
import yaml from 'highlight.js/lib/languages/yaml';

highlighter.registerLanguage('json', json);
highlighter.registerLanguage('typescript', typescript);
highlighter.registerLanguage('yaml', yaml);

@Component({
  selector: 'app-code',
  // The highlighter escapes its input, and Angular sanitises its output.
  template: '<pre><code [innerHTML]="html()"></code></pre>',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Code {
  readonly text = input.required<string>();
  readonly language = input<'json' | 'typescript' | 'yaml'>('json');

  protected readonly html = computed(
    () => highlighter.highlight(this.text(), { language: this.language() }).value,
  );
}
