import {
  computed,
  Directive,
  effect,
  inject,
  input,
  Type,
  untracked,
  ViewContainerRef,
} from '@angular/core';
import { providing } from '../config/mount';
import { EditedField, ENCLOSING } from './edited-field';

/** Creates a field's editor or wrapper at the start of a container. Returns how to remove it. */
function mount(
  container: ViewContainerRef,
  field: EditedField,
  component: Type<unknown>,
  isEditor: boolean,
): () => void {
  const { node } = field;
  const given = field.asModelField();
  const outside = container.injector;
  const injector = providing(ENCLOSING, { field, component, outside }, outside);
  const accessor = isEditor && field.scope.config.createAccessor?.(container, component, injector);
  const ref = accessor || container.createComponent(component, { index: 0, injector });
  if (!accessor) ref.setInput('field', given);

  const element: HTMLElement = ref.location.nativeElement;
  const hosts = isEditor && !field.taken.length;
  if (hosts) node.host = element;
  return () => {
    if (node.host === element) node.host = undefined;
    ref.destroy();
  };
}

/** Keeps a container showing a field, or only its editor. Needs an injection context. */
export function showField(field: () => EditedField, editorOnly: () => boolean): void {
  const container = inject(ViewContainerRef);
  const wrapper = (): Type<unknown> | null | undefined =>
    editorOnly() ? undefined : field().wrapper();
  const component = computed(() => {
    const outer = wrapper();
    return outer === undefined ? field().editor().component : outer;
  });
  effect((onCleanup) => {
    const [shown, type] = [field(), component()];
    if (type) onCleanup(untracked(() => mount(container, shown, type, !wrapper())));
  });
}

/** How the built-in components place a field that they already hold. */
@Directive({ selector: '[modelOutlet]' })
export class FieldOutlet {
  readonly modelOutlet = input.required<EditedField>();
  readonly editorOnly = input(false);

  constructor() {
    showField(this.modelOutlet, this.editorOnly);
  }
}
