import { Finding } from 'ngx-model-forms/private';

/** What a user has entered and the control has not yet taken. */
export interface Draft {
  readonly value: unknown;
  /** Set where the text meant no value. */
  readonly unreadable?: Finding;
}

/** Text as the user typed it, and the locale that it was read in. */
export interface TypedText {
  readonly text: string;
  readonly locale: string;
}

/** A dictionary's key as the user typed it, and why the entry cannot have it. */
export interface TypedKey {
  readonly text: string;
  readonly problem?: Finding;
}

/** What a user has done to one field, beyond what its control holds. */
export class UserInput {
  draft?: Draft;
  /** Why the text that the control last took meant no value. */
  unreadable?: Finding;
  /** It stays until code sets the value. */
  typed?: TypedText;
  typedKey?: TypedKey;
  /** How often code has set the value. */
  writes = 0;
  /** Whether the user has left a field that `updateOn` keeps untouched until the submit. */
  visited = false;
  /** Whether a submit was tried since the field was loaded or added. */
  submitted = false;

  /** Whether the latest text, taken by the control or not, meant no value. */
  get isUnreadable(): boolean {
    return !!(this.draft ? this.draft.unreadable : this.unreadable);
  }

  enter(draft: Draft, typed: TypedText | undefined): void {
    this.draft = draft;
    this.typed = typed;
  }

  /** The control is taking the draft. */
  commit(): void {
    this.unreadable = this.draft?.unreadable;
    this.draft = undefined;
  }

  /** Code has set the value, which ends whatever the user had half entered. */
  overwrite(): void {
    this.draft = undefined;
    this.typed = undefined;
    this.unreadable = undefined;
    this.writes++;
  }

  /** The field has been loaded or reset. */
  startAfresh(): void {
    this.overwrite();
    this.submitted = false;
  }

  typeKey(key: TypedKey | undefined): void {
    this.typedKey = key;
  }

  markVisited(): void {
    this.visited = true;
  }

  markUnvisited(): void {
    this.visited = false;
  }

  markSubmitted(): void {
    this.submitted = true;
  }
}
