import { isNumericType, localIso, shapeOf } from 'ngx-model-forms/private';
import { isPending, rangeOf } from 'ngx-model-forms/private/core';
import { Field } from '../field';
import { ElementAttributes } from '../field-attributes';
import { isDisabled } from '../field-state';
import { displayTextOf, hintOf, ownAttributesOf } from '../field-texts';
import { currentValueOf } from '../field-value';
import { stepFor } from './date-notation';
import { Notation } from './notation';

const TEXT_TYPES = ['text', 'password', 'email', 'tel', 'url'];
const TRIMMING_TYPES = ['email', 'url'];
/** Each of these is also the name of a keyboard. */
const KEYBOARD_TYPES = ['email', 'tel', 'url'];
const TIMED_TYPES = ['time', 'datetime-local'];

/** How a box is set up for its field. */
export interface Box {
  readonly notation: Notation | undefined;
  /** The value of `type`, were it an `<input>`. */
  readonly type: string;
  /** The text that code last put in the box. */
  readonly given: string;
  readonly isReadOnly: boolean;
}

export function inputTypeOf(field: Field, notation: Notation | undefined, text: string): string {
  if (isNumericType(notation)) return 'text';
  if (notation) return notation === 'datetime' ? 'datetime-local' : notation;
  const names = [hintOf(field), field.metadata.dataType];
  const type = names.find((name) => TEXT_TYPES.includes(name)) ?? 'text';
  // An `email` or `url` input would hide a space at either end, which the value would still have.
  return TRIMMING_TYPES.includes(type) && text !== text.trim() ? 'text' : type;
}

/**
 * Whether the value is a `@Value` with parts and no editor of its own. Its box shows it as
 * read-only JSON.
 */
export function holdsParts(field: Field): boolean {
  const { single, content } = field.metadata;
  return !!content || (!!single && shapeOf(currentValueOf(field)) === 'opaque');
}

function inputModeOf({ notation, type }: Box): string | undefined {
  if (notation === 'integer') return 'numeric';
  if (isNumericType(notation)) return 'decimal';
  return KEYBOARD_TYPES.includes(type) ? type : undefined;
}

/** The dates that a browser's picker offers. */
function boundsOf(field: Field, { type }: Box): ElementAttributes | undefined {
  if (type !== 'date' && type !== 'datetime-local') return undefined;
  const { length } = type === 'date' ? 'YYYY-MM-DD' : 'YYYY-MM-DDTHH:mm';
  const write = (end: unknown): string | false =>
    end instanceof Date && localIso(end).slice(0, length);
  const { min, max } = rangeOf(field.node);
  return { min: write(min), max: write(max) };
}

/** The attributes of a text box, but for those that every input has. */
export function boxAttributesOf(field: Field, box: Box, element: Element): ElementAttributes {
  const attributes = {
    type: element.tagName === 'INPUT' && box.type,
    name: String(field.node.key),
    step: TIMED_TYPES.includes(box.type) && stepFor(box.given),
    inputmode: inputModeOf(box),
    placeholder: displayTextOf(field, 'prompt'),
    readonly: box.isReadOnly && 'readonly',
    disabled: isDisabled(field.node) && 'disabled',
    'aria-busy': isPending(field.node) && 'true',
  };
  return Object.assign(attributes, boundsOf(field, box), ownAttributesOf(field.node));
}
