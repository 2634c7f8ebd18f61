import { HttpErrorResponse } from '@angular/common/http';
import { FormGroup } from '@angular/forms';
import { Ignore, List, ModelFormGroup, Nested, Required } from 'ngx-model-forms';
import { make } from './people';

export class Line {
  @Ignore() id = 0;
  @Required() name = '';
}

export const line = (name: string, id = 0) => make(Line, { name, id });

export class Order {
  @Required() title = 'First';
  @List(() => Line) lines = [line('a', 1), line('b', 2), line('c', 3)];
  @Nested(() => Line) gift: Line | null = null;
}

export const namesIn = (form: ModelFormGroup<Order>) =>
  form.toModel().lines.map(({ name }) => name);

export const refusal = (path: string) =>
  new HttpErrorResponse({ status: 422, error: { errors: { [path]: ['Refused'] } } });

/** All that a stream emits from now on. */
export function record<T>(stream: { subscribe(next: (value: T) => void): unknown }) {
  const emitted: T[] = [];
  stream.subscribe((value) => emitted.push(value));
  return emitted;
}

/** A spy that a stream calls from now on. */
export function count(source: { subscribe(next: () => void): unknown }) {
  const spy = jasmine.createSpy();
  source.subscribe(spy);
  return spy;
}

export const untyped = (form: unknown) => form as FormGroup;
