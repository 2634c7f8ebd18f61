import {
  afterNextRender,
  ChangeDetectorRef,
  ComponentRef,
  computed,
  DestroyRef,
  Directive,
  effect,
  forwardRef,
  inject,
  Injector,
  signal,
  Type,
  untracked,
  ViewContainerRef,
} from '@angular/core';
import {
  AbstractControl,
  ControlValueAccessor,
  NG_ASYNC_VALIDATORS,
  NG_VALIDATORS,
  NG_VALUE_ACCESSOR,
  NgControl,
  Validator,
  ValidatorFn,
} from '@angular/forms';
import { hasInput } from '../config/mount';
import { sameValue } from 'ngx-model-forms/private';
import { notAnEditorError } from '../errors';
import { snapshotOf } from '../forms/values';
import { ENCLOSING } from './edited-field';
import { ariaOf, attributeWriter } from './field-attributes';

/**
 * Sits on a `ControlValueAccessor` component in place of `[formControl]`. It is an `NgControl`
 * because many such components inject one to register themselves or to read errors.
 */
@Directive({ providers: [{ provide: NgControl, useExisting: forwardRef(() => AccessorBinding) }] })
export class AccessorBinding extends NgControl {
  private readonly field = inject(ENCLOSING).field;
  private readonly ownInjector = inject(Injector);
  private readonly lifetime = inject(DestroyRef);

  private readonly writes = computed(() => this.field.state.writes);
  /** Grows with each report, as a refused one may change nothing else. */
  private readonly reports = signal(0);
  /** What the component holds, because it was given that or has reported it. */
  private held?: { readonly value: unknown; readonly writes: number | undefined };
  /** Set while the form takes a report. */
  private reporting?: { readonly value: unknown };
  /** Set while the component is being told something. What it reports then is not the user's. */
  private telling = false;
  /** Until the component has been rendered, no user can have acted on it. */
  private rendered = false;

  override name = this.field.node.key;

  override get path(): string[] {
    return untracked(() => this.field.node.path().map(String));
  }

  override get control(): AbstractControl {
    return this.field.node.control;
  }

  override viewToModelUpdate(value: unknown): void {
    this.field.setValue(value);
  }

  connect(ref: ComponentRef<unknown>): void {
    const { field } = this;
    const accessor =
      this.valueAccessor ??
      ref.injector.get(NG_VALUE_ACCESSOR, null, { self: true })?.[0] ??
      (ref.instance as ControlValueAccessor);
    if (!accessor.writeValue) throw notAnEditorError(field.node.place());
    this.valueAccessor = accessor;

    const tell = (work: () => void): void => {
      const wasTelling = this.telling;
      this.telling = true;
      try {
        untracked(work);
      } finally {
        this.telling = wasTelling;
      }
    };
    const changeDetector = ref.injector.get(ChangeDetectorRef);
    const showValue = (): void => {
      const [value, writes] = [field.value(), this.writes()];
      const { held } = this;
      if (held && Object.is(held.value, value) && held.writes === writes) return;
      if (this.reporting && sameValue(this.reporting.value, value)) return;
      this.held = { value, writes };
      this.reporting = undefined;
      tell(() => accessor.writeValue(value));
      changeDetector.markForCheck();
    };
    tell(() => accessor.registerOnChange((value: unknown) => untracked(() => this.take(value))));
    accessor.registerOnTouched(() => this.telling || field.markAsTouched());
    const follow = (run: () => void): unknown => effect(run, { injector: this.ownInjector });
    follow(() => {
      this.reports();
      showValue();
    });
    const locked = computed(() => field.locked());
    follow(() => {
      const isLocked = locked();
      tell(() => accessor.setDisabledState?.(isLocked));
      changeDetector.markForCheck();
    });
    follow(() => {
      field.node.track('position');
      this.name = field.node.key;
    });
    afterNextRender(
      () => {
        this.rendered = true;
        // Only now does the component have all its elements and ids.
        follow(this.labelling(ref.location.nativeElement));
      },
      { injector: this.ownInjector },
    );
    this.addValidators(ref.injector, showValue);
  }

  /** Takes what the component reports. Unless the form changes it, it is not written back. */
  private take(value: unknown): void {
    const { field } = this;
    // Before its first value, a component can only report its own blank.
    if (this.telling || !this.held || this.isEcho(value)) return;
    const staysPristine = !this.rendered && this.control.pristine;
    this.reporting = { value };
    try {
      this.viewToModelUpdate(value);
      if (staysPristine) this.control.markAsPristine();
    } finally {
      this.reporting = undefined;
      const isTaken = sameValue(field.value(), value);
      this.held = { value: isTaken ? field.value() : value, writes: this.writes() };
      this.reports.update((count) => count + 1);
    }
  }

  /** Some components report what they were given, a moment later. That must not dirty the form. */
  private isEcho(value: unknown): boolean {
    const { node } = this.field;
    // An object that the component was given may have been changed in place.
    const isComparable = !this.rendered || node.kind !== 'value' || Object(value) !== value;
    if (!isComparable || node.control.dirty || node.draft) return false;
    return sameValue(value ?? null, snapshotOf(node) ?? null);
  }

  /** A lone input stands for the component. Otherwise the component is a named group. */
  private labelling(host: Element): () => void {
    const { field } = this;
    const inputs = host.querySelectorAll('input,select,textarea,[role=switch],[role=checkbox]');
    const target = inputs.length === 1 ? inputs[0] : host;
    if (target.id && host.ownerDocument.getElementById(target.id) === target) {
      // The component needs its own id, so the label points to that.
      field.node.id = target.id;
      field.node.notify('metadata');
    }
    const needsId = !target.id;
    const takesLabel = 'labels' in target && (needsId || target.id === field.id);
    const role = !takesLabel && target === host && !host.getAttribute('role') && 'group';
    const write = attributeWriter(target);
    return () =>
      write({
        ...ariaOf(field),
        id: needsId && field.id,
        role,
        'aria-label': !takesLabel && field.label(),
        // ARIA has no "required" for a group.
        ...(role && { 'aria-required': null }),
      });
  }

  /** A component often validates what it holds, so `showValue` first brings that up to date. */
  private addValidators(injector: Injector, showValue: () => void): void {
    const { control } = this;
    const { node } = this.field;
    // Not while rendering, which must never change validity.
    const later = (change: () => void): void =>
      queueMicrotask(() =>
        node.form.revalidate(() => {
          change();
          node.form.enqueue(node, 'status');
        }),
      );
    const [sync, async] = [NG_VALIDATORS, NG_ASYNC_VALIDATORS].map((token) =>
      ((injector.get(token, null, { self: true }) ?? []) as (Validator | ValidatorFn)[]).map(
        (it) => {
          if (typeof it !== 'function')
            it.registerOnValidatorChange?.(() => later(() => undefined));
          return (checked: AbstractControl) => {
            if (!this.lifetime.destroyed) showValue();
            return typeof it === 'function' ? it(checked) : it.validate(checked);
          };
        },
      ),
    );
    if (!sync.length && !async.length) return;
    later(() => {
      control.addValidators(sync);
      control.addAsyncValidators(async as never);
    });
    this.lifetime.onDestroy(() =>
      later(() => {
        control.removeValidators(sync);
        control.removeAsyncValidators(async as never);
      }),
    );
  }
}

/** Creates and connects a component that has no `field` input. */
export function createAccessor(
  container: ViewContainerRef,
  component: Type<unknown>,
  injector: Injector,
): ComponentRef<unknown> | undefined {
  if (hasInput(component, 'field')) return undefined;
  const directives = [AccessorBinding];
  const ref = container.createComponent(component, { index: 0, injector, directives });
  ref.injector.get(AccessorBinding).connect(ref);
  return ref;
}
