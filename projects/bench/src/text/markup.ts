import { ApplicationRef, ChangeDetectionStrategy, Component, input } from '@angular/core';
import { check, Stage, timeToPaint } from '../stage';
import { Sampler } from '../work';

@Component({
  selector: 'app-markup',
  template: `
    @for (name of names(); track name) {
      <div class="mf-field">
        <label class="mf-label mf-required" [for]="name">{{ name }}</label>
        <input
          class="mf-input"
          type="text"
          aria-required="true"
          [id]="name"
          [name]="name"
          [value]="'ok'"
        />
        <div class="mf-messages" aria-live="polite" [id]="name + '-errors'"></div>
      </div>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class MarkupPage {
  readonly names = input.required<readonly string[]>();
}

/** The floor: Angular's own work for the library's markup, with no form, state or listener. */
export function markupAlone(app: ApplicationRef, names: readonly string[]): Sampler {
  return async () => {
    const stage = new Stage(app);
    const ms = await timeToPaint(() => stage.render(MarkupPage, { names }));
    check(stage.boxes.length === names.length, 'an input for each field');
    stage.clear();
    return ms;
  };
}
