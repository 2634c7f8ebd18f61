import { reflectComponentType, untracked } from '@angular/core';
import { Property, warnOnce } from 'ngx-model-forms/private';
import { FieldNode, Registry, resolveFor } from 'ngx-model-forms/private/core';
import { Scope } from '../scope';
import { Resolution } from './resolver';

// A parameter that a built-in does not read does nothing. An app's own component may read any, so a
// hint that one has taken over is left alone. All of this runs only in development.

type Params = Readonly<Record<string, unknown>> | undefined;

const YES_OR_NO = ['trueValue', 'falseValue'];

/** The parameters of the built-in hints that have any. */
const PARAMETERS: Readonly<Record<string, readonly string[] | undefined>> = {
  multiline: ['rows'],
  json: ['rows'],
  currency: ['currency'],
  boolean: YES_OR_NO,
  checkbox: YES_OR_NO,
  radio: YES_OR_NO,
  select: YES_OR_NO,
  file: ['preview'],
  list: ['duplicate'],
  table: ['duplicate', 'pageSize'],
  search: ['debounce'],
  suggest: ['debounce'],
  tags: ['debounce'],
};

/** A hint that is a function is not checked, as its parameters may be for any name that it gives. */
export function fixedHintOf({ hint }: Property): string {
  return typeof hint === 'string' ? hint.toLowerCase() : '';
}

/** `hint` is the name of a built-in, in lower case. */
export function checkHintParams(
  registry: Registry,
  { hint, params, property }: { hint: string; params: Params; property: Property },
  place: () => string,
): void {
  const own = PARAMETERS[hint] ?? [];
  // A display goes by the data type, whatever the hint.
  const known = [...own, ...(PARAMETERS[property.dataType] ?? [])];
  const mend = own.length
    ? `It takes: ${own.join(', ')}.`
    : 'It takes none. For a placeholder use @Display({ prompt }), and for an attribute @Attributes.';
  for (const name of Object.keys(params ?? {}).filter((it) => !known.includes(it))) {
    const text = `The hint "${hint}", on ${place()}, has no parameter "${name}". ${mend}`;
    warnOnce(registry, text, `parameter ${hint} ${name}`);
  }
}

/** Checks the parameters of a field's `@UIHint`, if that has picked a native or a Material editor. */
export function checkEditorParams(
  node: FieldNode,
  { config }: Scope,
  { component, name }: Resolution,
): void {
  untracked(() => {
    const { property } = node;
    // On an object, `radio` picks the editor `classradio`.
    const picked = name.replace(/^class(?=radio|select)/, '');
    const hint = fixedHintOf(property);
    if (!hint || (hint !== name && hint !== picked)) return;
    const isMaterial =
      component && reflectComponentType(component)?.selector.startsWith('model-material-');
    const isTakenOver = config.editors.has(name) && !isMaterial;
    if (isTakenOver || config.wrapper || config.displays.has(hint)) return;
    const params = resolveFor(node, property.hintParams);
    checkHintParams(config.editors, { hint, params, property }, () => node.place());
  });
}
