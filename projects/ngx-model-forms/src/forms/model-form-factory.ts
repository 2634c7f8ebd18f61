import { DestroyRef, inject, Injectable, Injector } from '@angular/core';
import { AbstractControl, AbstractControlOptions, FormBuilder } from '@angular/forms';
import { CONFIG } from '../config/config';
import { FormState } from './form-state';
import { ModelFormArray, ModelFormGroup } from './model-form';
import { ModelNode } from './node';
import { observeControl } from './observe-control';
import { initialize } from './refill';
import { rulesValidator } from './validation';

/** What `ModelFormFactory.create` takes. */
export interface ModelFormOptions {
  /** Picks the rules that run, by their `on` and `except`. */
  readonly scenario?: string | null;
  readonly updateOn?: AbstractControlOptions['updateOn'];
  /**
   * What `@Remote` rules inject from; its destruction stops them. By default it is the injector
   * of the code that calls `create`, or outside an injection context the factory's.
   */
  readonly injector?: Injector;
}

function callerInjector(): Injector | undefined {
  try {
    return inject(Injector);
  } catch {
    return undefined;
  }
}

/** Builds typed reactive forms from the runtime class of a model. */
@Injectable({ providedIn: 'root' })
export class ModelFormFactory {
  private readonly builder = inject(FormBuilder);
  private readonly injector = inject(Injector);

  /** Makes the form for `instance`, which is never changed. */
  create<T extends object>(instance: T, options: ModelFormOptions = {}): ModelFormGroup<T> {
    const { scenario, updateOn, injector: owner = callerInjector() } = options;
    const injector = owner ?? this.injector;
    const createControl = (node: ModelNode): AbstractControl => {
      const validators = (node.validator = rulesValidator(node));
      // Boxed, so that a value with the keys `value` and `disabled` is not taken for a box.
      const value = node.value ?? null;
      const state = value && typeof value === 'object' ? { value, disabled: false } : value;
      return observeControl(
        node.kind === 'value'
          ? this.builder.control(state, { validators, nonNullable: true })
          : node.kind === 'list'
            ? new ModelFormArray([], validators)
            : new ModelFormGroup({}, { validators, updateOn: node.parent ? undefined : updateOn }),
        node,
      );
    };
    const form = new FormState(
      {
        config: injector.get(CONFIG),
        destroyRef: injector.get(DestroyRef),
        injector,
        owned: !!owner,
        createControl,
        observeControl,
      },
      scenario,
    );
    const root = (form.root = new ModelNode(form, undefined, '', undefined, undefined));
    root.control = createControl(root);
    root.home = form;
    initialize(root, instance);
    return root.control as ModelFormGroup<T>;
  }
}
