import { computed, DestroyRef, effect, ElementRef, inject, Signal, untracked } from '@angular/core';
import { Choice, isError } from 'ngx-model-forms/private';
import {
  focusableIn,
  focusFirst,
  focusMethods,
  issueOf,
  presenceOf,
} from 'ngx-model-forms/private/core';
import {
  Field,
  fieldWithEditor,
  isDisabled,
  libraryField,
  ModelField,
  showsNow,
} from 'ngx-model-forms/private/fields';
import { jsonTextOf } from '../json/json-format';
import { BranchForms, heldIn } from './branch-forms';
import { constantOf, isBox, labelsOf } from './branch-kinds';

/** The branches of an `@AnyOf`, for a picker to show, and the field of the one that is chosen. */
export interface BranchChoices {
  /** The picker's label. The chosen branch's field has the property's own. */
  readonly label: Signal<string>;
  /** A choice for each branch, with its index as the value. One whose value is null stands for none. */
  readonly all: Signal<readonly Choice[]>;
  /** Undefined while no branch is chosen and `all` has no choice for that. */
  readonly selected: Signal<Choice | undefined>;
  /** The field to show with `[modelOutlet]`. A branch that is a constant has none. */
  readonly field: Signal<ModelField | undefined>;
  /** As JSON, a value that is of no branch's type. Otherwise it is empty. */
  readonly misfit: Signal<string>;
  /** The lines to show by the picker: those of the property's that `field` does not show. */
  readonly notes: ModelField['notes'];
  /** Whether one of `notes` is an error. */
  readonly invalid: Signal<boolean>;
  /** Whether the property is read-only or disabled. */
  readonly locked: Signal<boolean>;
  /** Changes the branch as the user. The one that is left keeps what was entered in it. */
  select(choice: Choice): void;
}

function innerFieldOf(outer: Field, forms: BranchForms | undefined): Field | undefined {
  const chosen = forms?.chosen();
  const node = chosen && !constantOf(chosen.branch.property()) && heldIn(chosen.form);
  const scope = outer.choice?.scope;
  if (!node || !scope) return undefined;
  const findTemplate: Field['scope']['findTemplate'] = (it, part) =>
    it === node && part === 'label' ? outer.template(part) : undefined;
  return fieldWithEditor(node, { ...scope, findTemplate }, {});
}

function notesBeside(outer: Field, inner: Field | undefined): ReturnType<ModelField['notes']> {
  const { node, scope, wording } = outer;
  return node
    .findings('self')
    .filter(({ finding }) => !(inner && finding.isOfBranch))
    .filter(({ finding }) => !(inner?.required() && finding.key === 'required'))
    .filter((it) => showsNow(it, scope))
    .map((it) => ({ text: issueOf(it, wording, node.root).message, kind: it.finding.severity }));
}

/**
 * All that the editor of an `@AnyOf` does. Call it where an editor's members are initialised. The
 * picker has the field's `id`, and the help and `notes` have the ids that `describedBy` names.
 */
export function injectBranchChoices<V>(field: () => ModelField<V>): BranchChoices {
  const host: HTMLElement = inject(ElementRef).nativeElement;
  const own = (): Field => libraryField('injectBranchChoices()', field());
  const branches = computed(() => own().metadata.branches);
  const forms = computed(() => {
    const declared = branches();
    return declared && BranchForms.of(own().node, declared);
  });
  const inner = computed(() => innerFieldOf(own(), forms()), {
    equal: (a, b) => a?.node === b?.node,
  });
  const all = computed((): Choice[] => {
    const listed = branches()?.all ?? [];
    const choices = labelsOf(own(), listed).map((label, value) => ({ value, label }));
    const needsNone = !listed.some(isBox) && !own().required();
    return needsNone
      ? [{ value: null, label: own().text('notSet', 'Not set') }, ...choices]
      : choices;
  });
  const misfit = computed(() => (forms()?.chosen() ? '' : jsonTextOf(forms()?.value)));
  const notes = computed(() => (own().bare ? [] : notesBeside(own(), inner())));
  const locked = computed(() => isDisabled(own().node) || own().readOnly());

  effect(() => forms()?.follow());
  effect((onCleanup) => {
    if (own().bare) return;
    const presence = presenceOf(own().node);
    onCleanup(presence.addPart('description'));
    onCleanup(presence.addPart('errors'));
  });

  // A submit or the summary goes to the first error inside, as it would for a nested object.
  focusMethods.set(host, () => {
    const { node, scope } = inner() ?? {};
    const errors = node?.findings('all').filter(({ finding }) => isError(finding)) ?? [];
    const targets = errors.length ? errors.map((it) => it.node) : node ? [node] : [];
    if (!scope || !focusFirst(targets, scope.injector)) {
      focusableIn(host.firstElementChild ?? host)?.focus();
    }
  });
  const leave = ({ relatedTarget }: FocusEvent): void => {
    if (!(relatedTarget instanceof Node && host.contains(relatedTarget))) own().markAsTouched();
  };
  host.addEventListener('focusout', leave);
  inject(DestroyRef).onDestroy(() => host.removeEventListener('focusout', leave));

  return {
    label: computed(() => own().text('branchPicker', '{label}: type')),
    all,
    selected: computed(() => {
      const branch = forms()?.chosen()?.branch;
      const index = branch ? branches()?.all.indexOf(branch) : null;
      return misfit() ? undefined : all().find(({ value }) => value === index);
    }),
    field: inner,
    misfit,
    notes,
    invalid: computed(() => notes().some(({ kind }) => kind === 'error')),
    locked,
    select: ({ value }) =>
      untracked(() => {
        if (!locked()) forms()?.choose(value === null ? undefined : branches()?.all[Number(value)]);
      }),
  };
}
