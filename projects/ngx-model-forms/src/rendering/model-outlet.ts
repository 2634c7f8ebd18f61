import { computed, Directive, inject, input } from '@angular/core';
import { ModelField } from '../field/model-field';
import { hasEditor, isInside, nextInOrder } from '../field/enclosing';
import { ENCLOSING } from '../field/scope';
import { fieldWithoutEditorError } from './errors';
import { showField } from './show-field';

/**
 * Renders a field that an editor holds, such as one of its `children()`. It is lighter than
 * `*modelEditor`, which starts from a control and makes a field of its own.
 */
@Directive({ selector: '[modelOutlet]' })
export class ModelOutlet<V = unknown> {
  /** The field of an editor or a wrapper, or one inside that. */
  readonly modelOutlet = input.required<ModelField<V>>();
  /** Leaves out the field's wrapper, for a component that is that wrapper. */
  readonly modelOutletEditorOnly = input(false);

  private readonly enclosing = inject(ENCLOSING, { optional: true });

  private readonly field = computed(() => {
    const { enclosing } = this;
    const field: unknown = this.modelOutlet();
    if (!hasEditor(field)) throw fieldWithoutEditorError();
    return isInside(enclosing, 'editor', field.node)
      ? nextInOrder(enclosing, field.choice.scope)
      : field;
  });

  constructor() {
    const fillsWrapper = (): boolean => isInside(this.enclosing, 'wrapper', this.field().node);
    showField(this.field, () => this.modelOutletEditorOnly() || fillsWrapper());
  }
}
