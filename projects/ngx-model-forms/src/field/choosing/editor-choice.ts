import { computed, Type, untracked } from '@angular/core';
import { classOf, dataOf, describeItem, isObject, ModelClass } from 'ngx-model-forms/private';
import { FieldNode, Registry, resolveFor } from 'ngx-model-forms/private/core';
import { EditorLayout } from '../model-field';
import { storedSampleOf } from '../samples';
import { Scope } from '../scope';
import { checkEditorParams } from './hint-doubts';
import { Resolution, resolveComponent, sameResolution } from './resolver';

declare const ngDevMode: unknown;

/**
 * The library's own components. They are handed in, as they in turn render fields and so cannot be
 * imported here.
 */
export interface BuiltIns {
  readonly editors: Registry;
  /** `isPlain` says that the field has no prefix, suffix or template. */
  readonly fieldWrapper: (editor: Type<unknown> | undefined, isPlain: boolean) => Type<unknown>;
  readonly groupWrapper: Type<unknown>;
  /** Puts a field's prefix and suffix around its editor. */
  readonly affixes: Type<unknown>;
}

export interface EditorScope extends Scope {
  readonly builtIns: BuiltIns;
}

/** What a `*modelEditor` asks for. A field that its parent's editor shows has no request. */
export interface EditorRequest {
  /** An editor's name, ahead of what the model says. */
  readonly hint?: () => string | null | undefined;
  readonly bare?: boolean;
  /** The editors around this place that already show the same field, and are passed over. */
  readonly taken?: readonly Type<unknown>[];
}

function layoutOf(
  editor?: Type<unknown> & { readonly layout?: EditorLayout },
): EditorLayout | undefined {
  return editor?.layout;
}

/** The choice of a field's editor, and of what wraps it. */
export class EditorChoice {
  readonly editor = computed(() => this.chooseEditor(), { equal: sameResolution });
  readonly wrapper = computed(() => this.chooseWrapper());

  constructor(
    private readonly node: FieldNode,
    readonly scope: EditorScope,
    private readonly request?: EditorRequest,
  ) {}

  get taken(): readonly Type<unknown>[] {
    return this.request?.taken ?? [];
  }

  /** The choice for a field inside this one. */
  forChild(node: FieldNode): EditorChoice {
    return new EditorChoice(node, this.scope);
  }

  /** What the editor was registered as. */
  registration(): object {
    return this.editor().registration ?? this;
  }

  /**
   * Whether the library puts a prefix or a suffix beside the editor. An editor with a `layout`
   * shows them itself.
   */
  hasAffixes(): boolean {
    const { prefix, suffix, kind } = this.node.property;
    if (!prefix && !suffix) return false;
    return kind === 'value' && !this.editor().layout && !this.taken.length;
  }

  /** Whether something other than the editor is to show the label, help and errors. */
  isBare(): boolean {
    return !!this.request?.bare || (!!this.wrapper() && !this.hasBuiltInWrapper());
  }

  /** Whether the library's own wrapper surrounds the editor, with its help and messages. */
  hasBuiltInWrapper(): boolean {
    const wrapper = this.wrapper();
    return !!wrapper && wrapper !== this.scope.config.wrapper;
  }

  private chooseEditor(): Resolution & { readonly layout?: EditorLayout } {
    const { node, taken } = this;
    const { config, builtIns, injector } = this.scope;
    const property = node.property;
    const { component, name, registration } = resolveComponent(
      {
        hints: [this.request?.hint?.(), resolveFor(node, property.hint)],
        property,
        type: () => this.classOfValue(),
        item: () => this.itemSample(),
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
    if (typeof ngDevMode === 'undefined' || ngDevMode)
      checkEditorParams(node, this.scope, { component, name });
    return { component, name, registration, layout: layoutOf(component) };
  }

  private itemSample(): unknown {
    const { node } = this;
    if (node.kind !== 'list') return undefined;
    const sample = untracked(() => node.itemSample);
    return node.runInContext(() => dataOf(describeItem(node.property, null), sample));
  }

  /** While a value is cleared, the class that it had keeps its editor in place. */
  private classOfValue(): ModelClass | undefined {
    const { node } = this;
    const sample = node.kind === 'value' && node.value == null ? storedSampleOf(node) : node.value;
    return isObject(sample) ? classOf(sample) : undefined;
  }

  private chooseWrapper(): Type<unknown> | undefined {
    const { node } = this;
    const { config, builtIns } = this.scope;
    if (node.hidden) return undefined;
    const { component, layout } = this.editor();
    if (this.request?.bare || this.isWholeForm() || layout === 'none') return undefined;
    const isGroup = node.kind === 'object' || (node.kind === 'list' && this.showsRows());
    if (!isGroup && config.wrapper) return config.wrapper;
    if (layout === 'complete') return undefined;
    return isGroup ? builtIns.groupWrapper : builtIns.fieldWrapper(component, this.isPlain());
  }

  private isPlain(): boolean {
    const { node, scope } = this;
    const hasTemplate =
      scope.findTemplate?.(node, 'label') ?? scope.findTemplate?.(node, 'description');
    return !hasTemplate && !this.hasAffixes();
  }

  /**
   * Whether a list is shown as rows in a fieldset. An app's own editor named `table` gets a field's
   * label instead.
   */
  private showsRows(): boolean {
    const hint = this.editor().name;
    return hint === 'list' || (hint === 'table' && !this.scope.config.editors.has(hint));
  }

  /** A form that is an extra control of another is still a whole form to its own `*modelEditor`. */
  private isWholeForm(): boolean {
    const { parent, isForm, isExtra } = this.node;
    return !parent || (isForm && isExtra && !!this.request);
  }
}
