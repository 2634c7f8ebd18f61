import {
  afterRenderEffect,
  computed,
  Directive,
  effect,
  ElementRef,
  inject,
  input,
} from '@angular/core';
import { MatFormFieldControl } from '@angular/material/form-field';
import { EditorLayout, ModelField } from 'ngx-model-forms';
import { Observable } from 'rxjs';
import { injectFieldDefaults } from './field-defaults';
import { showStepErrors } from './step-errors';

/** What the editors inside a `<mat-form-field>` share. */
@Directive({ host: { class: 'mf-material' } })
export abstract class FormFieldEditor {
  static readonly layout: EditorLayout = 'complete';
  readonly field = input.required<ModelField>();
  protected readonly defaults = injectFieldDefaults();

  protected readonly errors = computed(() => {
    const field = this.field();
    return !field.bare && field.invalid() ? field.messages().join(' ') : '';
  });

  protected readonly hint = computed(() => {
    const field = this.field();
    const pending = field.pending() ? field.text('pending', 'Checking…') : '';
    const help = field.template('description') ? '' : field.description();
    return field.bare ? '' : [help, ...field.messages(), pending].join(' ').trim();
  });

  /** Material drops the hint while an error shows, so the help then goes below the field, as a template does. */
  protected readonly helpBelow = computed(() => {
    const field = this.field();
    return field.template('description') ? !field.bare : !!this.errors() && !!field.description();
  });

  /** A resting label would cover a browser's pattern for a time, and stand askew to an affix. */
  protected readonly floatLabel = computed(() => {
    const field = this.field();
    const isTime = ['time', 'datetime'].includes(field.hint());
    return isTime || field.prefix() || field.suffix() ? 'always' : this.defaults.floatLabel;
  });

  /** Material adds the ids of its own hint and error. */
  protected readonly describedBy = computed(() => {
    const field = this.field();
    const ids = [field.prefix() && `${field.id}-prefix`, field.suffix() && `${field.id}-suffix`];
    return [...ids, field.describedBy()].filter(Boolean).join(' ');
  });

  constructor() {
    showStepErrors();
  }
}

/** Every form field control of Material's lets its state be set, although their contract does not say so. */
interface StatefulControl {
  errorState: unknown;
  readonly stateChanges?: (Observable<void> & { next?(): void }) | null;
}

/** Tells a Material control what `[formControl]` would, without its cost on first render. */
@Directive({ selector: '[modelMaterialState]' })
export class MaterialState {
  readonly modelMaterialState = input.required<ModelField>();

  constructor() {
    const control = inject<StatefulControl>(MatFormFieldControl, { self: true });
    const element: HTMLElement = inject(ElementRef).nativeElement;
    effect(() => {
      const field = this.modelMaterialState();
      field.value();
      control.errorState = field.invalid();
      control.stateChanges?.next?.();
    });
    // Material leaves aria-invalid off an empty required input, even while it shows the error.
    afterRenderEffect(() => {
      const field = this.modelMaterialState();
      field.value();
      // The input of a chip grid stands beside it.
      const box = element.localName === 'mat-chip-grid' ? element.nextElementSibling : element;
      box?.setAttribute('aria-invalid', String(field.invalid()));
    });
    if (element.localName === 'mat-chip-grid') this.describeChipInput(element);
  }

  /** A chip grid's input has no input for `aria-describedby`. Material keeps the ids that it finds there. */
  private describeChipInput(grid: Element): void {
    afterRenderEffect((onCleanup) => {
      const box = grid.nextElementSibling;
      const own = this.modelMaterialState().describedBy()?.split(' ');
      if (!box || !own) return;
      const setIds = (added: readonly string[]): void => {
        const others = box
          .getAttribute('aria-describedby')
          ?.split(' ')
          .filter((id) => !own.includes(id));
        const ids = [...added, ...(others ?? [])].join(' ');
        if (ids) box.setAttribute('aria-describedby', ids);
        else box.removeAttribute('aria-describedby');
      };
      setIds(own);
      onCleanup(() => setIds([]));
    });
  }
}
