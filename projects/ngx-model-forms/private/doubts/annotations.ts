import { ModelClass } from '../annotations/annotation';
import { placeOf, warnOnce } from '../errors';
import { isNumericType, isScalarType, isTemporalType } from '../metadata/data-type';
import { describeItem } from '../metadata/items';
import { annotatedNames } from '../metadata/merge';
import { holdsList, Property } from '../metadata/property';
import { ActiveRule } from '../rules/active-rule';
import { PathSegment } from '../values/path';
import { classOf, isObject, Shape, shapeOf } from '../values/shape';
import { checkRuleMessages } from './placeholders';

// Annotations that cannot mean what they say. All of this runs only in development.

type Sort = 'text' | 'a number' | 'a date' | 'a boolean' | 'a list' | 'an object';

const SORTS: Partial<Record<Shape, Sort>> = {
  text: 'text',
  number: 'a number',
  datetime: 'a date',
  boolean: 'a boolean',
};

/** What a property holds, as far as its value or a declared type shows. */
function sortOf(property: Property, shape: Shape): Sort | undefined {
  const { kind, dataType, converter, entries } = property;
  if (holdsList(property) || entries) return 'a list';
  if (kind === 'object') return 'an object';
  if (shape !== 'empty' && !converter) return SORTS[shape];
  if (converter) return SORTS[shapeOf(converter.sample())];
  if (isNumericType(dataType)) return 'a number';
  if (dataType === 'boolean') return 'a boolean';
  return isTemporalType(dataType) && dataType !== 'time' ? 'a date' : undefined;
}

/** What each built-in rule can judge, by its error key. Text may spell a number or a date. */
function sortsFor({ key, messageId, params }: ActiveRule): readonly Sort[] | undefined {
  if (messageId === 'requiredTrue') return ['a boolean'];
  if (['email', 'phone', 'url', 'uuid', 'creditCard'].includes(key)) return ['text'];
  if (key === 'minlength' || key === 'maxlength') return ['text', 'a list'];
  if (key === 'pattern') return ['text', 'a number'];
  if (key === 'multipleOf') return ['a number', 'text'];
  if (key === 'unique') return ['a list'];
  if (key !== 'range') return undefined;
  return [(params['min'] ?? params['max']) instanceof Date ? 'a date' : 'a number', 'text'];
}

function ruleDoubts(property: Property, shape: Shape): string[] {
  const sort = sortOf(property, shape);
  return property.rules.flatMap((rule) => {
    const sorts = rule.takesData && sortsFor(rule);
    if (!sort || !sorts || sorts.includes(sort)) return [];
    const mend =
      sort === 'a list'
        ? 'To judge each item, put it in @Each().'
        : `Remove it, or make the property ${sorts[0]}.`;
    return `is ${sort}, which the rule "${rule.key}" cannot judge. ${mend}`;
  });
}

function itemDoubts(property: Property, value: unknown): string[] {
  const list = property.entries ?? property;
  if (!list.each || value == null) return [];
  if (list.kind !== 'list') {
    return ['has @Each, but is one value. Remove @Each, or @Value if it has that.'];
  }
  const first: unknown = Object.values(value)[0];
  const item = describeItem(list, first);
  const doubts = ruleDoubts(item, shapeOf(first)).map((doubt) => `has items, and each ${doubt}`);
  const isMisplaced = item.rules.some(({ acrossItems }) => acrossItems);
  return isMisplaced ? ['has @Unique inside @Each. Put it on the list itself.'] : doubts;
}

function otherDoubts(property: Property, value: unknown): string[] {
  const { entries, rules } = property;
  const doubts: string[] = [];
  if (entries && rules.some(({ key }) => key === 'options')) {
    doubts.push('is a dictionary with strict options. Put @Options in @Each().');
  }
  if (Array.isArray(value) && property.declaration?.kind === 'object' && !property.oneOf) {
    doubts.push('is a list with @Nested. Use @List.');
  }
  const isDeclaredSimple = isScalarType(property.dataType) && property.typedBy === 'annotation';
  const isUnconverted = shapeOf(value) === 'opaque' && isObject(value) && !property.converter;
  if (isUnconverted && isDeclaredSimple && !property.options && !property.hint) {
    doubts.push(`is no ${property.dataType}, and an edit would replace it with one. Use @Convert.`);
  }
  return doubts;
}

/** `property` is undefined for a value that does not count. */
export function checkProperty(
  type: ModelClass,
  name: string,
  value: unknown,
  property: Property | undefined,
): void {
  if (property?.ignored) return;
  const isCollection = value instanceof Set || value instanceof Map;
  if (isCollection && !property?.converter && !name.startsWith('_')) {
    const mend =
      value instanceof Set
        ? 'Set, which JSON would drop. Use an array with @Unique()'
        : 'Map, which JSON would drop. Use a Record with @Dictionary()';
    warnOnce(type, `${placeOf(type, name)} holds a ${mend}, or @Convert or @Ignore it.`);
  }
  if (!property || isCollection) return;
  checkRuleMessages(type, property);
  const doubts = [
    ...ruleDoubts(property, shapeOf(value)),
    ...itemDoubts(property, value),
    ...otherDoubts(property, value),
  ];
  for (const doubt of doubts) warnOnce(type, `${placeOf(type, name)} ${doubt}`);
}

/** A path may lead into an object that is null now. */
function leadsSomewhere(value: unknown, [step, ...rest]: readonly PathSegment[]): boolean {
  if (step === undefined || value == null) return true;
  if (!isObject(value)) return false;
  if (!(step in value) && !annotatedNames(classOf(value)).has(String(step))) return false;
  return !rest.length || leadsSomewhere(value[step], rest);
}

export function checkRulePath(model: unknown, key: string, path: readonly PathSegment[]): void {
  if (!isObject(model) || leadsSomewhere(model, path)) return;
  const type = classOf(model);
  const general = path.map((step) => (typeof step === 'number' ? '[…]' : `.${step}`)).join('');
  warnOnce(
    type,
    `${placeOf(type)}${general} does not exist, so the issue of the @ModelRule "${key}" goes on the object. Check the path.`,
  );
}
