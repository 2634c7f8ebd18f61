import { computed, effect, inject, Type, untracked, ViewContainerRef } from '@angular/core';
import { presenceOf } from 'ngx-model-forms/private/core';
import { hintOf } from '../field/field-texts';
import { Binder, bindings } from './binding';
import { Enclosing, FieldWithEditor, isInside } from '../field/enclosing';
import { ENCLOSING } from '../field/scope';
import { providing } from './mount';

/** A field's editor or wrapper. */
interface Piece {
  readonly component: Type<unknown> | undefined;
  readonly role: Enclosing['role'];
  /** What `bindInputs` adds. One component may be registered twice, with different inputs. */
  readonly binder?: Binder;
}

/** Creates a piece at the start of a container. Returns how to remove it. */
function mount(container: ViewContainerRef, enclosing: Enclosing): () => void {
  const { field, component, role, outside } = enclosing;
  const { node, scope } = field;
  const injector = providing(ENCLOSING, enclosing, outside);
  const { editors, createOwnEditor } = scope.config;
  const hint = hintOf(field);
  const isOwnEditor = role === 'editor' && (!hint || editors.has(hint));
  const own = isOwnEditor ? createOwnEditor?.(container, component, injector) : undefined;
  const ref = own ?? container.createComponent(component, { index: 0, injector });
  if (!own) ref.setInput('field', field);
  if (role !== 'editor') return () => ref.destroy();

  const takeOffPage = presenceOf(node).addElement(ref.location.nativeElement);
  return () => {
    takeOffPage();
    ref.destroy();
  };
}

function editorPiece(field: FieldWithEditor, around: Enclosing | null): Piece {
  const { choice, node } = field;
  if (choice.hasAffixes() && !isInside(around, 'affixes', node)) {
    return { component: choice.scope.builtIns.affixes, role: 'affixes' };
  }
  return {
    component: field.editor().component,
    role: 'editor',
    binder: bindings.get(choice.registration()),
  };
}

function outermostPiece(field: FieldWithEditor, around: Enclosing | null): Piece {
  const wrapper = field.wrapper();
  if (wrapper) return { component: wrapper, role: 'wrapper' };
  return field.node.hidden ? { component: undefined, role: 'editor' } : editorPiece(field, around);
}

/** Keeps a container showing a field, or only its editor. Needs an injection context. */
export function showField(field: () => FieldWithEditor, editorOnly: () => boolean): void {
  const container = inject(ViewContainerRef);
  const around = inject(ENCLOSING, { optional: true });
  const piece = computed<Piece>(
    () => (editorOnly() ? editorPiece(field(), around) : outermostPiece(field(), around)),
    { equal: (a, b) => a.component === b.component && a.role === b.role && a.binder === b.binder },
  );
  effect((onCleanup) => {
    const shown = field();
    const { component, role } = piece();
    if (!component) return;
    const enclosing = { field: shown, component, role, outside: container.injector };
    onCleanup(untracked(() => mount(container, enclosing)));
  });
}
