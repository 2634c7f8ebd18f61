import { ChangeDetectionStrategy, Component, computed, input, signal } from '@angular/core';
import { injectAfterEdit, ModelAttributes, ModelField } from 'ngx-model-forms/private/fields';
import { Files, injectFiles, ShownFile } from 'ngx-model-forms/private/lazy-fields';
import { FileCard } from './file-card';

/** The files that are being dropped. A folder is listed as a file too, which could not be read. */
function droppedFiles({ dataTransfer }: DragEvent): File[] {
  return Array.from(dataTransfer?.items ?? [])
    .filter((item) => !item.webkitGetAsEntry()?.isDirectory)
    .flatMap((item) => item.getAsFile() ?? []);
}

/** Edits one file, or for a list many. */
@Component({
  selector: 'model-file-editor',
  imports: [FileCard, ModelAttributes],
  templateUrl: './file-editor.html',
  host: {
    class: 'mf-file',
    '[class]': 'field().classes("mf-file")',
    '(dragover)': 'dragOver($event)',
    '(dragleave)': 'isDropTarget.set(false)',
    '(drop)': 'drop($event)',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FileEditor {
  readonly field = input.required<ModelField>();

  protected readonly files: Files = injectFiles(this.field);
  protected readonly isDropTarget = signal(false);
  protected readonly hasFiles = computed(() => this.files.all().length > 0);
  /** Whether a chosen file stands in for a stored one. Its way back is Undo, and not Remove. */
  protected readonly isReplacement = computed(
    () => !this.files.multiple() && this.hasFiles() && this.files.displaced().length > 0,
  );

  /** What saving would do to the stored files. */
  protected readonly note = computed(() => {
    const names = this.files.displaced().map(({ name }) => name);
    if (!names.length) return '';
    return this.isReplacement()
      ? this.field().text('fileReplaces', 'Replaces {names}.', { names })
      : this.field().text('fileRemoved', 'Removed: {names}.', { names });
  });

  protected readonly describedBy = computed(() => {
    const { id, describedBy } = this.field();
    const ids = [this.hasFiles() && `${id}-files`, this.note() && `${id}-note`, describedBy()];
    return ids.filter(Boolean).join(' ') || null;
  });

  /** The input has exactly the control's files, so a reset empties it. */
  protected readonly chosen = computed(() => this.fileList());
  /** Set while the browser's dialog is open for files to add to a list. */
  private isAdding = false;

  // It makes a new `FileList`, as the browser changes the one that the input was given.
  private readonly afterEdit = injectAfterEdit((host) => {
    host.querySelectorAll('input').forEach((box) => (box.files = this.fileList()));
  });

  protected removeText(label: string): string {
    return this.field().text('remove', 'Remove {label}', { label });
  }

  protected browse(box: HTMLInputElement, { toAdd }: { toAdd: boolean }): void {
    box.click();
    this.isAdding = toAdd;
  }

  /** Whatever opens the dialog clicks the input, as its label does. */
  protected dialogOpens(): void {
    this.isAdding = false;
  }

  protected pick(box: HTMLInputElement): void {
    const picked = Array.from(box.files ?? []);
    // A browser may empty the input when its dialog is cancelled, which must not remove a file.
    if (picked.length && this.isAdding) this.files.add(picked);
    else if (picked.length) this.files.replace(picked);
    this.isAdding = false;
    this.afterEdit();
  }

  /** Removes one file, or all. The input takes the focus first, as the button is about to go. */
  protected remove(box: HTMLInputElement, file?: ShownFile): void {
    box.focus();
    if (file) this.files.remove(file);
    else this.files.replace([]);
    this.afterEdit();
  }

  protected restore(box: HTMLInputElement): void {
    box.focus();
    this.files.restore();
    this.afterEdit();
  }

  /** A locked field refuses the drop. Left to the browser, that would open the file in place of the page. */
  protected dragOver(event: DragEvent): void {
    const { dataTransfer } = event;
    if (!dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    dataTransfer.dropEffect = this.files.locked() ? 'none' : 'copy';
    this.isDropTarget.set(!this.files.locked());
  }

  protected drop(event: DragEvent): void {
    this.isDropTarget.set(false);
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    const dropped = droppedFiles(event);
    if (!dropped.length || this.files.locked()) return;
    this.files.add(dropped);
    this.field().markAsTouched();
    this.afterEdit();
  }

  private fileList(): FileList | null {
    if (typeof DataTransfer === 'undefined') return null;
    const transfer = new DataTransfer();
    for (const { value } of this.files.all()) if (value instanceof File) transfer.items.add(value);
    return transfer.files;
  }
}
