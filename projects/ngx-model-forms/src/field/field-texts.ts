import { wordText } from 'ngx-model-forms/private';
import { FieldNode, LayoutPart, presenceOf, resolveFor } from 'ngx-model-forms/private/core';
import type { Field } from './field';

// What a field's annotations give it to show. Each function is tracked, and keeps no result.

const AFFIXES = ['prefix', 'suffix'] as const;
const NO_ATTRIBUTES = {};

/** One of the texts of `@Display`, translated. Empty if there is none. */
export function displayTextOf(
  field: Field,
  name: 'description' | 'prompt' | 'group' | 'prefix' | 'suffix',
): string {
  const text = field.metadata[name];
  return text ? wordText(field.wording, resolveFor(field.node, text)) : '';
}

/** What `@Attributes` gives the node's input. */
export function ownAttributesOf(node: FieldNode): Readonly<Record<string, string | null>> {
  const sources = node.property.attributes;
  if (!sources.length) return NO_ATTRIBUTES;
  const all = sources.map((source) =>
    node.runInContext(() =>
      source(
        () => node.model,
        () => node.place(),
      ),
    ),
  );
  return Object.assign({}, ...all);
}

/** The name that the field's editor was picked by. */
export function hintOf({ choice }: Field): string {
  return choice?.editor().name ?? '';
}

export function hintParamsOf(node: FieldNode): Readonly<Record<string, unknown>> {
  return resolveFor(node, node.property.hintParams) ?? {};
}

/** The ids of the field's affixes, help and messages that are on the page. */
export function describedByOf(field: Field): string | null {
  const { node, choice } = field;
  const parts: LayoutPart[] = [];
  if (displayTextOf(field, 'description') || field.template('description'))
    parts.push('description');
  if (field.notes().length) parts.push('errors');
  const hasAffixes = !!choice?.hasAffixes();
  // Most fields have none of these, and every input asks.
  if (!parts.length && !hasAffixes) return null;
  const onPage = parts.filter((part) => choice?.hasBuiltInWrapper() || presenceOf(node).has(part));
  const affixes = hasAffixes ? AFFIXES.filter((it) => displayTextOf(field, it)) : [];
  return [...affixes, ...onPage].map((part) => `${field.id}-${part}`).join(' ') || null;
}
