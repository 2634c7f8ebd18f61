import { computed, InjectionToken, Injector, Signal, Type } from '@angular/core';
import { Registry } from '../config/config';
import { Resolution, resolveComponent, sameResolution } from '../config/resolver';
import { ModelNode } from '../forms/node';
import { resolveFor } from '../forms/values';
import { FieldView } from './field-view';
import { EditorLayout } from './model-field';
import { Scope } from './scope';

/** The library's own components. They are handed in, as they in turn render fields. */
export interface BuiltIns {
  readonly editors: Registry;
  readonly fieldWrapper: Type<unknown>;
  readonly groupWrapper: Type<unknown>;
}

export interface EditorScope extends Scope {
  readonly builtIns: BuiltIns;
}

/** What a `*modelEditor` inside an editor or a wrapper is inside of. */
export interface Enclosing {
  readonly field: EditedField;
  readonly component: Type<unknown>;
  /** The injector around that component. */
  readonly outside: Injector;
}

export const ENCLOSING = new InjectionToken<Enclosing>('EnclosingModelField');

/** A field together with the choice of its editor and of what wraps it. */
export class EditedField extends FieldView {
  declare readonly scope: EditorScope;

  constructor(
    node: ModelNode,
    scope: EditorScope,
    private readonly templateHint?: () => string | null | undefined,
    private readonly unwrapped = false,
    readonly taken: readonly Type<unknown>[] = [],
  ) {
    super(node, scope);
  }

  readonly editor: Signal<Resolution> = computed(
    () => {
      const { node, taken, scope, metadata: property } = this;
      const { config, builtIns, injector } = scope;
      node.track('value');
      return resolveComponent(
        {
          hints: [this.templateHint?.(), resolveFor(node, property.hint)],
          property,
          type: node.type ?? (node.kind === 'value' ? this.sampleType() : undefined),
          taken,
          place: () => node.place(),
        },
        {
          own: config.editors,
          builtIn: builtIns.editors,
          knownElsewhere: (name) => config.displays.has(name),
        },
        injector,
      );
    },
    { equal: sameResolution },
  );

  /** Keeps a class's editor in place while its value is cleared. */
  private sampleType(): ModelNode['type'] {
    const sample = this.node.value == null ? this.sample : undefined;
    return sample && typeof sample === 'object'
      ? (sample.constructor as ModelNode['type'])
      : undefined;
  }

  override hint(): string {
    return this.editor().name;
  }

  get layout(): EditorLayout | undefined {
    return (this.editor().component as { layout?: EditorLayout } | undefined)?.layout;
  }

  /** What goes around the editor: undefined for nothing, and null while the field is hidden. */
  readonly wrapper: Signal<Type<unknown> | null | undefined> = computed(() => {
    const { node, scope } = this;
    if (this.hidden()) return null;
    const { layout } = this;
    // A form that is an extra control of another is still a whole form to its own `*modelEditor`.
    const isWholeForm = !node.parent || (!!node.home && !!node.extra && !!this.templateHint);
    if (this.unwrapped || isWholeForm || layout === 'none') return undefined;
    const isGroup = node.kind === 'object' || (node.kind === 'list' && this.hint() === 'list');
    const own = isGroup ? scope.builtIns.groupWrapper : scope.builtIns.fieldWrapper;
    return (!isGroup && scope.config.wrapper) || (layout === 'complete' ? undefined : own);
  });

  override get bare(): boolean {
    return this.unwrapped || (!!this.wrapper() && this.wrapper() === this.scope.config.wrapper);
  }

  protected override get wrapped(): boolean {
    const wrapper = this.wrapper();
    return !!wrapper && wrapper !== this.scope.config.wrapper;
  }
}

const childFields = /* @__PURE__ */ new WeakMap<FieldView, WeakMap<ModelNode, EditedField>>();

/** The fields of an object or the rows of a list. Each keeps its identity while its control does. */
export function childrenOf(field: EditedField): EditedField[] {
  const known = childFields.get(field) ?? new WeakMap<ModelNode, EditedField>();
  childFields.set(field, known);
  field.node.track('value');
  return field.node.children.map((node) => {
    const child = known.get(node) ?? new EditedField(node, field.scope);
    known.set(node, child);
    return child;
  });
}
