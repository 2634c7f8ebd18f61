import { computed, effect, inject, Type, untracked, ViewContainerRef } from '@angular/core';
import { presenceOf } from '../page/presence';
import { EditedField, Enclosing, ENCLOSING } from './edited-field';
import { providing } from './mount';

/** A field's editor or wrapper. */
interface Piece {
  readonly component: Type<unknown> | undefined;
  readonly role: Enclosing['role'];
}

/** Creates a piece at the start of a container. Returns how to remove it. */
function mount(container: ViewContainerRef, enclosing: Enclosing): () => void {
  const { field, component, role, outside } = enclosing;
  const { node, scope } = field.facts;
  const injector = providing(ENCLOSING, enclosing, outside);
  const accessor =
    role === 'editor' ? scope.config.createAccessor?.(container, component, injector) : undefined;
  const ref = accessor ?? container.createComponent(component, { index: 0, injector });
  if (!accessor) ref.setInput('field', field);
  if (role === 'wrapper') return () => ref.destroy();

  const element: Element = ref.location.nativeElement;
  presenceOf(node).addElement(element);
  return () => {
    presenceOf(node).removeElement(element);
    ref.destroy();
  };
}

function outermostPiece(field: EditedField): Piece {
  const wrapper = field.wrapper();
  if (wrapper) return { component: wrapper, role: 'wrapper' };
  return { component: field.facts.hidden() ? undefined : field.editor().component, role: 'editor' };
}

/** Keeps a container showing a field, or only its editor. Needs an injection context. */
export function showField(field: () => EditedField, editorOnly: () => boolean): void {
  const container = inject(ViewContainerRef);
  const piece = computed<Piece>(
    () =>
      editorOnly()
        ? { component: field().editor().component, role: 'editor' }
        : outermostPiece(field()),
    { equal: (a, b) => a.component === b.component && a.role === b.role },
  );
  effect((onCleanup) => {
    const shown = field();
    const { component, role } = piece();
    if (!component) return;
    const enclosing = { field: shown, component, role, outside: container.injector };
    onCleanup(untracked(() => mount(container, enclosing)));
  });
}
