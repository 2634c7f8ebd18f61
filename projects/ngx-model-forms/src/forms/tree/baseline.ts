import { PathSegment, Values } from 'ngx-model-forms/private';

/** What `reset()` returns a control to, and `changes()` compares it with. */
export class Baseline {
  /** A row's position among the items that its list was loaded with. */
  position?: number;
  /** What an object's extra controls held when it was loaded. */
  extras?: Values;

  constructor(public value: unknown) {}

  set(value: unknown): void {
    this.value = value;
  }

  setPosition(position: number | undefined): void {
    this.position = position;
  }

  setExtra(name: PathSegment, value: unknown): void {
    this.extras = { ...this.extras, [name]: value };
  }
}
