import {
  classLabelOf,
  classOf,
  construct,
  Convention,
  DerivedType,
  derivedTypesOf,
  describe,
  describeItem,
  instanceIn,
  isA,
  isEmpty,
  isError,
  isObject,
  isPlain,
  lacksRequiredTag,
  ModelClass,
  placeOf,
  Property,
  runRules,
  sameValue,
  sentenceCase,
  tagData,
  tagsOf,
  Values,
} from 'ngx-model-forms/private';
import { pointerBelow } from '../document/place';
import { SchemaWarning } from '../errors';
import { Names, typeName } from '../shapes/names';
import { allOf, Dialect } from './dialect';
import { presenceKeywords } from './presence-keywords';
import { isRequiredRule, offeredValues } from './rule-keywords';
import { isInForce, Slot, ValueSchemas } from './value-schemas';

export interface WriterOptions {
  readonly dialect: Dialect;
  readonly scenario: string | null | undefined;
  readonly conventions: readonly Convention[] | undefined;
  readonly naming: ((name: string) => string) | undefined;
}

/** A class, with the tags that it has where it stands. A key without tags must be absent. */
interface Variant {
  readonly type: ModelClass;
  readonly tags: ReadonlyMap<string, readonly string[]>;
}

function textOf(text: unknown): string | undefined {
  return typeof text === 'string' && text ? text : undefined;
}

function isSimple(value: unknown): boolean {
  return ['string', 'boolean'].includes(typeof value) || Number.isFinite(value);
}

/** The classes that may stand where one is declared, or that a `@OneOf` lists. */
function variantsOf(tagged: readonly DerivedType[], declared?: ModelClass): Variant[] {
  const members = tagged.filter(({ type }) => !declared || isA(type, declared));
  const types = new Set([
    ...members.map(({ type }) => type),
    ...(declared && !(members.length && lacksRequiredTag(declared)) ? [declared] : []),
  ]);
  const absent = members.map(({ key }): [string, string[]] => [key, []]);
  return [...types].map((type) => ({ type, tags: new Map([...absent, ...tagsOf(type, tagged)]) }));
}

/** Writes one JSON Schema: a class, and a definition for each class that it leads to. */
export class SchemaWriter {
  readonly warnings = new Map<string, SchemaWarning>();
  private readonly definitions = new Map<string, Values>();
  private readonly pointers = new Map<ModelClass, Map<string, string>>();
  private readonly names = new Names();
  /** Kept for later, so that a long chain of classes makes no deep calls. */
  private readonly due: (() => void)[] = [];
  private readonly values: ValueSchemas;

  constructor(private readonly options: WriterOptions) {
    this.values = new ValueSchemas({
      ...options,
      objectSchema: (slot) => this.objectSchema(slot),
      report: (slot, key) => this.report(slot, key),
    });
  }

  document(type: ModelClass): Values {
    const { metaSchema, definitionsKey } = this.options.dialect;
    this.names.claim(typeName(type.name));
    this.reference(type, true);
    for (const write of this.due) write();
    const root = this.definitions.get('');
    this.definitions.delete('');
    return {
      ...(metaSchema && { $schema: metaSchema }),
      title: type.name,
      ...root,
      ...(this.definitions.size > 0 && { [definitionsKey]: Object.fromEntries(this.definitions) }),
    };
  }

  private report({ pointer, place }: Pick<Slot, 'pointer' | 'place'>, key: string): void {
    const message =
      key === 'hidden'
        ? `${place} is checked only under a condition, so the schema leaves its content open.`
        : `${place} has the rule "${key}", which the schema cannot hold.`;
    this.warnings.set(`${pointer} ${key}`, { pointer, message });
  }

  /** Refers to a definition, and has it written if it is new. The root's name is empty. */
  private define(
    type: ModelClass,
    id: string,
    wanted: string,
    write: (pointer: string) => Values,
  ): string {
    const known = this.pointers.get(type) ?? new Map<string, string>();
    this.pointers.set(type, known);
    const found = known.get(id);
    if (found) return found;
    const name = wanted && this.names.claim(typeName(wanted));
    const pointer = name
      ? `#/${this.options.dialect.definitionsKey}/${encodeURIComponent(name)}`
      : '#';
    known.set(id, pointer);
    this.due.push(() => this.definitions.set(name, write(pointer)));
    return pointer;
  }

  private variant(variant: Variant, name: string): string {
    return this.define(variant.type, JSON.stringify([...variant.tags]), name, (pointer) => {
      const schema = this.instanceSchema(() => construct(variant.type), pointer, variant.tags);
      return this.options.dialect.annotated(schema, { title: textOf(classLabelOf(variant.type)) });
    });
  }

  private reference(type: ModelClass, isRoot = false): string {
    const name = isRoot ? '' : type.name || 'Model';
    const variants = variantsOf(derivedTypesOf(type), type);
    if (variants.length === 1 && variants[0].type === type) return this.variant(variants[0], name);
    return this.define(type, 'hierarchy', name, () => ({
      type: 'object',
      ...this.union(variants, type),
    }));
  }

  private union(variants: readonly Variant[], base?: ModelClass): Values {
    const pointers = variants.map((it) =>
      this.variant(it, (it.type.name || 'Model') + (it.type === base ? 'Base' : '')),
    );
    const [propertyName] = variants[0].tags.keys();
    const mapping = variants.flatMap(({ tags }, index) =>
      (tags.get(propertyName) ?? []).map((tag) => [tag, pointers[index]]),
    );
    const discriminator = { propertyName, mapping: Object.fromEntries(mapping) };
    const isOneKey = variants.every(({ tags }) => tags.size === 1);
    return {
      oneOf: pointers.map(($ref) => ({ $ref })),
      ...(this.options.dialect.isOpenApi && isOneKey && { discriminator }),
    };
  }

  private objectSchema({ property, sample, pointer, place }: Slot): Values {
    const { union, fallbackType } = property;
    if (union?.length) return this.union(variantsOf(union));
    const type = fallbackType ?? (isObject(sample) ? classOf(sample) : Object);
    if (type !== Object) return { $ref: this.reference(type) };
    return isPlain(sample)
      ? this.instanceSchema(() => sample, pointer, new Map(), place)
      : { type: 'object' };
  }

  private instanceSchema(
    make: () => Values,
    pointer: string,
    tags: Variant['tags'],
    path?: string,
  ): Values {
    const { dialect, conventions, naming, scenario } = this.options;
    const [blank, twin] = [make(), make()];
    const description = describe(blank, conventions);
    const { type, properties } = description;
    const owner = path ?? placeOf(type);
    const keyOf = ({ jsonName, name }: Property): string => jsonName ?? naming?.(name) ?? name;
    const schemas = new Map<string, Values>();
    const required: string[] = [];
    const absent: Values[] = [];
    for (const [key, own] of tags) {
      if (own.length) schemas.set(key, dialect.listing(own.map(tagData)));
      if (own.length) required.push(key);
      else absent.push({ required: [key] });
    }
    for (const property of properties) {
      const { name, derived } = property;
      const key = keyOf(property);
      if (tags.has(key) || tags.has(name)) continue;
      const slot = {
        property,
        sample: derived ? null : blank[name],
        pointer: pointerBelow(`${pointer}/properties`, key),
        place: `${owner}.${name}`,
      };
      if (derived) {
        for (const rule of this.values.rulesOf(slot)) this.report({ ...slot, pointer }, rule.key);
        continue;
      }
      // An initial value that differs each time, such as a new id, is no default.
      schemas.set(key, this.propertySchema(slot, sameValue(blank[name], twin[name])));
      if (this.isRequired(slot)) required.push(key);
    }
    const report = (key: string): void => this.report({ pointer, place: owner }, key);
    const presence = presenceKeywords(description, { dialect, scenario, keyOf, report });
    for (const rule of description.rules) {
      if (rule.key !== 'unique' && !rule.groups && isInForce(rule, scenario)) report(rule.key);
    }
    const own = {
      type: 'object',
      properties: Object.fromEntries(schemas),
      ...(required.length > 0 && { required }),
      ...(absent.length > 0 && { not: absent.length === 1 ? absent[0] : { anyOf: absent } }),
    };
    return allOf([own, ...presence]);
  }

  private propertySchema(slot: Slot, isSteady: boolean): Values {
    const { dialect } = this.options;
    const { property, sample } = slot;
    const { label, name, description, readOnly } = property;
    const isData = Array.isArray(sample)
      ? sample.length > 0 && sample.every(isSimple)
      : isSimple(sample) && !isEmpty(sample);
    const isSuggestion =
      !property.optionSettings?.strict && property.kind === 'value' && !property.converter;
    return dialect.annotated(this.values.of(slot), {
      title: label === sentenceCase(name) ? undefined : textOf(label),
      description: textOf(description),
      default: isSteady && isData && !this.fails(property, sample) ? sample : undefined,
      examples: isSuggestion && !dialect.isOpenApi ? offeredValues(property) : undefined,
      readOnly: readOnly === true || undefined,
    });
  }

  /** A missing key gets the initial value, so it is required also where that would fail. */
  private isRequired(slot: Slot): boolean {
    const rules = this.values.rulesOf(slot);
    return rules.some(isRequiredRule) || this.fails(slot.property, slot.sample);
  }

  /** Goes by the rules that read nothing but their value, as an app's own may need a browser. */
  private fails(property: Property, value: unknown, passed = new Set<unknown>()): boolean {
    const { scenario, conventions } = this.options;
    if (property.hidden || property.unchecked || passed.has(value)) return false;
    const rules = property.rules.filter((rule) => rule.takesData && rule.pure && !rule.when);
    if (runRules({ ...property, rules }, value, undefined, scenario).some(isError)) return true;
    if (property.kind === 'value' || !isObject(value)) return false;
    passed.add(value);
    const list = property.entries ?? (Array.isArray(value) ? property : undefined);
    if (list)
      return Object.values(value).some((item) =>
        this.fails(describeItem(list, item), item, passed),
      );
    const instance = instanceIn(property, value);
    return describe(instance, conventions).properties.some(
      (it) => !it.derived && this.fails(it, instance[it.name], passed),
    );
  }
}
