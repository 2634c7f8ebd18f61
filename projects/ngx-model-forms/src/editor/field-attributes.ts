import { FieldView } from './field-view';

export type Attributes = Record<string, string | false | null | undefined>;

/** What every input tells assistive technology about its field. */
export function ariaOf(field: FieldView): Attributes {
  return {
    id: field.id,
    'aria-required': field.required() && 'true',
    'aria-invalid': field.invalid() && 'true',
    'aria-describedby': field.describedBy(),
  };
}

/** Makes a writer that touches only what changed, and so leaves other directives' attributes be. */
export function attributeWriter(element: Element): (attributes: Attributes) => void {
  let written: Attributes = {};
  return (attributes) => {
    for (const name in attributes) {
      const old = written[name] || '';
      let value = attributes[name] || '';
      if (value === old) continue;
      if (name === 'aria-describedby') {
        const others = (element.getAttribute(name) ?? '')
          .split(' ')
          .filter((id) => !old.split(' ').includes(id));
        value = [...new Set([...others, ...value.split(' ')])].join(' ').trim();
      }
      if (value) element.setAttribute(name, value);
      else element.removeAttribute(name);
    }
    written = attributes;
  };
}
