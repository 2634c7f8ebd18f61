import { TestBed } from '@angular/core/testing';
import { ReactiveFormsModule } from '@angular/forms';
import { ModelFormFactory, ModelFormGroup, ModelFormOptions } from 'ngx-model-forms';

// The kind of form that the specs are run on. On Angular 22, `signal-forms/back-end.ts` takes the
// place of this file, so the same specs run on Signal Forms.

export const ON_SIGNAL_FORMS = false;

/** What a host imports for `<form [formGroup]>`. */
export const FORM_DIRECTIVES = [ReactiveFormsModule] as const;

export function create<T extends object>(model: T, options?: ModelFormOptions): ModelFormGroup<T> {
  return TestBed.inject(ModelFormFactory).create(model, options);
}

/** Ends a form before its spec does. A reactive form without an owner needs no end. */
export const release: (form: object) => void = () => undefined;
