import { Directive, inject, input } from '@angular/core';
import { splitPath } from 'ngx-model-forms/private';
import { CONFIG } from 'ngx-model-forms/private/core';
import { unknownPathError } from 'ngx-model-forms/private/fields';
import { computedInContext } from './in-context';
import { showValue } from './show-value';
import { isVisible, itemOf, propertiesOf, SHOWING, Shown } from './shown';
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
  /** The level of the outermost headings. By default it is 2, or inside a display, the next there. */
  readonly modelDisplayHeadingLevel = input<number | null>();

  private readonly config = inject(CONFIG);
  private readonly enclosing = inject(SHOWING, { optional: true });

  constructor() {
    showValue(
      computedInContext(() => {
        const shown = this.follow(this.start(), this.modelDisplayProperty() ?? '');
        const headingLevel =
          this.modelDisplayHeadingLevel() ??
          this.enclosing?.shown().headingLevel ??
          shown.headingLevel;
        return { ...shown, hint: this.modelDisplayHint(), headingLevel };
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
      // What is inside a hidden object or list is hidden too.
      if (shown !== start && !isVisible(shown))
        return { ...shown, property: { ...property, hidden: true } };
      if (value == null) return shown;
      if (Array.isArray(value)) return itemOf(shown, key);
      const all = propertiesOf(shown, this.config.conventions);
      const found = all.find((it) => it.key === String(key));
      if (found) return found;
      throw unknownPathError(start.trail.place(), path, () => all.map((it) => it.key));
    }, start);
  }
}
