import { computed } from '@angular/core';
import { PropertyMetadata, sameItems, sameValue } from 'ngx-model-forms/private';
import { enter, leave } from '../forms/input/entering';
import { revealAndFocus } from '../forms/submitting/revealing';
import { asField } from '../forms/tree/angular-control';
import { readAfresh } from '../forms/tree/dependencies';
import { ModelNode } from '../forms/tree/node';
import { findingsBelow, issueOf } from '../forms/validation/issues';
import { focusFirst } from '../page/focus';
import { inAppType } from './converting';
import { foreignFieldError } from './errors';
import { FieldFacts } from './field-facts';
import { ModelField } from './model-field';
import { Placement, unplaced } from './placement';
import { waitsForRelease } from './pressing';
import { rangeOf, rulesInForce } from './rules-in-force';
import { Scope } from './scope';

/** The `ModelField` of a reactive-forms control. Most signals are made when first asked for. */
export class ControlField implements ModelField {
  readonly facts: FieldFacts;
  private readonly signals: { -readonly [Name in keyof ModelField]?: ModelField[Name] } = {};
  private childFields?: WeakMap<ModelNode, ControlField>;

  constructor(node: ModelNode, scope: Scope, placement: Placement = unplaced()) {
    this.facts = new FieldFacts(node, scope, placement);
  }

  get control(): ModelField['control'] {
    return asField(this.facts.node.control);
  }

  get metadata(): PropertyMetadata {
    return this.facts.metadata;
  }

  get id(): string {
    return this.facts.id;
  }

  get bare(): boolean {
    return this.facts.placement.isBare();
  }

  get editor(): ModelField['editor'] {
    return this.facts.placement.editor;
  }

  get wrapper(): ModelField['wrapper'] {
    return this.facts.placement.wrapper;
  }

  get issues(): ModelField['issues'] {
    return (this.signals.issues ??= computed(() => this.facts.issues()));
  }

  get value(): ModelField['value'] {
    return (this.signals.value ??= computed(() => this.facts.value()));
  }

  get label(): ModelField['label'] {
    return this.facts.label;
  }

  get description(): ModelField['description'] {
    return (this.signals.description ??= computed(() => this.facts.description()));
  }

  get prompt(): ModelField['prompt'] {
    return (this.signals.prompt ??= computed(() => this.facts.prompt()));
  }

  get group(): ModelField['group'] {
    return (this.signals.group ??= computed(() => this.facts.group()));
  }

  get prefix(): ModelField['prefix'] {
    return (this.signals.prefix ??= computed(() => this.facts.prefix()));
  }

  get suffix(): ModelField['suffix'] {
    return (this.signals.suffix ??= computed(() => this.facts.suffix()));
  }

  get attributes(): ModelField['attributes'] {
    return (this.signals.attributes ??= computed(() => this.facts.attributes()));
  }

  get rules(): ModelField['rules'] {
    return (this.signals.rules ??= computed(() => rulesInForce(this.facts.state), {
      equal: sameItems,
    }));
  }

  get range(): ModelField['range'] {
    return (this.signals.range ??= computed(() => rangeOf(this.facts.state), { equal: sameValue }));
  }

  get messages(): ModelField['messages'] {
    return (this.signals.messages ??= computed(() => this.facts.messages()));
  }

  get notes(): ModelField['notes'] {
    return this.facts.notes;
  }

  get invalid(): ModelField['invalid'] {
    return (this.signals.invalid ??= computed(() => this.facts.invalid()));
  }

  get required(): ModelField['required'] {
    return (this.signals.required ??= computed(() => this.facts.required()));
  }

  get disabled(): ModelField['disabled'] {
    return (this.signals.disabled ??= computed(() => this.facts.disabled()));
  }

  get readOnly(): ModelField['readOnly'] {
    return (this.signals.readOnly ??= computed(() => this.facts.readOnly()));
  }

  get hidden(): ModelField['hidden'] {
    return (this.signals.hidden ??= computed(() => this.facts.hidden()));
  }

  get touched(): ModelField['touched'] {
    return (this.signals.touched ??= computed(() => this.facts.touched()));
  }

  get pending(): ModelField['pending'] {
    return (this.signals.pending ??= computed(() => this.facts.pending()));
  }

  get describedBy(): ModelField['describedBy'] {
    return (this.signals.describedBy ??= computed(() => this.facts.describedBy()));
  }

  get hint(): ModelField['hint'] {
    return (this.signals.hint ??= computed(() => this.facts.hint()));
  }

  get params(): ModelField['params'] {
    return (this.signals.params ??= computed(() => this.facts.params()));
  }

  get locale(): ModelField['locale'] {
    return (this.signals.locale ??= computed(() => this.facts.locale()));
  }

  get children(): ModelField['children'] {
    return (this.signals.children ??= computed(() => this.listChildren(), { equal: sameItems }));
  }

  get allIssues(): ModelField['allIssues'] {
    return (this.signals.allIssues ??= computed(() => {
      this.facts.node.track('state');
      return readAfresh(() => this.listIssues());
    }));
  }

  setValue(value: unknown): void {
    const { node } = this.facts;
    enter(node, inAppType(node, { value }));
  }

  markAsTouched(): void {
    const { node, scope } = this.facts;
    // Removing an input that has the focus blurs it, which is not the user's doing.
    if (scope.isDestroyed() || node.released) return;
    if (!waitsForRelease(scope, () => leave(node))) leave(node);
  }

  focus(): void {
    const { node, scope } = this.facts;
    if (node.form.services.reveal) void revealAndFocus([node]);
    else focusFirst([node], scope.injector);
  }

  classes(...names: string[]): string {
    return this.facts.classes(...names);
  }

  text(name: string, fallback: string, params?: Readonly<Record<string, unknown>>): string {
    return this.facts.text(name, fallback, params);
  }

  protected createChild(node: ModelNode): ControlField {
    return new ControlField(node, this.facts.scope, this.facts.placement);
  }

  /** A child keeps its identity for as long as its control does. */
  private childFor(node: ModelNode): ControlField {
    this.childFields ??= new WeakMap();
    let child = this.childFields.get(node);
    if (!child) {
      child = this.createChild(node);
      this.childFields.set(node, child);
    }
    return child;
  }

  private listChildren(): ControlField[] {
    const { node } = this.facts;
    node.track('value');
    return node.children.map((child) => this.childFor(child));
  }

  private listIssues(): ReturnType<ModelField['allIssues']> {
    const { facts } = this;
    return findingsBelow(facts.node)
      .filter((located) => facts.showsNow(located))
      .map((located) => ({
        ...issueOf(located, facts.wording, facts.node),
        fields: this.fieldsDownTo(located.node),
      }));
  }

  private fieldsDownTo(node: ModelNode): ControlField[] {
    if (node === this.facts.node || !node.parent) return [];
    const above = this.fieldsDownTo(node.parent);
    const parent = above.at(-1) ?? this;
    return [...above, parent.childFor(node)];
  }
}

/** For a field that an app hands to `user`, one of the directives and functions in this folder. */
export function controlFieldOf(user: string, field: unknown): ControlField {
  if (!(field instanceof ControlField)) throw foreignFieldError(user);
  return field;
}
