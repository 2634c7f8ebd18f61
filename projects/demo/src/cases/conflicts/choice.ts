import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  output,
} from '@angular/core';
import {
  Conflict,
  ModelDisplay,
  reviewConflict,
} from 'ngx-model-forms';
import { Demo } from '../../shell/demo';

/** One conflict: its label, both values, and a button for each. */
@Component({
  selector: 'app-conflict-choice',
  imports: [ModelDisplay],
  template: `
    <fieldset class="conflict">
      <legend>{{ review().label() }}</legend>
      @for (side of sides(); track side.button) {
        <div class="buttons">
          <div class="version">
            @if (side.shown; as it) {
              <ng-container
                *modelDisplay="
                  it.model;
                  property: it.property
                "
              />
            } @else {
              {{ side.value ?? demo.t('Removed') }}
            }
          </div>
          <button
            type="button"
            (click)="side.pick?.(); settled.emit()"
          >
            {{ demo.t(side.button) }}
          </button>
        </div>
      }
    </fieldset>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ConflictChoice {
  readonly conflict = input.required<Conflict>();
  readonly settled = output();

  protected readonly demo = inject(Demo);
  protected readonly review = computed(() =>
    reviewConflict(this.conflict()),
  );
  protected readonly sides = computed(() => {
    const { mine, theirs, takeTheirs } = this.review();
    return [
      {
        button: 'Keep mine',
        shown: mine,
        value: this.conflict().mine,
      },
      {
        button: 'Take theirs',
        shown: theirs,
        value: this.conflict().theirs,
        pick: takeTheirs,
      },
    ];
  });
}
