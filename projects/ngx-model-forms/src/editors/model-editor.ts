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
import { splitPath } from 'ngx-model-forms/private';
import { fieldNodeFor, SignalField } from 'ngx-model-forms/private/core';
import {
  attachView,
  EditorScope,
  ENCLOSING,
  fieldWithEditor,
  injectScope,
  isInside,
  ModelField,
  nextInOrder,
  showField,
  showTemplate,
} from 'ngx-model-forms/private/fields';
import { builtIns } from './built-ins';
import { findFormInPath, FormInPath, nodeAt, sameFormInPath } from './control-path';
import { templateIn } from './templates';

/** What the content of a `*modelEditor` gets: `let field`. */
export interface ModelEditorContext<C> {
  readonly $implicit: ModelField<
    C extends FormControl<infer V> ? V : C extends SignalField<infer V> ? V : unknown
  >;
}

/**
 * Renders a form, a control, or a path in the enclosing form, with the editors that its runtime
 * class calls for. The directive's own content follows the editor.
 */
@Directive({ selector: '[modelEditor]' })
export class ModelEditor<
  C extends AbstractControl | SignalField | string | null | undefined,
> implements DoCheck {
  /** A control from `ModelFormFactory`, a field from `modelForm`, or a path such as `address.city`. */
  readonly modelEditor = input.required<C>();
  /** Names an editor, ahead of what the model says. */
  readonly modelEditorHint = input<string | null>();
  /** Leaves out the label, help and errors. */
  readonly modelEditorBare = input(false);
  /** Templates in place of labels, by path without row indexes. Messages keep the text label. */
  readonly modelEditorLabels = input<Readonly<
    Record<string, TemplateRef<unknown> | null | undefined>
  > | null>();
  /** Templates in place of help, by path without row indexes. */
  readonly modelEditorDescriptions = input<Readonly<
    Record<string, TemplateRef<unknown> | null | undefined>
  > | null>();

  private readonly scope = this.injectEditorScope();
  private readonly enclosing = inject(ENCLOSING, { optional: true });
  private readonly container = inject(ControlContainer, { optional: true });
  private readonly views = inject(ViewContainerRef);
  private readonly path = computed(() => {
    const target = this.modelEditor();
    return typeof target === 'string' ? splitPath(target) : undefined;
  });
  private readonly formInPath = signal<FormInPath | undefined>(undefined, {
    equal: sameFormInPath,
  });

  private readonly node = computed(() => {
    const { enclosing, container, formInPath } = this;
    const target: AbstractControl | SignalField | string | null | undefined = this.modelEditor();
    return typeof target === 'string'
      ? nodeAt(target, { enclosing, container, formInPath })
      : fieldNodeFor('*modelEditor', target);
  });

  /** The root of the node's form, which changes when the control is moved into another form. */
  private readonly root = computed(() => this.node().root);

  /**
   * Whether this directive is inside its field's own wrapper, and so is the place for that field's
   * editor.
   */
  private readonly fillsWrapper = computed(() => isInside(this.enclosing, 'wrapper', this.node()));

  private readonly field = computed(() => {
    const { enclosing, scope, modelEditorHint: hint } = this;
    const node = this.node();
    if (enclosing && this.fillsWrapper()) return enclosing.field;
    if (isInside(enclosing, 'editor', node)) return nextInOrder(enclosing, scope, hint);
    return fieldWithEditor(node, scope, { hint, bare: this.modelEditorBare() });
  });

  constructor() {
    showField(this.field, this.fillsWrapper);
    this.showContent();
    this.connectForm();
  }

  static ngTemplateContextGuard<
    C extends AbstractControl | SignalField | string | null | undefined,
  >(_: ModelEditor<C>, context: unknown): context is ModelEditorContext<C> {
    return !!context;
  }

  ngDoCheck(): void {
    // `[formGroup]` has no signal for its form.
    const path = this.path();
    if (path) this.formInPath.set(findFormInPath(this.container?.control, path));
  }

  private injectEditorScope(): EditorScope {
    const outer = injectScope();
    return {
      ...outer,
      builtIns: builtIns(),
      findTemplate: (node, part) => {
        const own = part === 'label' ? this.modelEditorLabels() : this.modelEditorDescriptions();
        return templateIn(own, node, this.node) ?? outer.findTemplate?.(node, part);
      },
    };
  }

  private showContent(): void {
    const content = inject(TemplateRef, { optional: true });
    showTemplate(() => (this.field().hidden() ? null : content), this.field);
  }

  private connectForm(): void {
    // eslint-disable-next-line @typescript-eslint/consistent-type-assertions -- it is the view of the component that has the template, and no token gives that
    const host = inject(ChangeDetectorRef) as ViewRef;
    const environment = inject(EnvironmentInjector);
    const anchor: Node = this.views.element.nativeElement;
    effect((onCleanup) => {
      if (this.fillsWrapper()) return;
      this.root();
      const node = this.node();
      const preventsReset = !!this.container || typeof untracked(this.modelEditor) === 'function';
      const view = { node, anchor, preventsReset, host };
      onCleanup(untracked(() => attachView(view, environment)));
    });
  }
}
