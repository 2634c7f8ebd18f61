import { Field } from './field';
import { showsError } from './field-state';
import { describedByOf } from './field-texts';

/** Attributes by name. One without a text is removed. */
export type ElementAttributes = Record<string, string | false | null | undefined>;

/** What every input tells assistive technology about its field. */
export function ariaOf(field: Field): ElementAttributes {
  return {
    id: field.id,
    'aria-required': field.node.required && 'true',
    'aria-invalid': showsError(field) && 'true',
    'aria-describedby': describedByOf(field),
  };
}

/**
 * Replaces the library's own ids in `aria-describedby`, and keeps those that other directives have
 * added.
 */
function replaceIds(list: string | null, old: string, next: string): string {
  const oldIds = old.split(' ');
  const others = (list ?? '').split(' ').filter((id) => !oldIds.includes(id));
  return [...new Set([...others, ...next.split(' ')])].join(' ').trim();
}

/** Makes a writer that touches only what changed, and so leaves other directives' attributes be. */
export function attributeWriter(element: Element): (attributes: ElementAttributes) => void {
  const write = (
    name: string,
    old: ElementAttributes[string],
    own: ElementAttributes[string],
  ): void => {
    if ((own || '') === (old || '')) return;
    const value =
      name === 'aria-describedby'
        ? replaceIds(element.getAttribute(name), old || '', own || '')
        : own;
    if (value) element.setAttribute(name, value);
    else element.removeAttribute(name);
  };
  let written: ElementAttributes = {};
  return (attributes) => {
    for (const name in written) if (!(name in attributes)) write(name, written[name], null);
    for (const name in attributes) write(name, written[name], attributes[name]);
    written = attributes;
  };
}
