import { computed, Directive, inject, input } from '@angular/core';
import { CONFIG } from '../config/config';
import { propertiesOf, Shown, SHOWING, showValue, trailInside } from '../display/shown';
import { shownAlone } from '../display/shown-alone';
import { describeItem, splitPath } from 'ngx-model-forms/private';
import { unknownPathError } from '../errors';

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
    const outer = this.enclosing?.value() === value && this.enclosing?.shown();
    const component = this.enclosing?.resolution().component;
    return outer && component
      ? { ...outer, taken: [...(outer.taken ?? []), component] }
      : shownAlone(value);
  }

  private follow(start: Shown, path: string): Shown {
    return splitPath(path).reduce((shown, key): Shown => {
      const { value, property } = shown;
      if (value == null) return shown;
      if (Array.isArray(value)) {
        const item = value[key as number];
        return {
          ...shown,
          value: item,
          property: describeItem(property, item),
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
