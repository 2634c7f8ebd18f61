import { ChangeDetectorRef, computed, ElementRef, inject, Signal, untracked } from '@angular/core';
import { classLabelOf } from 'ngx-model-forms/private';
import { focusableIn, isCollection, isDictionary } from 'ngx-model-forms/private/core';
import { Field, libraryField } from '../field';
import { ModelField } from '../model-field';
import { isNullable } from '../samples';
import { Addition, objectAdditions, typeLabelOf } from './additions';

/** What the fieldset around a nested object does. */
export interface NestedObject {
  /** The label, and for a tagged row or a member of `@OneOf` its class, as in "Contacts 1: Phone". */
  readonly legend: Signal<string>;
  /** While the object is null and not read-only: what can take its place. None beside a class picker. */
  readonly additions: Signal<readonly Addition[]>;
  /** For a member of `@OneOf` that is not read-only: the other classes, with the values that they share. None beside a class picker. */
  readonly alternatives: Signal<readonly Addition[]>;
  /** Whether the user may make it null. A row is removed through its list. */
  readonly removable: Signal<boolean>;
  /** Whether the object itself is disabled. One whose fields were all disabled one by one is not. */
  readonly locked: Signal<boolean>;
  /**
   * Puts in an instance or null as the user, whatever `updateOn` says, and focuses the editor's
   * first input or button. While the object is read-only or `locked`, it does nothing.
   */
  set(value: unknown): void;
}

/** Whether the field's editor shows and changes its class, so that the fieldset need not. */
function hasPicker(field: Field): boolean {
  return ['classradio', 'classselect'].includes(field.hint());
}

function legendOf(field: Field): string {
  const { metadata, node } = field;
  const { kind, parent, type } = node;
  if (kind !== 'object' || !type || !(isCollection(parent) || metadata.union)) return field.label();
  if (hasPicker(field)) return field.label();
  const isNamedByClass = parent?.kind === 'list' && !metadata.itemLabel && !!classLabelOf(type);
  const typeLabel = isNamedByClass ? '' : typeLabelOf(field, type, metadata);
  return typeLabel ? field.text('row', '{label}: {type}', { type: typeLabel }) : field.label();
}

function isEditableObject(field: Field): boolean {
  return field.node.kind === 'object' && !isDictionary(field.node) && !field.node.readOnly;
}

/**
 * The other classes that a member of `@OneOf` can become. A row has none, as its list can remove it
 * and add another.
 */
function alternativesOf(field: Field): Addition[] {
  const { node, metadata } = field;
  if (!isEditableObject(field) || !node.value || isCollection(node.parent) || hasPicker(field))
    return [];
  const others = new Set(metadata.union?.map(({ type }) => type).filter((it) => it !== node.type));
  return [...others].map((type) => ({
    text: field.text('changeType', 'Change to {type}', {
      type: typeLabelOf(field, type, metadata),
    }),
    create: () => node.convertTo(type),
  }));
}

function isRemovable(field: Field): boolean {
  const { node } = field;
  const isProperty = !!node.parent && !isCollection(node.parent) && !node.isExtra;
  return isEditableObject(field) && isProperty && !!node.value && isNullable(node);
}

/** Adds and removes an object that may be null. Call it where an editor's members are initialised. */
export function injectNestedObject<V>(field: () => ModelField<V>): NestedObject {
  const host = inject<ElementRef<Element>>(ElementRef).nativeElement;
  const changeDetector = inject(ChangeDetectorRef);
  const own = (): Field => libraryField('injectNestedObject()', field());
  const locked = computed(() => own().node.locked);

  return {
    legend: computed(() => legendOf(own())),
    additions: computed(() =>
      isEditableObject(own()) && !own().node.value && !hasPicker(own())
        ? objectAdditions(own())
        : [],
    ),
    alternatives: computed(() => alternativesOf(own())),
    removable: computed(() => isRemovable(own())),
    locked,
    set: (value) =>
      untracked(() => {
        if (locked() || field().readOnly()) return;
        own().node.edit({ type: 'replace', value });
        changeDetector.detectChanges();
        focusableIn(host)?.focus();
      }),
  };
}
