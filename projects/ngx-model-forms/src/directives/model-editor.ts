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
import { ModelField } from '../editor/model-field';
import { showField } from '../editor/outlet';
import { injectScope } from '../editor/scope';
import { builtIns } from '../editors/built-ins';
import { PathSegment, splitPath } from 'ngx-model-forms/private';
import { noEnclosingFormError, unknownPathError } from '../errors';
import { ModelNode, nodeFor, nodeOf } from '../forms/node';

/** What the content of a `*modelEditor` gets: `let field`. */
export interface ModelEditorContext<C> {
  readonly $implicit: ModelField<C extends FormControl<infer V> ? V : unknown>;
}

interface Entry {
  readonly control: AbstractControl | null | undefined;
  readonly steps: number;
}

/** A path may lead through groups of the app's own before it reaches a model form. */
function entryOf(start: Entry['control'], path: readonly PathSegment[]): Entry {
  let control = start;
  for (let steps = 0; control && steps <= path.length; steps++) {
    if (nodeOf(control)) return { control, steps };
    control = control.get([path[steps]]);
  }
  return { control: start, steps: 0 };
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
  private readonly path = computed(() => {
    const target = this.modelEditor();
    return typeof target === 'string' ? splitPath(target) : undefined;
  });
  /** For a path in a `[formGroup]`: where it enters a model form, and after how many steps. */
  private readonly entry = signal<Entry | undefined>(undefined, {
    equal: (a, b) => a?.control === b?.control && a?.steps === b?.steps,
  });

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
    const path = this.path();
    if (path) this.entry.set(entryOf(this.container?.control, path));
  }

  /** A path starts at whichever is nearer: a `[formGroup]`, or the editor that this is inside. */
  private follow(path: string): ModelNode {
    const { enclosing, container } = this;
    const inEditor = enclosing && enclosing.outside.get(ControlContainer, null) === container;
    if (!inEditor && !container) throw noEnclosingFormError(path);
    const entry = inEditor ? undefined : this.entry();
    const around = inEditor ? enclosing.field.node : nodeFor(`The path "${path}"`, entry?.control);
    const start = inEditor && around.kind === 'value' ? (around.parent as ModelNode) : around;
    const steps = splitPath(path).slice(entry?.steps);
    return steps.reduce((node, key) => {
      node.track('value');
      const child = node.child(key);
      if (child) return child;
      throw unknownPathError(start.place(), path, () => node.children.map((it) => it.key));
    }, start);
  }
}
