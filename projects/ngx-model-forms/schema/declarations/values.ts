import { Facets } from '../document/facets';
import { Names } from '../shapes/names';
import { Enumeration, lineageOf, Model, Shape, Tagged, takesNull } from '../shapes/shape';
import { branchLabelOf } from './branch-labels';
import { Choices, suggesting } from './choices';
import { Call, Expression } from './declaration';
import { call, callWith, classThunk, json, tagArguments } from './expressions';
import { notesOn, unchecked } from './keywords';
import { deniedValueRules, leastUnder, lengthRules, Reading } from './rules';
import { asItem, numberPlan, textPlan, typed } from './scalars';
import { ValuePlan } from './value-plan';

/** What planning a value needs of the module that it is in. */
export interface Surroundings extends Reading {
  readonly names: Names;
  /** Has the class declared, and gives its name. */
  readonly need: (model: Model) => string;
  readonly choicesOf: (enumeration: Enumeration) => Choices;
}

/** How a value is used. */
export interface Use {
  /** False where the user cannot mend it, so that it gets no rules. */
  readonly judged: boolean;
  /** Whether it starts as an instance, which only `@OneOf` lets the user change for another. */
  readonly prefilled?: boolean;
  /** Whether text is a password, although it has no such format. */
  readonly isSecret?: boolean;
  /** Set for a branch beside one whose items may be null, so that such data is not taken for its own. */
  readonly refusesNullRows?: boolean;
}

const TYPES: Readonly<Record<string, string>> = {
  string: 'string',
  number: 'number',
  integer: 'number',
  boolean: 'boolean',
};

/** The kinds of value that have a control for each part, unless they are one `@Value`. */
const WITH_PARTS: readonly string[] = ['object', 'union', 'list', 'dictionary'];

/** Whether an item can be null, if only because its box is still empty. */
function mayHoldNull(item: Shape): boolean {
  return takesNull(item) || !WITH_PARTS.includes(item.kind);
}

/** The base whose `@DerivedTypes` says just what a union says. */
function baseFor({ key, members }: Tagged): Model | undefined {
  const [first] = members.values();
  return lineageOf(first).find(
    (base) =>
      base.hierarchy?.key === key &&
      !base.takesUntagged &&
      base.hierarchy.members.size === members.size &&
      [...members].every(
        ([tag, it]) => base.hierarchy?.members.get(tag) === it && lineageOf(it).includes(base),
      ),
  );
}

/** The rules about a list or a dictionary as a whole, whether or not its items can be edited. */
function collectionRules(
  facets: Facets,
  unit: 'Items' | 'Properties',
): Pick<ValuePlan, 'rules' | 'needsItems'> {
  const least = leastUnder(facets, `min${unit}`);
  const isUnique = unit === 'Items' && facets.value('uniqueItems') === true;
  return {
    rules: [...lengthRules(facets, unit, least), ...(isUnique ? [call('Unique')] : [])],
    needsItems: least > 0,
  };
}

/** Whether a text that is required by its object may be blank all the same. */
export function allowsBlank({ facets }: Shape): boolean {
  return facets.hasBlankBranch || !!facets.listedValues()?.includes('');
}

/** A branch has no initial value to say what it is, so its annotations say all of that. */
function branchAnnotations(shape: Shape, plan: ValuePlan, judged: boolean): Call[] {
  const { declaring, editing = [], rules, item, spellsNumber, refusesBlank } = plan;
  const isUntypedText =
    spellsNumber || (shape.kind === 'text' && !declaring.length && !isTyped(rules));
  const isFreeList = shape.kind === 'carried' && plan.blank === 'list';
  return [
    ...(isUntypedText ? [call('DataType', item)] : declaring),
    ...(isFreeList ? [callWith('List', 'json')] : []),
    ...editing,
    ...(judged && refusesBlank ? [call('Required')] : []),
    ...rules,
  ];
}

function isTyped(rules: readonly Call[]): boolean {
  return rules.some(({ name }) => name === 'Email' || name === 'Url');
}

/** Plans the annotations and the type for each shape. */
export class Values {
  constructor(private readonly around: Surroundings) {}

  plan(shape: Shape, use: Use): ValuePlan {
    const { around } = this;
    const { kind, facets, notes = [] } = shape;
    notes.forEach(around.note);
    const plan = this.planOfKind(shape, use);
    if (kind === 'object' || kind === 'union' || kind === 'anyOf') return plan;
    facets.all.flatMap((schema) => notesOn(schema)).forEach(around.note);
    const rules = [...plan.rules, ...deniedValueRules(facets, around)];
    return { ...plan, rules: use.judged ? rules : [] };
  }

  private planOfKind(shape: Shape, use: Use): ValuePlan {
    const { around } = this;
    const { facets } = shape;
    const flags = facets.first('x-enumFlags');
    if (flags?.node === true)
      around.note({
        place: flags,
        message: 'Flags combine, so its values are not offered or checked.',
      });
    switch (shape.kind) {
      case 'text':
        return this.text(shape, use);
      case 'number':
      case 'integer':
        return numberPlan(shape.kind, facets, around);
      case 'boolean':
        return typed('boolean', 'boolean');
      case 'file':
        return typed('file', around.names.global('File'));
      case 'choice':
        return around.choicesOf(shape.enumeration).plan(use.judged);
      case 'object':
        return this.object(shape.model, use);
      case 'union':
        return this.union(shape, use);
      case 'anyOf':
        return this.anyOf(shape.branches, use);
      case 'list':
      case 'dictionary':
        return this.collection(shape.kind, shape.item, facets, use);
      case 'carried':
        around.note(shape.why);
        return this.carried(shape.types, facets);
    }
  }

  private text({ facets, suggestions }: Shape & { kind: 'text' }, use: Use): ValuePlan {
    const plan = textPlan(facets, this.around, this.around.names, use.isSecret);
    return suggestions ? { ...plan, editing: suggesting(suggestions) } : plan;
  }

  private anyOf(branches: readonly Shape[], { judged }: Use): ValuePlan {
    const refusesNullRows = branches.some((branch) => 'item' in branch && mayHoldNull(branch.item));
    const plans = branches.map((branch) => asItem(this.plan(branch, { judged, refusesNullRows })));
    const annotations = branches.map((branch, index): Expression => {
      const label = branchLabelOf(branch, branches);
      const items = [
        ...(label ? [callWith('Display', label)] : []),
        ...branchAnnotations(branch, plans[index], judged),
      ];
      return items.length === 1 ? items[0] : { kind: 'array', items };
    });
    const type = branches.flatMap(({ kind }, index) =>
      plans[index].type.map((it) => (WITH_PARTS.includes(kind) ? `Single<${it}>` : it)),
    );
    return {
      type: type.includes('unknown') ? ['unknown'] : [...new Set(type)],
      item: json('json'),
      declaring: [call('AnyOf', ...annotations)],
      declaringItems: [],
      rules: [],
    };
  }

  private object(model: Model, { prefilled }: Use): ValuePlan {
    const { hierarchy, takesUntagged } = model;
    const members = [...(hierarchy?.members.values() ?? [])];
    // A class has one base, so a second parent's members are not its subclasses.
    const hasStrangers = members.some((it) => !lineageOf(it).includes(model));
    if (hierarchy && (hasStrangers || (prefilled && members.length > 1 && !takesUntagged))) {
      return this.oneOf(hierarchy);
    }
    const item = classThunk(this.around.need(model));
    return {
      type: [model.name],
      item,
      declaring: [call('Nested', item)],
      declaringItems: [],
      rules: [],
    };
  }

  private union(union: Tagged, use: Use): ValuePlan {
    const base = baseFor(union);
    return base ? this.object(base, use) : this.oneOf(union);
  }

  private oneOf({ key, members }: Tagged): ValuePlan {
    const declaring = [call('OneOf', ...tagArguments(key, members))];
    const type = [...new Set(members.values())].map(this.around.need);
    return { type, item: classThunk('Object'), declaring, declaringItems: declaring, rules: [] };
  }

  private collection(
    kind: 'list' | 'dictionary',
    item: Shape,
    facets: Facets,
    use: Use,
  ): ValuePlan {
    const inner = asItem(this.plan(item, { judged: use.judged }));
    const isList = kind === 'list';
    const isNullable = takesNull(item) && !inner.type.includes('unknown');
    const itemType = [...inner.type, ...(isNullable ? ['null'] : [])];
    const united = itemType.join(' | ');
    const listType = itemType.length > 1 ? `(${united})[]` : `${united}[]`;

    // The options of a list make one field of it. Any other item is declared in `@Each`.
    const isCollection = item.kind === 'list' || item.kind === 'dictionary';
    const isOneValue = item.kind === 'anyOf' || item.kind === 'carried';
    const isForEach = isCollection || isOneValue || (!isList && item.kind === 'choice');
    const isOneField = isList && (item.kind === 'choice' || item.kind === 'file');
    const each = [
      ...(isForEach ? inner.declaring : []),
      ...(item.kind === 'carried' && inner.blank === 'list' ? [callWith('List', 'json')] : []),
      ...(inner.editing ?? []),
      ...(use.judged && !isOneField ? this.itemPresence(item, inner, use) : []),
      ...inner.rules,
    ];
    const declaring = [
      call(isList ? 'List' : 'Dictionary', inner.item),
      ...(isForEach ? [] : inner.declaringItems),
      ...(each.length ? [call('Each', ...each)] : []),
    ];
    if (!isList) {
      for (const required of facets.each('required')) this.around.note(unchecked(required));
    }
    return {
      type: [isList ? listType : `${this.around.names.global('Record')}<string, ${united}>`],
      item: inner.item,
      declaring,
      declaringItems: [],
      blank: isList ? 'list' : 'object',
      ...collectionRules(facets, isList ? 'Items' : 'Properties'),
    };
  }

  /** A box that the user adds or clears holds null. A row that is an object never does. */
  private itemPresence(item: Shape, { blank, refusesBlank }: ValuePlan, use: Use): Call[] {
    if (takesNull(item)) return refusesBlank ? [callWith('WhenEmpty', 'null')] : [];
    if (WITH_PARTS.includes(item.kind)) {
      return use.refusesNullRows ? [callWith('Required', { allowEmpty: true })] : [];
    }
    const isOneValue = item.kind === 'anyOf' || item.kind === 'carried';
    const allowEmpty = isOneValue || (blank === '' && !refusesBlank);
    return [callWith('Required', { allowEmpty: allowEmpty || undefined })];
  }

  private carried(types: readonly string[], facets: Facets): ValuePlan {
    const plan = {
      item: json('json'),
      declaring: [call('Value')],
      declaringItems: [],
      editing: [types.length ? callWith('UIHint', 'json') : call('Hidden')],
      rules: [],
    };
    if (types.length === 1 && types[0] === 'array') {
      return {
        ...plan,
        type: ['Single<unknown[]>'],
        blank: 'list',
        ...collectionRules(facets, 'Items'),
      };
    }
    if (types.length === 1 && types[0] === 'object') {
      const type = [`Single<${this.around.names.global('Record')}<string, unknown>>`];
      return {
        ...plan,
        type,
        declaring: [...plan.declaring, call('Nested', classThunk('Object'))],
        ...collectionRules(facets, 'Properties'),
      };
    }
    const isSimple = types.length > 0 && types.every((type) => Object.hasOwn(TYPES, type));
    return {
      ...plan,
      type: isSimple ? [...new Set(types.map((type) => TYPES[type]))] : ['unknown'],
      ...(types.join() === 'string' && { editing: [] }),
    };
  }
}
