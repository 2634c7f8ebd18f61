import { sentenceCase } from 'ngx-model-forms/private';
import { memberName, Names } from '../shapes/names';
import { Enumeration, Member } from '../shapes/shape';
import { Call, EnumDeclaration, Expression } from './declaration';
import { call, callWith, json } from './expressions';
import { literal } from './literals';
import { documented } from './texts';
import { ValuePlan } from './value-plan';

/** Whether a name made of it reads as well as the value does, which `SHA-256` or `1.5` would not. */
function isWordy({ value, name }: Member): boolean {
  return /^\p{L}[\p{L}\p{M} _-]*$/u.test(name ?? String(value));
}

/** The annotations of text that is free, and has these values to offer. */
export function suggesting(members: readonly Member[]): Call[] {
  const isLabelled = members.some(({ label }) => label);
  const options = members.map(({ value, label }) =>
    isLabelled ? { value, label: label ?? value } : value,
  );
  return [callWith('Options', options), callWith('UIHint', 'suggest')];
}

/** How the values of one `enum` are written in code. */
export class Choices {
  readonly declaration?: EnumDeclaration;
  /** Whether a member has a number that only makes its name unique, and so is no label. */
  private hasNumberedMember = false;
  private readonly expressions = new Map<unknown, Expression>();

  constructor(private readonly enumeration: Enumeration) {
    const { name: enumName, place, members } = enumeration;
    const names = new Names();
    const named = new Map<string, string | number>();
    for (const { value, name: given, label } of members) {
      if (!enumName || typeof value === 'boolean') {
        this.expressions.set(value, json(value));
        continue;
      }
      const name = names.claim(
        memberName(given ?? (typeof value === 'number' ? label : undefined) ?? String(value)),
      );
      this.hasNumberedMember ||= names.unnumbered(name) !== name;
      named.set(name, value);
      this.expressions.set(value, { kind: 'member', enumName, name });
    }
    if (enumName)
      this.declaration = { kind: 'enum', ...documented(enumName, place), members: named };
  }

  /** Undefined for a value that is not one of them. */
  expressionFor(value: unknown): Expression | undefined {
    return this.expressions.get(value);
  }

  plan(strict: boolean): ValuePlan {
    const { name, members } = this.enumeration;
    const values = members.map(({ value }) => value);
    const options = call('Options', this.source(), ...(strict ? [json({ strict })] : []));
    const isNumeric = values.every((value) => typeof value === 'number');
    return {
      type: name ? [name] : values.map(literal),
      item: json(isNumeric ? 'number' : 'text'),
      declaring: [options],
      declaringItems: [options],
      rules: [],
    };
  }

  private source(): Expression {
    const { name, members } = this.enumeration;
    if (this.hasNumberedMember || members.some(({ label }) => label)) {
      const pairs = members.map(({ value, name: given, label }): Expression => ({
        kind: 'record',
        entries: [
          ['value', this.expressionFor(value) ?? json(value)],
          ['label', json(label ?? (given ? sentenceCase(given) : String(value)))],
        ],
      }));
      return { kind: 'array', items: pairs };
    }
    if (!name) return json(members.map(({ value }) => value));
    const isNumeric = typeof members[0].value === 'number';
    return isNumeric || members.every(isWordy)
      ? { kind: 'reference', name }
      : { kind: 'values', enumName: name };
  }
}
