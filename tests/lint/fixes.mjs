// Cases for `require-type`, by the fix that each gets.
import { order } from './rule-tester.mjs';

export const LINE = "class Line { @Required() sku = ''; }";

/** The fix puts `decorators` before the member, and after any that it has. */
export function fixed(member, decorators, messageId = 'value', around = LINE) {
  const [, own = '', rest] = /^(@.*\) )?(.*)$/.exec(member);
  const withDecorators = (added) => order(`${own}${added} ${rest}`, around);
  const days = decorators.replace('datetime', 'date');
  const suggestions =
    days === decorators ? [] : [{ desc: `Add ${days}.`, output: withDecorators(days) }];
  return {
    code: order(member, around),
    output: withDecorators(decorators),
    errors: [{ messageId, suggestions }],
  };
}

/** Only the author can choose, so there are at most suggestions. */
export function unfixed(member, message, { around = LINE, choices = [], ...rest } = {}) {
  const suggestions = choices.map((it) => ({
    desc: `Add ${it}.`,
    output: order(`${it} ${member}`, around),
  }));
  return { code: order(member, around), errors: [{ message, suggestions }], ...rest };
}

/** A whole file, with the one fix that it gets. */
export function edited(name, code, edits, rest) {
  const output = edits.reduce((text, [from, to]) => text.replace(from, to), code);
  return { name, code, output, errors: 1, ...rest };
}

export const COUNT = 'count: number | null = null;';
export const WITH_TYPE = [COUNT, `@DataType('number') ${COUNT}`];
