import { computed, untracked } from '@angular/core';
import { Property, sameItems, sameValue, Wording, wordMessage } from 'ngx-model-forms/private';
import {
  FieldNode,
  focusFirst,
  isPending,
  issueOf,
  labelOf,
  presenceOf,
  rangeOf,
  readAfresh,
  revealAndFocus,
  rulesInForce,
} from 'ngx-model-forms/private/core';
import { EditorChoice } from './choosing/editor-choice';
import { foreignFieldError } from './errors';
import { isDisabled, isInState, notesOf, shownIssuesOf, showsError, showsNow } from './field-state';
import { describedByOf, displayTextOf, hintOf, hintParamsOf, ownAttributesOf } from './field-texts';
import { inAppType, valueSignalOf } from './field-value';
import { ModelField } from './model-field';
import { waitsForRelease } from './pressing';
import { NEXT_ID, Scope } from './scope';

/**
 * The `ModelField` of one node in one place on the page. A page may have thousands, so most signals
 * are made when first asked for, and the library's own text box calls the functions behind them.
 */
export class Field implements ModelField {
  // Every rendered field has several readers of these two.
  readonly label = computed(() => labelOf(this.node, this.wording));
  readonly notes: ModelField['notes'] = computed(() => notesOf(this));
  private readonly signals: { -readonly [Name in keyof ModelField]?: ModelField[Name] } = {};
  private childFields?: WeakMap<FieldNode, Field>;

  /** A field that is only read, as by a label or the summary, has no `choice` of editor. */
  constructor(
    readonly node: FieldNode,
    readonly scope: Scope,
    readonly choice?: EditorChoice,
  ) {}

  get wording(): Wording {
    return this.scope.config.wording();
  }

  get control(): ModelField['control'] {
    // eslint-disable-next-line @typescript-eslint/consistent-type-assertions -- the editor that takes a ModelField<V> says which control that is
    return this.node.control as ModelField['control'];
  }

  get metadata(): Property {
    return this.node.property;
  }

  get id(): string {
    const presence = presenceOf(this.node);
    // Only an editor of the app's own replaces an id, so a field with a built-in one spares the signal.
    if (!this.choice || this.scope.config.createOwnEditor) presence.trackId();
    return presence.id ?? presence.assignId(this.scope.injector.get(NEXT_ID)());
  }

  get bare(): boolean {
    return this.choice?.isBare() ?? true;
  }

  get editor(): ModelField['editor'] {
    return this.choice?.editor ?? (this.signals.editor ??= computed(() => ({})));
  }

  get wrapper(): ModelField['wrapper'] {
    return this.choice?.wrapper ?? (this.signals.wrapper ??= computed(() => undefined));
  }

  get value(): ModelField['value'] {
    return (this.signals.value ??= valueSignalOf(this.node));
  }

  get issues(): ModelField['issues'] {
    return (this.signals.issues ??= computed(() => shownIssuesOf(this)));
  }

  get description(): ModelField['description'] {
    return (this.signals.description ??= computed(() => displayTextOf(this, 'description')));
  }

  get prompt(): ModelField['prompt'] {
    return (this.signals.prompt ??= computed(() => displayTextOf(this, 'prompt')));
  }

  get group(): ModelField['group'] {
    return (this.signals.group ??= computed(() => displayTextOf(this, 'group')));
  }

  get prefix(): ModelField['prefix'] {
    return (this.signals.prefix ??= computed(() => displayTextOf(this, 'prefix')));
  }

  get suffix(): ModelField['suffix'] {
    return (this.signals.suffix ??= computed(() => displayTextOf(this, 'suffix')));
  }

  get attributes(): ModelField['attributes'] {
    return (this.signals.attributes ??= computed(() => ownAttributesOf(this.node)));
  }

  get rules(): ModelField['rules'] {
    return (this.signals.rules ??= computed(() => rulesInForce(this.node), { equal: sameItems }));
  }

  get range(): ModelField['range'] {
    return (this.signals.range ??= computed(() => rangeOf(this.node), { equal: sameValue }));
  }

  get messages(): ModelField['messages'] {
    return (this.signals.messages ??= computed(() => this.issues().map(({ message }) => message)));
  }

  get invalid(): ModelField['invalid'] {
    return (this.signals.invalid ??= computed(() => showsError(this)));
  }

  get required(): ModelField['required'] {
    return (this.signals.required ??= computed(() => this.node.required));
  }

  get disabled(): ModelField['disabled'] {
    return (this.signals.disabled ??= computed(() => isDisabled(this.node)));
  }

  get readOnly(): ModelField['readOnly'] {
    return (this.signals.readOnly ??= computed(() => this.node.readOnly));
  }

  get hidden(): ModelField['hidden'] {
    return (this.signals.hidden ??= computed(() => this.node.hidden));
  }

  get touched(): ModelField['touched'] {
    return (this.signals.touched ??= computed(() => this.node.touched));
  }

  get pending(): ModelField['pending'] {
    return (this.signals.pending ??= computed(() => isPending(this.node)));
  }

  get describedBy(): ModelField['describedBy'] {
    return (this.signals.describedBy ??= computed(() => describedByOf(this)));
  }

  get hint(): ModelField['hint'] {
    return (this.signals.hint ??= computed(() => hintOf(this)));
  }

  get params(): ModelField['params'] {
    return (this.signals.params ??= computed(() => hintParamsOf(this.node)));
  }

  get locale(): ModelField['locale'] {
    return (this.signals.locale ??= computed(() => this.scope.config.locale()));
  }

  get children(): ModelField['children'] {
    return (this.signals.children ??= computed(
      () => this.node.children.map((child) => this.childFor(child)),
      { equal: sameItems },
    ));
  }

  get allIssues(): ModelField['allIssues'] {
    return (this.signals.allIssues ??= computed(() => this.listIssues()));
  }

  setValue(value: unknown): void {
    const { node } = this;
    untracked(() => node.enter(inAppType(node, { value })));
  }

  markAsTouched(): void {
    const { node, scope } = this;
    // Removing an input that has the focus blurs it, which is not the user's doing.
    if (scope.isDestroyed() || node.isRemoved) return;
    if (!waitsForRelease(scope, () => node.leave())) node.leave();
  }

  focus(): void {
    const { node, scope } = this;
    if (node.setup.reveal) void revealAndFocus([node]);
    else focusFirst([node], scope.injector);
  }

  classes(...names: string[]): string {
    return this.scope.config.classes?.of(names, (state) => isInState(this, state)) ?? '';
  }

  template(part: 'label' | 'description'): ReturnType<ModelField['template']> {
    return this.scope.findTemplate?.(this.node, part);
  }

  text(name: string, fallback: string, params?: Readonly<Record<string, unknown>>): string {
    return wordMessage(this.wording, [name], fallback, { label: this.label(), ...params });
  }

  /** A child keeps its identity for as long as its node does. */
  childFor(node: FieldNode): Field {
    this.childFields ??= new WeakMap();
    let child = this.childFields.get(node);
    if (!child) {
      child = new Field(node, this.scope, this.choice?.forChild(node));
      this.childFields.set(node, child);
    }
    return child;
  }

  private listIssues(): ReturnType<ModelField['allIssues']> {
    const findings = this.node.findings('all');
    return readAfresh(() =>
      findings
        .filter((finding) => showsNow(finding, this.scope))
        .map((finding) => ({
          ...issueOf(finding, this.wording, this.node),
          fields: this.fieldsDownTo(finding.node),
        })),
    );
  }

  private fieldsDownTo(node: FieldNode): Field[] {
    if (node === this.node || !node.parent) return [];
    const ancestors = this.fieldsDownTo(node.parent);
    const parent = ancestors.at(-1) ?? this;
    return [...ancestors, parent.childFor(node)];
  }
}

/** A field that an app has passed to `caller`, such as `injectRows()`. Throws if the library did not make it. */
export function libraryField(caller: string, field: unknown): Field {
  if (!(field instanceof Field)) throw foreignFieldError(caller);
  return field;
}
