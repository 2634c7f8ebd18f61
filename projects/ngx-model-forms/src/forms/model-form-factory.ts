import { DestroyRef, inject, Injectable, Injector } from '@angular/core';
import { AbstractControl, AbstractControlOptions, FormBuilder } from '@angular/forms';
import { checkScenario, classOf, isObject } from 'ngx-model-forms/private';
import { CONFIG } from 'ngx-model-forms/private/core';
import { createRoot, FormState, initialize } from 'ngx-model-forms/private/state';
import { reactiveBackEnd } from './back-end';
import { ModelFormArray, ModelFormGroup } from './controls/model-form';
import { providedInEachScope } from './provide-model-forms';
import { ControlNode } from './tree/control-node';
import { createRulesValidator } from './validation/validators';

declare const ngDevMode: unknown;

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
  /**
   * Opens the tab or step of a field that a submit or the summary is about to focus. It gets a path
   * such as `lines[0].price`, and may return a promise.
   */
  readonly reveal?: (path: string) => unknown;
}

function callerInjector(): Injector | undefined {
  try {
    return inject(Injector);
  } catch {
    return undefined;
  }
}

/**
 * The token of the factory's injector. Getting it has `provideModelForms` give each scope a factory
 * of its own. A bundler drops this call together with the class, as in an app on Signal Forms.
 */
const SCOPE = /* @__PURE__ */ providedInEachScope(() => ModelFormFactory);

/** Builds typed reactive forms from the runtime class of a model. */
@Injectable({ providedIn: 'root' })
export class ModelFormFactory {
  private readonly builder = inject(FormBuilder);
  private readonly injector: Injector = inject(SCOPE);

  /** Makes the form for `instance`, which is never changed. */
  create<T extends object>(instance: T, options: ModelFormOptions = {}): ModelFormGroup<T> {
    const { scenario, updateOn, reveal, injector: owner = callerInjector() } = options;
    const injector = owner ?? this.injector;
    const services = {
      config: injector.get(CONFIG),
      destroyRef: injector.get(DestroyRef),
      injector,
      hasOwner: !!owner,
      reveal,
    };
    const backEnd = reactiveBackEnd(
      (node) => this.controlFor(node, updateOn),
      (inner, given) => this.create(inner, given),
    );
    const root = createRoot(new FormState(services, backEnd, scenario));
    initialize(root, instance);
    if (typeof ngDevMode === 'undefined' || ngDevMode) checkScenario(classOf(instance), scenario);
    return root.control as ModelFormGroup<T>;
  }

  private controlFor(node: ControlNode, updateOn: ModelFormOptions['updateOn']): AbstractControl {
    const validators = createRulesValidator(node);
    if (node.kind === 'list') return new ModelFormArray([], validators);
    if (node.kind === 'object') {
      return new ModelFormGroup({}, { validators, updateOn: node.parent ? undefined : updateOn });
    }
    // An object is wrapped in Angular's `{ value, disabled }`, or one that has those two keys would
    // be unwrapped.
    const value = node.value ?? null;
    const state = isObject(value) ? { value, disabled: false } : value;
    return this.builder.control(state, { validators, nonNullable: true });
  }
}
