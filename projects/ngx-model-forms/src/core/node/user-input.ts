import { Finding } from 'ngx-model-forms/private';

/** What a user has entered and the control has not yet taken. */
export interface EnteredValue {
  readonly value: unknown;
  /** Set where the text meant no value. */
  readonly unreadable?: Finding;
}

/** Text as the user typed it, and the locale that it was read in. */
export interface TypedText {
  readonly text: string;
  readonly locale: string;
  /** Set where no more keys are to come, as for a day from a calendar. */
  readonly isFinished?: boolean;
}

export interface EnterOptions {
  /** The text that the value was read from. */
  readonly typed?: TypedText;
  /** Keeps the value from the control for now, as while an input method composes text. */
  readonly isDeferred?: boolean;
}

/** A dictionary's key as the user typed it, and why the entry cannot have it. */
export interface TypedKey {
  readonly text: string;
  readonly problem?: Finding;
}

/** Text in a search or tags box, which has yet to become a choice or a tag. */
export interface WaitingText {
  readonly text: string;
  /**
   * Whether the user, or a submit, has ended the typing. Text that still waits then names no choice
   * or tag.
   */
  readonly isEnded?: boolean;
  /** Why the text could not be taken. */
  readonly problem?: Finding;
  /** Whether the choices that the text may name are still on their way. A submit waits for them. */
  readonly isLoading?: boolean;
  /** What taking the text would enter, if anything. Tracked. */
  entered(): EnteredValue | undefined;
  /** Enters what the text names, and leaves the rest waiting. */
  take(): void;
}

/** A value that shows what kind a field's values are, such as a `Date` or text. */
export interface Sample {
  readonly value: unknown;
  readonly container: unknown;
}

/** What a user has done to one field, beyond what its control holds. */
export class UserInput {
  /** What `updateOn`, or an input method, still keeps from the control. */
  uncommitted?: EnteredValue;
  /** Why the text that the control last took meant no value. */
  unreadable?: Finding;
  /** The text in the field's box, as typed. It stays until code sets the value. */
  typed?: TypedText;
  typedKey?: TypedKey;
  waiting?: WaitingText;
  /** How often code has set the value. */
  writes = 0;
  /** How often the field was reset or loaded. */
  resets = 0;
  /** Whether the user has left a field that `updateOn` keeps untouched until the submit. */
  visited = false;
  /** Whether a submit was tried since the field was loaded, added or saved. */
  submitted = false;
  /** Whether the user is typing in a box, whose value may thus be only a step on the way to another. */
  isTyping = false;
  /** The latest value that was not null, and the object or list that the field was in then. */
  sample?: Sample;
  private editEndListeners?: Set<() => void>;

  /** Why the field is invalid, whatever its value. */
  get problem(): Finding | undefined {
    return this.typedKey?.problem ?? this.waiting?.problem ?? this.unreadable;
  }

  /** Whether the latest text, taken by the control or not, meant no value. */
  get isUnreadable(): boolean {
    return !!(this.uncommitted ? this.uncommitted.unreadable : this.unreadable);
  }

  enter(entered: EnteredValue, typed: TypedText | undefined): void {
    this.uncommitted = entered;
    this.typed = typed;
    this.isTyping = !!typed && !typed.isFinished;
  }

  wait(text: WaitingText | undefined): void {
    this.waiting = text;
  }

  /** Calls `listener` once, when the user leaves the field or submits. */
  onEditEnd(listener: () => void): void {
    this.editEndListeners ??= new Set();
    this.editEndListeners.add(listener);
  }

  endEdit(): void {
    const listeners = this.editEndListeners;
    this.isTyping = false;
    this.editEndListeners = undefined;
    listeners?.forEach((listener) => listener());
  }

  /** Called as the control takes the uncommitted value. */
  commit(): void {
    this.unreadable = this.uncommitted?.unreadable;
    this.uncommitted = undefined;
  }

  /** Called when code sets the value. Drops all that the user had half entered. */
  overwrite(): void {
    this.dropUncommitted();
    this.waiting = undefined;
  }

  /**
   * Called when a list's items change. Unlike `overwrite`, it keeps the waiting text, which is for
   * a further item.
   */
  dropUncommitted(): void {
    this.uncommitted = undefined;
    this.typed = undefined;
    this.unreadable = undefined;
    this.writes++;
  }

  /** Called when the field is loaded or reset. */
  startAfresh(): void {
    this.overwrite();
    this.noteReset();
    this.submitted = false;
  }

  noteReset(): void {
    this.resets++;
  }

  setSample(sample: Sample | undefined): void {
    this.sample = sample;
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

  setSubmitted(submitted: boolean): void {
    this.submitted = submitted;
  }
}
