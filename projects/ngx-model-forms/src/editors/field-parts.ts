import { ChangeDetectionStrategy, Component, effect, input, Signal } from '@angular/core';
import { AbstractControl } from '@angular/forms';
import { LayoutPart, presenceOf, SignalField } from 'ngx-model-forms/private/core';
import { Field, FieldText, injectFieldFor } from 'ngx-model-forms/private/fields';

// These components are in the same entry point as `ModelFormsModule`. From another, Angular's
// compiler would have the module refer to each, so that every app would ship them.

/** Says that a part is on the page, so that the field's input can refer to it. */
function withPartOnPage(part: LayoutPart, field: Signal<Field>): Signal<Field> {
  effect((onCleanup) => onCleanup(presenceOf(field().node).addPart(part)));
  return field;
}

/** Fills a `<label>` with a control's label, and points it to that control's editor. */
@Component({
  // eslint-disable-next-line @angular-eslint/component-selector -- it goes on the app's own element
  selector: '[modelLabel]',
  imports: [FieldText],
  template: '<ng-container *modelText="field()">{{ field().label() }}</ng-container><ng-content />',
  host: {
    class: 'mf-label',
    '[class.mf-required]': 'field().required()',
    '[class]': 'field().classes("mf-label")',
    '[attr.for]': 'field().id',
    '[hidden]': 'field().hidden()',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ModelLabel<C extends AbstractControl | SignalField = AbstractControl> {
  /** A control from `ModelFormFactory`, or a field from `modelForm`. */
  readonly modelLabel = input.required<C | null | undefined>();
  /** @internal */
  protected readonly field = injectFieldFor('[modelLabel]', this.modelLabel);
}

/** Fills an element with a control's help, which that control's editor then refers to. */
@Component({
  // eslint-disable-next-line @angular-eslint/component-selector -- it goes on the app's own element
  selector: '[modelDescription]',
  imports: [FieldText],
  template: `<ng-container *modelText="field(); part: 'description'">{{
    field().description()
  }}</ng-container>`,
  host: {
    class: 'mf-description',
    '[class]': 'field().classes("mf-description")',
    '[id]': 'field().id + "-description"',
    '[hidden]': 'field().hidden() || !(field().description() || field().template("description"))',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ModelDescription<C extends AbstractControl | SignalField = AbstractControl> {
  /** A control from `ModelFormFactory`, or a field from `modelForm`. */
  readonly modelDescription = input.required<C | null | undefined>();
  /** @internal */
  protected readonly field = withPartOnPage(
    'description',
    injectFieldFor('[modelDescription]', this.modelDescription),
  );
}

/** Shows and announces a control's errors, warnings and pending state. */
@Component({
  selector: 'model-errors',
  template: `
    @for (note of field().notes(); track $index) {
      <div [class]="'mf-' + note.kind + ' ' + field().classes('mf-' + note.kind)">
        {{ note.text }}
      </div>
    }
  `,
  host: {
    class: 'mf-messages',
    '[class]': 'field().classes("mf-messages")',
    'aria-live': 'polite',
    '[id]': 'field().id + "-errors"',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ModelErrors<C extends AbstractControl | SignalField = AbstractControl> {
  /** A control from `ModelFormFactory`, or a field from `modelForm`. */
  readonly for = input.required<C | null | undefined>();
  /** @internal */
  protected readonly field = withPartOnPage('errors', injectFieldFor('<model-errors>', this.for));
}
