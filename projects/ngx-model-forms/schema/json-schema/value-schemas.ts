import {
  ActiveRule,
  applies,
  describeItem,
  isNumericType,
  ISO_TIME,
  isTextType,
  Property,
  Values,
} from 'ngx-model-forms/private';
import { NOT_BLANK_PATTERN } from '../declarations/rules';
import { BLANK_PATTERN } from '../document/schema-graph';
import { allOf, Dialect } from './dialect';
import {
  isRequiredRule,
  judgesItems,
  keywordsFor,
  offeredValues,
  triggersOf,
} from './rule-keywords';

const DECIMAL = '^[+-]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d+)?$';
const INTEGER = '^[+-]?\\d+$';

/** A value whose schema is wanted. */
export interface Slot {
  readonly property: Property;
  /** The class's initial value, which says whether a number or a date is held as text. */
  readonly sample: unknown;
  readonly pointer: string;
  /** The class and the path, for a warning. */
  readonly place: string;
  readonly isItem?: boolean;
  /** Whether it is a branch of `@AnyOf`, which leaves null to the whole. */
  readonly isBranch?: boolean;
  /** The rules of a list that judge its items. */
  readonly listRules?: readonly ActiveRule[];
}

/** What the schemas of values need of the document that they are in. */
export interface Outer {
  readonly dialect: Dialect;
  readonly scenario: string | null | undefined;
  readonly objectSchema: (slot: Slot) => Values;
  readonly report: (slot: Pick<Slot, 'pointer' | 'place'>, key: string) => void;
}

/** Whether a rule can make a model invalid in this scenario. */
export function isInForce(
  rule: Pick<ActiveRule, 'on' | 'except'> & { severity?: ActiveRule['severity'] },
  scenario: Outer['scenario'],
): boolean {
  return (
    rule.severity !== 'warning' &&
    applies({ on: rule.on, except: rule.except }, undefined, scenario)
  );
}

/** Whether a rule is one for a property's own schema. Branches and `@RequiredWith` are written apart. */
function isOwn(rule: ActiveRule): boolean {
  return !rule.findings && !triggersOf(rule);
}

function scalarSchema({ property, sample: initial }: Slot, dialect: Dialect): Values {
  const { dataType, typedBy, converter, single, rules, options } = property;
  const sample = converter ? converter.sample() : initial;
  const isText = typeof sample === 'string';
  const offered = new Set(offeredValues(property)?.map((value) => typeof value));
  if (options && offered.size === 1 && dataType !== 'integer') return { type: [...offered][0] };
  // Nothing is known of a property that starts as null, but an editor would put text in it.
  if (!typedBy) return rules.length && !single && !options ? { type: 'string' } : {};
  if (typeof sample === 'bigint') return { type: 'string', pattern: INTEGER };
  if (isNumericType(dataType)) {
    if (isText) return { type: 'string', pattern: dataType === 'integer' ? INTEGER : DECIMAL };
    return { type: dataType === 'integer' ? 'integer' : 'number' };
  }
  if (dataType === 'boolean') return { type: isText ? 'string' : 'boolean' };
  if (dataType === 'date') return { type: 'string', format: 'date' };
  if (dataType === 'datetime' || sample instanceof Date)
    return { type: 'string', format: 'date-time' };
  if (dataType === 'time') return { type: 'string', pattern: ISO_TIME.source };
  if (dataType === 'file') return dialect.file();
  if (dataType === 'password') return { type: 'string', format: 'password' };
  return isTextType(dataType) || isText ? { type: 'string' } : {};
}

/** Blank text passes every rule, so it stands beside those that would refuse it. */
function orBlank(schema: Values): Values {
  const { type, maxLength, ...rest } = schema;
  const refusing = ['pattern', 'minLength', 'allOf', 'enum', 'format'].filter((it) => it in rest);
  if (!refusing.length || (refusing.length === 1 && rest['format'] === 'password')) return schema;
  if (Array.isArray(rest['enum']) && refusing.length === 1) {
    return { ...schema, enum: [...new Set([...rest['enum'], ''])] };
  }
  return {
    type,
    ...(maxLength !== undefined && { maxLength }),
    anyOf: [rest, { pattern: BLANK_PATTERN }],
  };
}

/** Writes the schema of one property or item, with its rules. */
export class ValueSchemas {
  constructor(private readonly outer: Outer) {}

  /** The rules that always hold. The others are reported. */
  rulesOf(slot: Slot): ActiveRule[] {
    const { rules, hidden, unchecked } = slot.property;
    if (hidden === true || unchecked === true) return [];
    const inForce = rules.filter((rule) => isInForce(rule, this.outer.scenario) && isOwn(rule));
    const isConditional = (rule: ActiveRule): boolean => !!(rule.when || hidden || unchecked);
    for (const { key } of inForce.filter(isConditional)) this.outer.report(slot, key);
    return inForce.filter((rule) => !isConditional(rule));
  }

  of(given: Slot): Values {
    const { dialect } = this.outer;
    const property = given.property.content ?? given.property;
    const slot = { ...given, property };
    const rules = [...this.rulesOf(given), ...(given.listRules ?? [])];
    const isCollection = property.kind === 'list' || !!property.entries;
    const listRules = isCollection ? rules.filter((it) => it.takesData && judgesItems(it)) : [];
    const required = rules.filter(isRequiredRule);
    const needsContent = required.some(({ params }) => !params['allowEmpty']);
    const bare = property.branches
      ? { anyOf: this.branchSchemas(slot, needsContent ? required : []) }
      : this.bareSchema(slot, listRules, given.property);
    const keywords = rules
      .filter((rule) => !listRules.includes(rule))
      .map(
        (rule) =>
          keywordsFor(rule, { property, type: bare['type'], dialect }) ?? this.lost(slot, rule),
      );

    let schema = allOf([bare, ...keywords]);
    if (needsContent) schema = withContent(schema);
    if (property.whenEmpty === 'omit') return schema;
    const holdsText =
      bare['type'] === 'string' &&
      (typeof slot.sample === 'string' ||
        isTextType(property.dataType) ||
        property.dataType === 'time');
    const isChoice = !!given.listRules?.length || (given.isBranch && !!property.options);
    if (holdsText && !needsContent && !property.whenEmpty && !isChoice) schema = orBlank(schema);
    if (required.length && !bare['type'] && !Object.keys(schema).length)
      return { not: { enum: [null] } };
    return !required.length && mayBeNull(slot) ? dialect.orNull(schema) : schema;
  }

  /** `required` are the rules of the whole that refuse blank text and `[]`. */
  private branchSchemas(slot: Slot, required: readonly ActiveRule[]): Values[] {
    const { branches, conventions, whenEmpty, isEmptyOnlyIfNull } = slot.property;
    return (branches?.all ?? []).map((branch, index) => {
      const own = branch.property(null, conventions);
      // Whether a branch refuses blank text is a condition of its holder.
      const rules = own.rules.flatMap((rule) => {
        if (!isRequiredRule(rule) || !rule.when) return rule;
        return rule.when(branch.holder(null)) ? { ...rule, when: undefined } : [];
      });
      const property = {
        ...own,
        rules: [...rules, ...required],
        whenEmpty: whenEmpty && !isEmptyOnlyIfNull ? ('omit' as const) : undefined,
      };
      const pointer = `${slot.pointer}/anyOf/${index}`;
      const schema = this.of({
        property,
        sample: null,
        pointer,
        place: slot.place,
        isBranch: true,
      });
      const title = typeof branch.label === 'string' ? branch.label : undefined;
      return this.outer.dialect.annotated(schema, { title });
    });
  }

  private lost(slot: Slot, { key }: ActiveRule): Values {
    this.outer.report(slot, key);
    return {};
  }

  /** `whole` is the property as one value, if it has `@Value`. */
  private bareSchema(slot: Slot, listRules: readonly ActiveRule[], whole: Property): Values {
    const { property, sample, pointer, place } = slot;
    const list = property.entries ?? (property.kind === 'list' ? property : undefined);
    if (property.kind === 'value' && !list) return scalarSchema(slot, this.outer.dialect);
    const type = property.kind === 'list' ? 'array' : 'object';
    // No rule inside it holds for certain.
    if (whole.single || whole.hidden || whole.unchecked) {
      if (typeof (whole.hidden || whole.unchecked) === 'function')
        this.outer.report(slot, 'hidden');
      return type === 'array' ? { type, items: {} } : { type };
    }
    if (!list) return this.outer.objectSchema(slot);
    const keyword = property.entries ? 'additionalProperties' : 'items';
    const first: unknown = Object.values(sample ?? [])[0];
    const item = { property: describeItem(list, first), sample: first, isItem: true, listRules };
    return {
      type,
      [keyword]: this.of({ ...item, pointer: `${pointer}/${keyword}`, place: `${place}[]` }),
    };
  }
}

/** What `@Required` asks beyond presence. */
function withContent(schema: Values): Values {
  const { type, minLength, minItems, minProperties, format } = schema;
  const atLeastOne = (least: unknown): number => Math.max(1, Number(least ?? 1));
  if (type === 'array') return { ...schema, minItems: atLeastOne(minItems) };
  if ('additionalProperties' in schema)
    return { ...schema, minProperties: atLeastOne(minProperties) };
  if (type !== 'string' || 'enum' in schema || (format && format !== 'password')) return schema;
  const others = [schema['allOf'] ?? []].flat();
  const notBlank = { pattern: NOT_BLANK_PATTERN };
  return {
    ...schema,
    minLength: atLeastOne(minLength),
    ...('pattern' in schema ? { allOf: [...others, notBlank] } : notBlank),
  };
}

/** A list that starts as one is never written as null, nor is a row that is an object or a choice. */
function mayBeNull({ property, sample, isItem, isBranch, listRules }: Slot): boolean {
  if (isBranch) return false;
  if (isItem) return property.kind === 'value' && !listRules?.length && !property.options;
  return property.kind !== 'list' || sample === null || property.whenEmpty === 'null';
}
