import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  input,
  Signal,
  untracked,
} from '@angular/core';
import { AbstractControl } from '@angular/forms';
import { nodeFor } from '../forms/node';
import { FieldView } from './field-view';
import { injectScope } from './scope';

/** The field of a piece's control. A piece that inputs refer to announces itself as `part`. */
function injectField(
  user: string,
  control: () => unknown,
  part?: 'errors' | 'description',
): Signal<FieldView> {
  const scope = injectScope();
  const field = computed(() => new FieldView(nodeFor(user, control()), scope));
  if (part) {
    effect((onCleanup) => {
      const { node } = field();
      const count = (step: number): void =>
        untracked(() => {
          node.parts = { ...node.parts, [part]: (node.parts?.[part] ?? 0) + step };
          node.notify('state');
        });
      count(1);
      onCleanup(() => count(-1));
    });
  }
  return field;
}

/** Fills a `<label>` with a control's label, and points it to that control's editor. */
@Component({
  // eslint-disable-next-line @angular-eslint/component-selector -- it goes on the app's own element
  selector: '[modelLabel]',
  template: '{{ field().label() }}<ng-content />',
  host: {
    class: 'mf-label',
    '[class.mf-required]': 'field().required()',
    '[attr.for]': 'field().id',
    '[hidden]': 'field().hidden()',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ModelLabel {
  /** A control from `ModelFormFactory`. */
  readonly modelLabel = input.required<AbstractControl | null | undefined>();
  /** @internal */
  protected readonly field = injectField('[modelLabel]', this.modelLabel);
}

/** Fills an element with a control's help, which that control's editor then refers to. */
@Component({
  // eslint-disable-next-line @angular-eslint/component-selector -- it goes on the app's own element
  selector: '[modelDescription]',
  template: '{{ field().description() }}',
  host: {
    class: 'mf-description',
    '[id]': 'field().id + "-description"',
    '[hidden]': 'field().hidden() || !field().description()',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ModelDescription {
  /** A control from `ModelFormFactory`. */
  readonly modelDescription = input.required<AbstractControl | null | undefined>();
  /** @internal */
  protected readonly field = injectField(
    '[modelDescription]',
    this.modelDescription,
    'description',
  );
}

/** Shows and announces a control's errors, warnings and pending state. */
@Component({
  selector: 'model-errors',
  template: `
    @for (note of field().notes(); track $index) {
      <div [attr.class]="note.class">{{ note.text }}</div>
    }
  `,
  host: { class: 'mf-messages', 'aria-live': 'polite', '[id]': 'field().id + "-errors"' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ModelErrors {
  /** A control from `ModelFormFactory`. */
  readonly for = input.required<AbstractControl | null | undefined>();
  /** @internal */
  protected readonly field = injectField('<model-errors>', this.for, 'errors');
}
