import { computed, Signal, untracked } from '@angular/core';
import { factsOfFile, holdsList } from 'ngx-model-forms/private';
import { asData, Field, libraryField, ModelField } from 'ngx-model-forms/private/fields';
import { injectObjectUrls } from './previews';

/** One file of a field: a chosen `File`, or the name or address of a stored one. */
export interface ShownFile {
  /** The `File`, or the text. */
  readonly value: unknown;
  /** The file's name, or where it has none, the field's label. */
  readonly name: string;
  /** The address of a stored file, where that is safe to link to. */
  readonly link?: string;
  /** Under `preview: true`, the address of its picture. That of a chosen file is freed with it. */
  readonly image?: string;
}

/** A field's files, for an editor to show. While the field is `locked`, an edit does nothing. */
export interface Files {
  /** The field's files, chosen or stored. */
  readonly all: Signal<readonly ShownFile[]>;
  /** The loaded files that the field no longer has, and that `restore` brings back. */
  readonly displaced: Signal<readonly ShownFile[]>;
  /** Whether the field is a list, which takes many. */
  readonly multiple: Signal<boolean>;
  /** Whether the field is read-only or disabled. */
  readonly locked: Signal<boolean>;
  /** What `@FileExtensions` allows: the value for `accept`. */
  readonly accept: Signal<string | null>;
  /** Enters these in place of all that the field has. A field for one file takes the first. */
  replace(files: readonly File[]): void;
  /** Enters these after a list's files, or in place of a single one. */
  add(files: readonly File[]): void;
  /** Takes one of `all` out of the field. */
  remove(file: ShownFile): void;
  /** Brings back the `displaced` files. A list keeps what was chosen since. */
  restore(): void;
}

function filesIn(value: unknown): unknown[] {
  return [value].flat().filter(Boolean);
}

/** All that a file editor does. Call it where the editor's members are initialised. */
export function injectFiles<V>(field: () => ModelField<V>): Files {
  const own = (): Field => libraryField('injectFiles()', field());
  const held = computed(() => filesIn(own().value()));
  const hasPreview = computed(() => !!own().params()['preview']);
  const objectUrlOf = injectObjectUrls(() => (hasPreview() ? held() : []));
  const multiple = computed(() => holdsList(own().metadata));
  const locked = computed(() => own().disabled() || own().readOnly());

  const loaded = computed(() => {
    const { node } = own();
    // `loaded` is not tracked, and whatever changes it notifies the readers of the node's state.
    void node.dirty;
    return filesIn(asData(node, node.loaded));
  });
  const describe = (value: unknown): ShownFile => {
    const { name, link, image = objectUrlOf(value) } = factsOfFile(value);
    return { value, name: name || own().label(), link, image: hasPreview() ? image : undefined };
  };
  const all = computed(() => held().map(describe));

  const enter = (files: () => readonly unknown[]): void =>
    untracked(() => {
      if (!locked()) own().setValue(multiple() ? [...files()] : (files()[0] ?? null));
    });

  return {
    all,
    displaced: computed(() =>
      loaded()
        .filter((it) => !held().includes(it))
        .map(describe),
    ),
    multiple,
    locked,
    accept: computed(() => {
      const rule = own()
        .rules()
        .find(({ key }) => key === 'fileExtensions');
      return rule ? String(rule.params['extensions']) : null;
    }),
    replace: (files) => enter(() => files),
    add: (files) => enter(() => (multiple() ? [...held(), ...files] : files)),
    remove: (file) => enter(() => held().filter((_, index) => all()[index] !== file)),
    restore: () => enter(() => [...loaded(), ...held().filter((it) => !loaded().includes(it))]),
  };
}
