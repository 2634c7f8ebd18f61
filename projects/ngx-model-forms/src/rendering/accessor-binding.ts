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
  NG_VALUE_ACCESSOR,
  NgControl,
} from '@angular/forms';
import { isObject, sameValue } from 'ngx-model-forms/private';
import { snapshotOf } from '../forms/values/snapshot';
import { labelling } from './accessor-labelling';
import { addAccessorValidators } from './accessor-validators';
import { ENCLOSING } from './edited-field';
import { notAnEditorError } from './errors';
import { hasInput } from './mount';

function isAccessor(candidate: unknown): candidate is ControlValueAccessor {
  return isObject(candidate) && !!candidate['writeValue'];
}

/**
 * Sits on a `ControlValueAccessor` component in place of `[formControl]`. It is an `NgControl`
 * because many such components inject one to register themselves or to read errors.
 */
@Directive({ providers: [{ provide: NgControl, useExisting: forwardRef(() => AccessorBinding) }] })
export class AccessorBinding extends NgControl {
  private readonly field = inject(ENCLOSING).field;
  private readonly node = this.field.facts.node;
  private readonly ownInjector = inject(Injector);
  private readonly lifetime = inject(DestroyRef);

  private readonly writes = computed(() => this.field.facts.state.input.writes);
  private readonly isLocked = computed(() => this.field.disabled() || this.field.readOnly());
  /** Grows with each report, as a refused one may change nothing else. */
  private readonly reports = signal(0);
  /** What the component holds, because it was given that or has reported it. */
  private held?: { readonly value: unknown; readonly writes: number };
  /** Set while the form takes a report. */
  private reporting?: { readonly value: unknown };
  /** Set while the component is being told something. What it reports then is not the user's. */
  private telling = false;
  /** Until the component has been rendered, no user can have acted on it. */
  private rendered = false;

  override name = this.node.key;

  override get path(): string[] {
    return untracked(() => this.node.path().map(String));
  }

  override get control(): AbstractControl {
    return this.node.control;
  }

  override viewToModelUpdate(value: unknown): void {
    this.field.setValue(value);
  }

  connect(ref: ComponentRef<unknown>): void {
    const { field, node } = this;
    const accessor = this.accessorOf(ref);
    this.valueAccessor = accessor;
    const changeDetector = ref.injector.get(ChangeDetectorRef);
    const showValue = (): void => {
      if (this.write(accessor)) changeDetector.markForCheck();
    };

    this.tell(() =>
      accessor.registerOnChange((value: unknown) => untracked(() => this.take(value))),
    );
    accessor.registerOnTouched(() => {
      if (!this.telling) field.markAsTouched();
    });
    this.follow(() => {
      this.reports();
      showValue();
    });
    this.follow(() => {
      const isLocked = this.isLocked();
      this.tell(() => accessor.setDisabledState?.(isLocked));
      changeDetector.markForCheck();
    });
    this.follow(() => {
      node.track('position');
      this.name = node.key;
    });
    afterNextRender(
      () => {
        this.rendered = true;
        // Only now does the component have all its elements and ids.
        this.follow(labelling(field.facts, ref.location.nativeElement));
      },
      { injector: this.ownInjector },
    );
    addAccessorValidators(node, { injector: ref.injector, lifetime: this.lifetime, showValue });
  }

  /** A component sets itself on its `NgControl`, provides itself, or only has the methods. */
  private accessorOf({ injector, instance }: ComponentRef<unknown>): ControlValueAccessor {
    const accessor =
      this.valueAccessor ?? injector.get(NG_VALUE_ACCESSOR, null, { self: true })?.[0] ?? instance;
    if (!isAccessor(accessor)) throw notAnEditorError(this.node.place());
    return accessor;
  }

  private follow(run: () => void): void {
    effect(run, { injector: this.ownInjector });
  }

  private tell(work: () => void): void {
    const wasTelling = this.telling;
    this.telling = true;
    try {
      untracked(work);
    } finally {
      this.telling = wasTelling;
    }
  }

  /** Gives the component the field's value, unless it has that. Returns whether it did. */
  private write(accessor: ControlValueAccessor): boolean {
    const value = this.field.value();
    const writes = this.writes();
    const { held, reporting } = this;
    if (held && Object.is(held.value, value) && held.writes === writes) return false;
    if (reporting && sameValue(reporting.value, value)) return false;
    this.held = { value, writes };
    this.reporting = undefined;
    this.tell(() => accessor.writeValue(value));
    return true;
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
    const { node } = this;
    const mayBeChangedInPlace = this.rendered && node.kind === 'value' && isObject(value);
    if (mayBeChangedInPlace || node.control.dirty || node.input.draft) return false;
    return sameValue(value ?? null, snapshotOf(node) ?? null);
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
