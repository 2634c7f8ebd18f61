import { Origin, PathSegment, Values } from 'ngx-model-forms/private';

/** What `reset()` returns a control to, and `changes()` compares it with. */
export class Baseline {
  /** A row's position among the items that its list was loaded with. */
  position?: number;
  /** What an object's extra controls held when it was loaded. */
  extras?: Values;

  private ownOrigin?: Origin;

  constructor(public value: unknown) {}

  /** What every copy of the control's object shares, until the next load. */
  origin(): Origin {
    return (this.ownOrigin ??= { position: this.position });
  }

  /** Called when a load gives the control another record. */
  replaceOrigin(): void {
    if (this.ownOrigin) this.ownOrigin.isReplaced = true;
    this.ownOrigin = undefined;
  }

  set(value: unknown): void {
    this.value = value;
  }

  setPosition(position: number | undefined): void {
    this.position = position;
    if (this.ownOrigin) this.ownOrigin.position = position;
  }

  setExtra(name: PathSegment, value: unknown): void {
    this.extras = { ...this.extras, [name]: value };
  }
}
