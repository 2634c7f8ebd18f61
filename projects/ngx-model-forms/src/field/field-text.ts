import {
  computed,
  Directive,
  effect,
  inject,
  input,
  TemplateRef,
  untracked,
  ViewContainerRef,
} from '@angular/core';
import { ModelField } from './model-field';

/** Keeps the current container showing a template, with a field as its `let field`. Needs an injection context. */
export function showTemplate(
  template: () => TemplateRef<unknown> | null,
  field: () => ModelField,
): void {
  const container = inject(ViewContainerRef);
  const current = computed(template);
  effect((onCleanup) => {
    const shown = current();
    if (!shown) return;
    const context = { $implicit: field() };
    const view = untracked(() => container.createEmbeddedView(shown, context));
    onCleanup(() => view.destroy());
  });
}

/** Shows the app's template for a field's label or help, or else its own content. */
@Directive({ selector: '[modelText]' })
export class FieldText {
  readonly modelText = input.required<ModelField>();
  readonly modelTextPart = input<'label' | 'description'>('label');

  constructor() {
    const content = inject(TemplateRef);
    showTemplate(() => this.modelText().template(this.modelTextPart()) ?? content, this.modelText);
  }
}
