import {
  ChangeDetectorRef,
  computed,
  Directive,
  DoCheck,
  effect,
  EnvironmentInjector,
  inject,
  input,
  signal,
  TemplateRef,
  untracked,
  ViewContainerRef,
  ViewRef,
} from '@angular/core';
import { AbstractControl, ControlContainer, FormControl } from '@angular/forms';
import { EditedField, EditorScope, ENCLOSING } from '../editor/edited-field';
import { attachView } from '../editor/form-views';
import type { ModelField } from '../editor/model-field';
import { showField } from '../editor/outlet';
import { injectScope } from '../editor/scope';
import { builtIns } from '../editors/built-ins';
import { splitPath } from '../engine';
import { noEnclosingFormError, unknownPathError } from '../errors';
import { ModelNode, nodeFor } from '../forms/node';

/** What the content of a `*modelEditor` gets: `let field`. */
export interface ModelEditorContext<C> {
  readonly $implicit: ModelField<C extends FormControl<infer V> ? V : unknown>;
}

/**
 * Renders a form, a control, or a path in the enclosing form, with the editors that its runtime
 * class calls for. The directive's own content follows the editor.
 */
@Directive({ selector: '[modelEditor]' })
export class ModelEditor<C extends AbstractControl | string | null | undefined> implements DoCheck {
  /** A control from `ModelFormFactory`, or a path such as `address.city`. */
  readonly modelEditor = input.required<C>();
  /** Names an editor, ahead of what the model says. */
  readonly modelEditorHint = input<string | null>();
  /** Leaves out the label, help and errors. */
  readonly modelEditorBare = input(false);

  private readonly scope: EditorScope = { ...injectScope(), builtIns: builtIns() };
  private readonly enclosing = inject(ENCLOSING, { optional: true });
  private readonly container = inject(ControlContainer, { optional: true });
  private readonly containerControl = signal<AbstractControl | null | undefined>(undefined);

  private readonly node = computed(() => {
    const target = this.modelEditor();
    return typeof target === 'string' ? this.follow(target) : nodeFor('*modelEditor', target);
  });

  /** It changes when the control is moved into another form. */
  private readonly form = computed(() => {
    const node = this.node();
    node.track('metadata');
    return node.form;
  });

  /** Inside a field's own wrapper, this is the place for that field's editor. */
  private readonly fillsWrapper = computed(
    () =>
      this.enclosing?.field.node === this.node() &&
      this.enclosing.component === this.enclosing.field.wrapper(),
  );

  private readonly field = computed(() => {
    const { enclosing, scope } = this;
    const node = this.node();
    if (enclosing?.field.node !== node) {
      return new EditedField(node, scope, this.modelEditorHint, this.modelEditorBare());
    }
    if (this.fillsWrapper()) return enclosing.field;
    const taken = [...enclosing.field.taken, enclosing.component];
    return new EditedField(node, scope, this.modelEditorHint, true, taken);
  });

  constructor() {
    const views = inject(ViewContainerRef);
    const content = inject(TemplateRef, { optional: true });
    const host = inject(ChangeDetectorRef) as ViewRef;
    const environment = inject(EnvironmentInjector);
    showField(this.field, this.fillsWrapper);
    effect((onCleanup) => {
      const field = this.field();
      // First, so that `hidden` is a signal and the content outlives a change of metadata.
      const $implicit = field.asModelField();
      if (!content || field.hidden()) return;
      const view = untracked(() => views.createEmbeddedView(content, { $implicit }));
      onCleanup(() => view.destroy());
    });
    effect((onCleanup) => {
      if (this.fillsWrapper()) return;
      this.form();
      const view = {
        node: this.node(),
        anchor: views.element.nativeElement,
        managed: !!this.container,
        host,
      };
      onCleanup(untracked(() => attachView(view, environment)));
    });
  }

  static ngTemplateContextGuard<C extends AbstractControl | string | null | undefined>(
    _: ModelEditor<C>,
    context: unknown,
  ): context is ModelEditorContext<C> {
    return !!context;
  }

  ngDoCheck(): void {
    // `[formGroup]` has no signal for its form.
    if (typeof this.modelEditor() === 'string') this.containerControl.set(this.container?.control);
  }

  /** A path starts at whichever is nearer: a `[formGroup]`, or the editor that this is inside. */
  private follow(path: string): ModelNode {
    const { enclosing, container } = this;
    const inEditor = enclosing && enclosing.outside.get(ControlContainer, null) === container;
    if (!inEditor && !container) throw noEnclosingFormError(path);
    const around = inEditor
      ? enclosing.field.node
      : nodeFor(`The path "${path}"`, this.containerControl());
    const start = around.kind === 'value' ? (around.parent as ModelNode) : around;
    return splitPath(path).reduce((node, key) => {
      node.track('value');
      const child = node.child(key);
      if (child) return child;
      throw unknownPathError(start.place(), path, () => node.children.map((it) => it.key));
    }, start);
  }
}
