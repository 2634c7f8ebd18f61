import { computed, Directive, inject, input } from '@angular/core';
import { asValues, splitPath } from 'ngx-model-forms/private';
import { CONFIG } from 'ngx-model-forms/private/core';
import { unknownPathError } from 'ngx-model-forms/private/fields';
import { showValue } from './show-value';
import { itemPropertyOf, propertiesOf, SHOWING, Shown, trailInside } from './shown';
import { shownAlone } from './shown-alone';

/** Shows a model, or one of its properties, with the displays that its runtime class calls for. */
@Directive({ selector: '[modelDisplay]' })
export class ModelDisplay {
  /** What to show. To show a change, pass a new instance. */
  readonly modelDisplay = input.required<unknown>();
  /** Shows only this property. It may be a path, such as `address.city`. */
  readonly modelDisplayProperty = input<string | null>();
  /** Names a display, ahead of what the model says. */
  readonly modelDisplayHint = input<string | null>();

  private readonly config = inject(CONFIG);
  private readonly enclosing = inject(SHOWING, { optional: true });

  constructor() {
    showValue(
      computed(() => {
        const path = this.modelDisplayProperty() ?? '';
        return { ...this.follow(this.start(), path), hint: this.modelDisplayHint() };
      }),
    );
  }

  /** A display that shows its own value again gets the next display in the order, not itself. */
  private start(): Shown {
    const value = this.modelDisplay();
    const { enclosing } = this;
    const component = enclosing?.resolution().component;
    if (!component || enclosing.value() !== value) return shownAlone(value);
    const outer = enclosing.shown();
    return { ...outer, taken: [...(outer.taken ?? []), component] };
  }

  private follow(start: Shown, path: string): Shown {
    return splitPath(path).reduce((shown, key): Shown => {
      const { value, property } = shown;
      if (value == null) return shown;
      if (Array.isArray(value)) {
        const item = asValues(value)[key];
        return {
          ...shown,
          value: item,
          property: itemPropertyOf(property, item),
          trail: trailInside(shown),
          key,
          taken: [],
        };
      }
      const all = propertiesOf(shown, this.config.conventions);
      const found = all.find((it) => it.key === String(key));
      if (found) return found;
      throw unknownPathError(start.trail.place(), path, () => all.map((it) => it.key));
    }, start);
  }
}
