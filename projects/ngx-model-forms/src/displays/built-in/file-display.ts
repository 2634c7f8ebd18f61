import { ChangeDetectionStrategy, Component, computed, input, signal } from '@angular/core';
import { factsOfFile } from 'ngx-model-forms/private';

/** One file by its name: as a link where its address is safe, and with its picture if asked. */
@Component({
  selector: 'model-file-display',
  template: `
    @if (image(); as address) {
      <img class="mf-file-preview" alt="" [src]="address" (error)="broken.set(address)" />
    }
    @if (facts().link; as address) {
      <a class="mf-file-name" [href]="address">{{ name() }}</a>
    } @else {
      <span class="mf-file-name">{{ name() }}</span>
    }
  `,
  host: { class: 'mf-file-card' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FileDisplay {
  readonly file = input.required<unknown>();
  /** What to call a file that has no name. */
  readonly label = input.required<string>();
  readonly preview = input.required<boolean>();

  protected readonly facts = computed(() => factsOfFile(this.file()));
  protected readonly name = computed(() => this.facts().name || this.label());
  /** An address that has failed to give a picture. */
  protected readonly broken = signal('');
  protected readonly image = computed(() => {
    const { image } = this.facts();
    return this.preview() && image !== this.broken() ? image : undefined;
  });
}
