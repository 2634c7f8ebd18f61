import { computed, Signal, untracked } from '@angular/core';
import { Choice } from 'ngx-model-forms/private';
import {
  classesOf,
  Field,
  libraryField,
  ModelField,
  typeLabelOf,
} from 'ngx-model-forms/private/fields';

/** The classes that an object may be of, for a picker to show. */
export interface ClassChoices {
  /** The classes of `@OneOf` or `@DerivedTypes`. Each choice's value is a class. */
  readonly all: Signal<readonly Choice[]>;
  /** The one that the object is of. Undefined while it is null, or of none of them. */
  readonly selected: Signal<Choice | undefined>;
  /** Whether the object is read-only, or is itself disabled. */
  readonly locked: Signal<boolean>;
  /** Changes the class as the user, as `changeType` does, and leaves the focus where it is. */
  select(choice: Choice): void;
}

/** All that a class picker does. Call it where an editor's members are initialised. */
export function injectClassChoices<V>(field: () => ModelField<V>): ClassChoices {
  const own = (): Field => libraryField('injectClassChoices()', field());
  const classes = computed(() => {
    const { metadata, node } = own();
    return classesOf(metadata, metadata.type ?? node.type ?? metadata.fallbackType);
  });
  const all = computed(() =>
    classes().map((value) => ({ value, label: typeLabelOf(own(), value, own().metadata) })),
  );
  const locked = computed(() => own().node.locked || own().node.readOnly);

  const select = ({ value }: Choice): void => {
    const { node } = own();
    const type = classes().find((it) => it === value);
    if (!type || type === node.type || locked()) return;
    node.batch(() => {
      const converted = node.convertTo(type);
      // Converting takes the input that was held back, which may lock the object.
      if (!locked()) node.edit({ type: 'replace', value: converted });
    });
  };

  return {
    all,
    selected: computed(() => all().find(({ value }) => value === own().node.type)),
    locked,
    select: (choice) => untracked(() => select(choice)),
  };
}
