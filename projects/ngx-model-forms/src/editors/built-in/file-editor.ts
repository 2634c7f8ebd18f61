import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { injectAfterEdit, ModelAttributes, ModelField } from 'ngx-model-forms/private/fields';
import { FieldAria } from './field-aria';

/** Edits one file, or for a list many. */
@Component({
  selector: 'model-file-editor',
  imports: [FieldAria, ModelAttributes],
  template: `
    <input
      #box
      type="file"
      class="mf-input"
      [class]="field().classes('mf-input')"
      [modelAria]="field()"
      [modelAttributes]="field()"
      [multiple]="field().metadata.kind === 'list'"
      [attr.accept]="accept()"
      [files]="shown()"
      (change)="pick(box)"
    />
    @if (stored(); as names) {
      <div class="mf-description" [class]="field().classes('mf-description')">{{ names }}</div>
    }
    @if (held().length && !field().disabled() && !field().readOnly()) {
      <button
        type="button"
        class="mf-button"
        [class]="field().classes('mf-button')"
        (click)="clear(box)"
      >
        {{ field().text('remove', 'Remove {label}') }}
      </button>
    }
  `,
  host: { class: 'mf-file', '[class]': 'field().classes("mf-file")' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FileEditor {
  readonly field = input.required<ModelField>();

  protected readonly held = computed(() => [this.field().value()].flat().filter(Boolean));
  /** Names that stand for files already on a server. */
  protected readonly stored = computed(() =>
    this.held()
      .filter((it) => typeof it === 'string')
      .join(', '),
  );
  protected readonly accept = computed(() => {
    const rule = this.field()
      .rules()
      .find(({ key }) => key === 'fileExtensions');
    return rule ? String(rule.params['extensions']) : null;
  });

  /** The input shows exactly the control's files, so a reset empties it. */
  protected readonly shown = computed(() => this.fileList());

  // It makes a new `FileList`, as the browser changes the one that the input was given.
  private readonly afterEdit = injectAfterEdit((host) =>
    host.querySelectorAll('input').forEach((box) => (box.files = this.fileList())),
  );

  private fileList(): FileList | null {
    if (typeof DataTransfer === 'undefined') return null;
    const transfer = new DataTransfer();
    for (const file of this.held()) if (file instanceof File) transfer.items.add(file);
    return transfer.files;
  }

  protected clear(box: HTMLInputElement): void {
    box.value = '';
    this.pick(box);
    box.focus();
  }

  protected pick({ files, multiple }: HTMLInputElement): void {
    this.field().setValue(multiple ? Array.from(files ?? []) : (files?.[0] ?? null));
    this.afterEdit();
  }
}
