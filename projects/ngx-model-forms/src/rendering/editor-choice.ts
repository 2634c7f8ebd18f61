import { computed, Type } from '@angular/core';
import {
  classOf,
  dataOf,
  describeItem,
  isObject,
  ModelClass,
  Property,
} from 'ngx-model-forms/private';
import { Registry } from '../config/config';
import { isFlagged, metadataOf } from '../field/field-facts';
import { EditorLayout } from '../field/model-field';
import { Placement } from '../field/placement';
import { heldSampleOf } from '../field/samples';
import { Scope } from '../field/scope';
import { rowSampleOf } from '../forms/loading/plan';
import { ModelNode } from '../forms/tree/node';
import { resolveFor } from '../forms/values/live-value';
import { Resolution, resolveComponent, sameResolution } from './resolver';

/** The library's own components. They are handed in, as they in turn render fields. */
export interface BuiltIns {
  readonly editors: Registry;
  readonly fieldWrapper: (editor: Type<unknown> | undefined, property: Property) => Type<unknown>;
  readonly groupWrapper: Type<unknown>;
  /** Puts a field's prefix and suffix around its editor. */
  readonly affixes: Type<unknown>;
}

export interface EditorScope extends Scope {
  readonly builtIns: BuiltIns;
}

/** What a template has said about a field. One that its parent's editor shows has none of this. */
export interface Request {
  /** An editor's name, ahead of what the model says. */
  readonly hint?: () => string | null | undefined;
  readonly bare?: boolean;
  /** The editors that show the field already, around this place. */
  readonly taken?: readonly Type<unknown>[];
}

function layoutOf(
  editor?: Type<unknown> & { readonly layout?: EditorLayout },
): EditorLayout | undefined {
  return editor?.layout;
}

/** The choice of a field's editor, and of what wraps it. */
export class EditorChoice implements Placement {
  readonly editor = computed(() => this.chooseEditor(), { equal: sameResolution });
  readonly wrapper = computed(() => this.chooseWrapper());

  constructor(
    private readonly node: ModelNode,
    readonly scope: EditorScope,
    private readonly request?: Request,
  ) {}

  get taken(): readonly Type<unknown>[] {
    return this.request?.taken ?? [];
  }

  hint(): string {
    return this.editor().name;
  }

  /** What the editor was registered as. */
  registered(): object {
    return this.editor().entry ?? this;
  }

  /** An editor that shows more than an input shows them itself. */
  hasAffixes(): boolean {
    const { prefix, suffix, kind } = metadataOf(this.node);
    if (!prefix && !suffix) return false;
    return kind === 'value' && !this.editor().layout && !this.taken.length;
  }

  isBare(): boolean {
    return !!this.request?.bare || (!!this.wrapper() && !this.hasBuiltInWrapper());
  }

  hasBuiltInWrapper(): boolean {
    const wrapper = this.wrapper();
    return !!wrapper && wrapper !== this.scope.config.wrapper;
  }

  private chooseEditor(): Resolution & { readonly layout?: EditorLayout } {
    const { node, taken } = this;
    const { config, builtIns, injector } = this.scope;
    const property = metadataOf(node);
    const { component, name, entry } = resolveComponent(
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
    return { component, name, entry, layout: layoutOf(component) };
  }

  private itemSample(): unknown {
    const { node } = this;
    return node.kind === 'list'
      ? dataOf(describeItem(metadataOf(node), null), rowSampleOf(node))
      : undefined;
  }

  /** While a value is cleared, the class that it had keeps its editor in place. */
  private classOfValue(): ModelClass | undefined {
    const { node } = this;
    node.track('value');
    const sample = node.kind === 'value' && node.value == null ? heldSampleOf(node) : node.value;
    return isObject(sample) ? classOf(sample) : undefined;
  }

  private chooseWrapper(): Type<unknown> | undefined {
    const { node } = this;
    const { config, builtIns } = this.scope;
    if (isFlagged(node, 'hidden')) return undefined;
    const { component, layout } = this.editor();
    if (this.request?.bare || this.isWholeForm() || layout === 'none') return undefined;
    const isGroup = node.kind === 'object' || (node.kind === 'list' && this.showsRows());
    if (!isGroup && config.wrapper) return config.wrapper;
    if (layout === 'complete') return undefined;
    return isGroup ? builtIns.groupWrapper : builtIns.fieldWrapper(component, metadataOf(node));
  }

  /** An app's own editor by the name `table` has a field's label, as under any name but `list`. */
  private showsRows(): boolean {
    const hint = this.hint();
    return hint === 'list' || (hint === 'table' && !this.scope.config.editors.has(hint));
  }

  /** A form that is an extra control of another is still a whole form to its own `*modelEditor`. */
  private isWholeForm(): boolean {
    const { parent, home, structure } = this.node;
    return !parent || (!!home && !!structure.extra && !!this.request);
  }
}
