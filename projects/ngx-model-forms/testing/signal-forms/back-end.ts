import {
  createEnvironmentInjector,
  Directive,
  EnvironmentInjector,
  forwardRef,
  inject,
  Injector,
  output,
  signal,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { ControlContainer } from '@angular/forms';
import { applyEach, debounce, disabled, FormRoot, schema, validate } from '@angular/forms/signals';
import { ModelFormGroup, ModelFormOptions } from 'ngx-model-forms';
import { FieldNode, fieldNodeOf } from 'ngx-model-forms/private/core';
import { modelForm } from 'ngx-model-forms/signals';
import { controlFor } from './control';
import { Driver } from './driver';

// Takes the place of `../back-end.ts` on Angular 22.

export const ON_SIGNAL_FORMS = true;

/** The message of the error that the app's schema gives the driver's `refused` field. */
export const REFUSAL = 'The app refuses this.';

/** `[formRoot]`, by the names that the hosts of the specs use for a reactive form. */
@Directive({
  // eslint-disable-next-line @angular-eslint/directive-selector -- it stands for Angular's directive
  selector: 'form[formGroup]',
  hostDirectives: [{ directive: FormRoot, inputs: ['formRoot: formGroup'] }],
  providers: [{ provide: ControlContainer, useExisting: forwardRef(() => AsFormGroup) }],
  host: { '(submit)': 'ngSubmit.emit()', '(reset)': 'control.reset()' },
})
export class AsFormGroup {
  private readonly root = inject(FormRoot);
  readonly ngSubmit = output();

  /** Where a path in a `*modelEditor` starts. */
  get control() {
    return this.root.fieldTree() as unknown as ModelFormGroup<object>;
  }
}

export const FORM_DIRECTIVES = [AsFormGroup] as const;

const injectors = new WeakMap<object, EnvironmentInjector>();

function callerInjector() {
  try {
    return inject(Injector);
  } catch {
    return undefined;
  }
}

export function create<T extends object>(
  instance: T,
  options: ModelFormOptions = {},
): ModelFormGroup<T> {
  const own = createEnvironmentInjector([], TestBed.inject(EnvironmentInjector));
  const driver: Driver = {
    model: signal<object>(instance),
    scenario: signal(options.scenario),
    disabled: signal<ReadonlySet<FieldNode>>(new Set()),
    refused: signal<FieldNode | undefined>(undefined),
    // Signal Forms has nothing that holds a value back until a submit.
    updateOn: (options.updateOn ?? 'change') === 'change' ? 'change' : 'blur',
  };
  const everyField = schema<unknown[]>((path) => {
    disabled(path, {
      when: ({ fieldTree }) =>
        driver.disabled().size > 0 && driver.disabled().has(fieldNodeOf(fieldTree) as FieldNode),
    });
    validate(path, ({ fieldTree }) =>
      driver.refused() && driver.refused() === fieldNodeOf(fieldTree)
        ? { kind: 'refused', message: REFUSAL }
        : null,
    );
    applyEach(path, everyField as never);
  });
  const form = modelForm(driver.model, {
    scenario: driver.scenario,
    reveal: options.reveal,
    injector: options.injector ?? callerInjector() ?? own,
    schema: (path) => {
      applyEach(path as never, everyField as never);
      disabled(path, { when: () => driver.disabled().has(fieldNodeOf(form) as FieldNode) });
      if (driver.updateOn === 'blur') debounce(path, 'blur');
    },
  });
  const control = controlFor(fieldNodeOf(form) as FieldNode, driver);
  injectors.set(control, own);
  return control as ModelFormGroup<T>;
}

export const release = (form: object) => injectors.get(form)?.destroy();
