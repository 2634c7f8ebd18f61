import { TemplateRef } from '@angular/core';
import { FieldNode, isCollection } from 'ngx-model-forms/private/core';
import { templateEntryError } from './errors';

declare const ngDevMode: unknown;

/** Templates by the path of a field, without row indexes, as in `lines.sku`. */
export type TemplatesByPath = Readonly<Record<string, TemplateRef<unknown> | null | undefined>>;

/** The names of the properties that lead from `top`, or else from the form's root, to a node. */
function namesDownTo(node: FieldNode, top?: FieldNode): string[] {
  const { parent } = node;
  if (!parent || node === top) return [];
  const names = namesDownTo(parent, top);
  return isCollection(parent) ? names : [...names, String(node.key)];
}

function checkEntries(templates: TemplatesByPath, top: FieldNode): void {
  for (const [path, template] of Object.entries(templates)) {
    const isTemplate = !template || template instanceof TemplateRef;
    if (!isTemplate || /\[|\.\d+(\.|$)/.test(path)) throw templateEntryError(top.place(), path);
  }
}

/** A node's template. Its path may start at `top`, which `*modelEditor` was given, or at the form's root. */
export function templateIn(
  templates: TemplatesByPath | null | undefined,
  node: FieldNode,
  top: () => FieldNode,
): TemplateRef<unknown> | undefined {
  // An item has the same path as its list, whose template is not for it.
  if (!templates || isCollection(node.parent)) return undefined;
  if (typeof ngDevMode === 'undefined' || ngDevMode) checkEntries(templates, top());
  return [top(), undefined]
    .map((start) => templates[namesDownTo(node, start).join('.')])
    .find((it) => it instanceof TemplateRef);
}
