import { Finding, NO_FINDINGS } from 'ngx-model-forms/private';
import { TreeShape } from 'ngx-model-forms/private/core';
import { PathFinding } from './path-finding';

/** Where each control stood at one moment. A server's paths are about what was sent. */
export interface TreeSnapshot {
  readonly revision: number;
  readonly shape: TreeShape;
}

const NONE: readonly never[] = [];

/** What a server has said about one control. */
export class ServerErrorState {
  /** Those about the control's value. They make it invalid until the value changes. */
  findings = NO_FINDINGS;
  /** On an object: those that fit no field. They show, and block nothing. */
  general: readonly PathFinding[] = NONE;
  /** Whether the field was only guessed, for each of `findings`. They then block no submit. */
  isGuessed = false;
  /** On an object: grows whenever its errors are dropped, so that a late body can tell. */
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
