import { Finding, NO_FINDINGS } from 'ngx-model-forms/private';
import { TreeShape } from 'ngx-model-forms/private/core';
import { PathFinding } from './path-finding';

/** The form as it stood when it was sent. A server's paths and errors are about that. */
export interface TreeSnapshot {
  readonly revision: number;
  readonly shape: TreeShape;
}

const NONE: readonly never[] = [];

/** The errors that a server has reported for one control. */
export class ServerErrorState {
  /**
   * The errors about the control's value. They make the control invalid until the value changes.
   */
  findings = NO_FINDINGS;
  /** On an object: the errors that fit no field. They show, and block nothing. */
  general: readonly PathFinding[] = NONE;
  /** Whether all of `findings` were put on this field by a guess. They then block no submit. */
  isGuessed = false;
  /**
   * On an object: grows whenever its errors are dropped. A body that is still being read then knows
   * that it is out of date.
   */
  round = 0;
  /** The form's revision when a value at or below the control last changed. */
  private changedAt = 0;

  add(findings: readonly Finding[], { isGuessed }: { isGuessed: boolean }): void {
    this.findings = [...this.findings, ...findings];
    this.isGuessed = isGuessed;
  }

  addGeneral(general: readonly PathFinding[]): void {
    this.general = [...this.general, ...general];
  }

  dropFindings(): void {
    this.findings = NO_FINDINGS;
  }

  dropGeneral(): void {
    this.general = NONE;
    this.round++;
  }

  valueChangedAt(revision: number): void {
    this.changedAt = revision;
    this.dropFindings();
  }

  isEditedSince({ revision }: TreeSnapshot): boolean {
    return this.changedAt > revision;
  }
}
