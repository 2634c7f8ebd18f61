import { isEmpty } from 'ngx-model-forms/private';
import { quote } from '../errors';
import { isScalar } from '../shapes/enumerations';
import { Field, Shape, takesNull } from '../shapes/shape';
import { Call, Expression, PropertyDeclaration } from './declaration';
import { expressionFor, Maker } from './defaults';
import { call, callWith, json } from './expressions';
import { literal } from './literals';
import { Reading } from './rules';
import { isSound } from './sound-defaults';
import { descriptionOf, helpOf, isDeprecated, labelOf, labelOfKey } from './texts';
import { ValuePlan } from './value-plan';
import { allowsBlank, Values } from './values';

/** A property's declaration, but for what depends on the base class. */
export type Draft = Omit<PropertyDeclaration, 'overrides'>;

/** What the server takes in place of a value. */
type Presence = 'required' | 'omit' | 'null';

interface Content extends Pick<Draft, 'annotations' | 'initial'> {
  readonly type: readonly string[];
}

const SECRET_KEY = /passw|pass.?(phrase|code)|pwd|secret/i;

const EMPTY = { list: [], object: {}, '': '' };

function holdsItems(initial: Expression): boolean {
  return (
    (initial.kind === 'array' && initial.items.length > 0) ||
    (initial.kind === 'record' && initial.entries.length > 0)
  );
}

function isMixed(shape: Shape): boolean {
  return shape.kind === 'carried' && shape.types.length > 1;
}

function holdsUnion(shape: Shape): boolean {
  return 'item' in shape ? holdsUnion(shape.item) : shape.kind === 'anyOf';
}

function jsonName(key: string, name: string): Call[] {
  return key === name ? [] : [callWith('JsonName', key)];
}

/** A tag is written with its object. It is a field only where the class has several to pick from. */
export function tagProperty(key: string, name: string, tags: readonly (string | number)[]): Draft {
  const label = labelOfKey(key, name);
  const choosing = [
    ...(label ? [callWith('Display', label)] : []),
    callWith('Options', tags, { strict: true }),
    call('Required'),
  ];
  return {
    name,
    annotations: [...(tags.length > 1 ? choosing : [call('Ignore')]), ...jsonName(key, name)],
    type: new Set(tags.map(literal)),
    initial: json(tags[0]),
  };
}

/** Declares one field of a class: whether it may be empty, what it starts as, and what it is called. */
export class PropertyPlanner {
  private readonly readOnly: boolean;
  /** Whether it is deprecated, and the policy and the rules let a form leave it out. */
  private readonly isRetired: boolean;
  private readonly presence: Presence;
  private readonly fromDefault: Expression | undefined;
  private readonly plan: ValuePlan;

  constructor(
    private readonly field: Field,
    private readonly shape: Shape,
    private readonly around: Reading & Maker & { readonly values: Values },
  ) {
    this.readOnly = shape.facets.value('readOnly') === true && around.policies.readOnly !== 'edit';
    this.isRetired =
      around.policies.deprecated === 'hide' &&
      isDeprecated(shape.facets) &&
      !(field.required || field.isCounted);
    this.presence = this.findPresence();
    this.fromDefault = this.findDefault();
    const prefilled = this.fromDefault?.kind === 'instance';
    const isSecret = shape.facets.value('writeOnly') === true && SECRET_KEY.test(field.key);
    this.plan = around.values.plan(shape, { judged: !this.readOnly, prefilled, isSecret });
  }

  /** `nameOf` gives the name of another of the class's properties. */
  draft(name: string, nameOf: (key: string) => string): Draft {
    const { field, shape } = this;
    const { annotations, type, initial } = this.content(name);
    return {
      name,
      doc: helpOf(shape),
      deprecated: isDeprecated(shape.facets),
      annotations: [
        ...annotations,
        ...this.requiredWith(nameOf),
        ...jsonName(field.key, name),
        ...this.whenEmpty(initial),
      ],
      type: new Set(type.includes('unknown') ? ['unknown'] : type),
      initial,
    };
  }

  private content(name: string): Content {
    const { shape, plan } = this;
    const constant = this.constant();
    // That is how a schema asks for terms to be accepted, which is for the user to do.
    if (constant === true && !this.field.tellsApart) {
      const annotations = [...this.display(name), call('RequiredTrue')];
      return { annotations, type: ['boolean'], initial: this.fromDefault ?? json(false) };
    }
    if (constant !== undefined) {
      const annotations = [
        callWith('UIHint', 'hidden'),
        callWith('AllowedValues', [constant]),
        call('Required'),
      ];
      return { annotations, type: plan.type, initial: json(constant) };
    }
    const initial = this.fromDefault ?? this.blank();
    const isNull = initial.kind === 'literal' && initial.value === null;
    return {
      annotations: [
        ...this.display(name),
        ...this.declaring(initial),
        ...(plan.editing ?? []),
        ...this.required(),
        ...plan.rules,
        ...this.locking(),
      ],
      type: [
        ...plan.type,
        ...(shape.kind === 'choice' && allowsBlank(shape) ? ["''"] : []),
        ...(isNull || takesNull(shape) ? ['null'] : []),
      ],
      initial,
    };
  }

  private findPresence(): Presence {
    const { required, isCounted, tellsApart } = this.field;
    const { optional } = this.around.policies;
    if (this.readOnly || this.isRetired) return 'omit';
    if (tellsApart) return 'required';
    // To a validator, a key that holds null is there.
    if (!required && (optional === 'always-omit' || isCounted)) return 'omit';
    if (required && takesNull(this.shape)) return 'null';
    if (this.shape.facets.nullable || (!required && optional === 'null')) return 'null';
    return required ? 'required' : 'omit';
  }

  /** What only the server sets has no default here, as it would be sent. */
  private findDefault(): Expression | undefined {
    const place = this.shape.facets.first('default');
    if (!place || place.node === null || this.readOnly || this.isRetired) return undefined;
    // A key that was left out would be read as its default, and so count as being there.
    if (this.field.isCounted && this.presence === 'omit') return undefined;
    // A value of several types would be read as the type that it starts as. The server has the default.
    if (isMixed(this.shape) && this.presence === 'omit') return undefined;
    const isUsable = !isMixed(this.shape) && isSound(this.shape, place.node, this.around.rulesOf);
    const expression = isUsable ? expressionFor(this.shape, place.node, this.around) : undefined;
    if (!expression && !isEmpty(place.node)) {
      this.around.note({
        place,
        message: `The default ${quote(place.node)} does not fit, so the property starts empty.`,
      });
    }
    return expression;
  }

  /** The one value that the property can have, if it always has it. */
  private constant(): string | number | boolean | undefined {
    const { shape } = this;
    if (shape.kind !== 'choice' || shape.enumeration.members.length > 1 || allowsBlank(shape))
      return undefined;
    const isAlwaysThere =
      this.presence === 'required' || (this.presence === 'omit' && !!this.fromDefault);
    return isAlwaysThere ? shape.enumeration.members[0].value : undefined;
  }

  private blank(): Expression {
    const { shape, plan, presence } = this;
    const { blank } = plan;
    if (presence === 'required') {
      if (shape.kind === 'boolean') return json(false);
      if (shape.kind === 'choice' && allowsBlank(shape)) return json('');
      const isOneClass = shape.kind === 'object' && !shape.model.hierarchy;
      const isFreeObject = shape.kind === 'carried' && shape.types.join() === 'object';
      const instance =
        isOneClass || isFreeObject ? expressionFor(shape, {}, this.around) : undefined;
      if (instance) return instance;
    }
    if (blank === undefined) return json(null);
    // Text that spells a number stays text, and a carried list a list, only if it starts as one.
    const needsSample = shape.kind === 'carried' || plan.spellsNumber;
    return json(presence === 'null' && !needsSample ? null : EMPTY[blank]);
  }

  /** An initial value says as much as the commonest data types do. */
  private declaring(initial: Expression): readonly Call[] {
    const { declaring, item } = this.plan;
    const isImplied = ['text', 'number', 'boolean'].includes(this.shape.kind);
    if (initial.kind !== 'literal' || item.kind !== 'literal' || !isImplied) return declaring;
    if (typeof initial.value === item.value) return [];
    const isUntypedText = initial.value === null && item.value === 'text' && !declaring.length;
    return isUntypedText ? [callWith('DataType', 'text')] : declaring;
  }

  private required(): Call[] {
    const { shape, plan } = this;
    const { requiredText, requiredList } = this.around.policies;
    if (this.presence !== 'required') return [];
    if (plan.blank === 'list') return requiredList === 'not-empty' ? [call('Required')] : [];
    const mayBeBlank =
      allowsBlank(shape) || (requiredText === 'present' && plan.blank === '' && !plan.refusesBlank);
    const isOneValue = shape.kind === 'carried' || shape.kind === 'anyOf';
    const allowEmpty = mayBeBlank || plan.blank === 'object' || isOneValue;
    return [callWith('Required', { allowEmpty: allowEmpty || undefined })];
  }

  private requiredWith(nameOf: (key: string) => string): Call[] {
    const names = this.field.requiredWith?.map(nameOf) ?? [];
    if (!names.length || this.field.required || this.readOnly) return [];
    return [callWith('RequiredWith', names.length > 1 ? names : names[0])];
  }

  /** The user cannot mend what is inside a read-only object, so its class's rules must not block. */
  private locking(): Call[] {
    if (this.isRetired) return [call('Hidden')];
    if (!this.readOnly) return [];
    if (this.around.policies.readOnly === 'hide') return [call('Hidden')];
    const holdsObjects = this.plan.item.kind === 'thunk' || holdsUnion(this.shape);
    return [holdsObjects ? callWith('ReadOnly', true, { validate: false }) : call('ReadOnly')];
  }

  private whenEmpty(initial: Expression): Call[] {
    const { presence, plan, shape } = this;
    // Where the user says which type it is, blank text and `[]` are values like any other.
    if (presence === 'omit' && (shape.kind === 'anyOf' || isMixed(shape)))
      return [callWith('WhenEmpty', 'omit', { onlyNull: true })];
    // Left out, an emptied list would come back with the items of its default.
    if (presence === 'omit')
      return plan.blank && holdsItems(initial) && !plan.needsItems
        ? []
        : [callWith('WhenEmpty', 'omit')];
    const hasOtherEmpty = plan.blank === '' || plan.needsItems || shape.kind === 'choice';
    return presence === 'null' && hasOtherEmpty ? [callWith('WhenEmpty', 'null')] : [];
  }

  private display(name: string): Call[] {
    const { shape, field } = this;
    const label = labelOf(shape, field.key) ?? labelOfKey(field.key, name);
    // A box that is cleared is left out, so the server's default is what would be saved.
    const isBox = ['text', 'number', 'integer', 'carried', 'anyOf'].includes(shape.kind);
    const given = shape.facets.value('default');
    const showsDefault = isBox && this.presence === 'omit' && !this.readOnly && isScalar(given);
    const written = isMixed(shape) ? JSON.stringify(given) : String(given);
    const prompt = showsDefault ? written || undefined : undefined;
    const description = descriptionOf(shape);
    if (description || prompt) return [callWith('Display', { name: label, description, prompt })];
    return label ? [callWith('Display', label)] : [];
  }
}
