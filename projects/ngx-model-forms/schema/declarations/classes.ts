import { sentenceCase, tagData } from 'ngx-model-forms/private';
import { Place } from '../document/place';
import { quote } from '../errors';
import { Names, propertyName } from '../shapes/names';
import { dependenciesIn } from '../shapes/presence';
import { Field, lineageOf, Model } from '../shapes/shape';
import { forbiddenKeyOf } from '../shapes/tagging';
import { Call, ClassDeclaration, PropertyDeclaration } from './declaration';
import { Maker } from './defaults';
import { call, callWith, tagArguments } from './expressions';
import { notesOn, unchecked } from './keywords';
import { Draft, PropertyPlanner, tagProperty } from './properties';
import { classLabelOf, documented } from './texts';
import { Surroundings, Values } from './values';

/** A class's declaration, and what its subclasses need to know. */
export interface Declared {
  readonly declaration: ClassDeclaration;
  /** By key, with the inherited ones. */
  readonly properties: ReadonlyMap<string, PropertyDeclaration>;
  readonly base?: Declared;
}

export interface ClassSurroundings extends Surroundings, Maker {
  readonly values: Values;
  /** No property is named like one of these unless it has that key, as it would not be written. */
  readonly tagKeys: ReadonlySet<string>;
}

function isInHierarchy(model: Model, key: string | undefined): boolean {
  return lineageOf(model).some(({ hierarchy }) => hierarchy && hierarchy.key === key);
}

export function isAbstract(model: Model): boolean {
  if (model.takesUntagged || model.tags.size) return false;
  return !!model.hierarchy?.members.size || model.place.get('x-abstract') === true;
}

/** Names for the keys that a class adds. One that is a good name already keeps it. */
function namesFor(
  keys: readonly string[],
  base: Declared | undefined,
  tagKeys: ReadonlySet<string>,
): Map<string, string> {
  const inherited = base?.properties ?? new Map<string, PropertyDeclaration>();
  const names = new Names([...inherited.values()].map(({ name }) => name));
  const isGood = (key: string): boolean => propertyName(key) === key;
  const nameFor = (key: string): string => {
    const wanted = propertyName(key);
    return names.claim(wanted !== key && tagKeys.has(wanted) ? `${wanted}Value` : wanted);
  };
  const ordered = [...keys.filter(isGood), ...keys.filter((key) => !isGood(key))];
  return new Map(ordered.map((key) => [key, inherited.get(key)?.name ?? nameFor(key)]));
}

/** A property stands in for the inherited one whole, and its type must be among that one's. */
function overriding(draft: Draft, key: string, base: Declared | undefined): PropertyDeclaration {
  const inherited = base?.properties.get(key);
  if (!inherited) return { ...draft, overrides: false };
  for (let level = base; level; level = level.base) {
    const type = level.properties.get(key)?.type;
    if (!type?.has('unknown')) draft.type.forEach((it) => type?.add(it));
  }
  const restated = new Set(draft.annotations.map(({ name }) => name));
  const dropped = new Set(
    inherited.annotations
      .map(({ name }) => name)
      .filter((name) => name !== 'Without' && (name === 'Each' || !restated.has(name))),
  );
  const without = call(
    'Without',
    ...[...dropped].map((name) => ({ kind: 'annotation', name }) as const),
  );
  return {
    ...draft,
    annotations: dropped.size ? [without, ...draft.annotations] : draft.annotations,
    overrides: true,
  };
}

/** Declares one class. */
export class ClassPlanner {
  constructor(
    private readonly model: Model,
    private readonly base: Declared | undefined,
    private readonly around: ClassSurroundings,
  ) {}

  declare(): Declared {
    const { model, base } = this;
    this.noteLosses();
    const keys = [...new Set([...model.tags.keys(), ...model.fields.keys()])].filter((key) =>
      this.declares(key),
    );
    const names = namesFor(keys, base, this.around.tagKeys);
    const nameOf = (key: string): string =>
      names.get(key) ?? base?.properties.get(key)?.name ?? key;
    const own = new Map(keys.map((key) => [key, overriding(this.draft(key, nameOf), key, base)]));
    const declaration: ClassDeclaration = {
      kind: 'class',
      ...documented(model.name, model.place),
      base: model.base?.name,
      abstract: isAbstract(model),
      annotations: [...this.classAnnotations([...own.values()]), ...this.alternatives(nameOf)],
      properties: [...own.values()],
    };
    return { declaration, base, properties: new Map([...(base?.properties ?? []), ...own]) };
  }

  /** `@DerivedTypes` writes a class's one tag, which so needs no property. */
  private declares(key: string): boolean {
    const { model, base } = this;
    const tags = model.tags.get(key) ?? [];
    const isInherited = !!base?.properties.has(key);
    if (isInHierarchy(model, key)) return tags.length > 1 || (isInherited && tags.length > 0);
    const field = model.fields.get(key);
    return !!field && (tags.length > 0 || !isInherited || field !== model.base?.fields.get(key));
  }

  private draft(key: string, nameOf: (key: string) => string): Draft {
    const name = nameOf(key);
    const field = this.model.fields.get(key);
    const tags = this.model.tags.get(key) ?? [];
    const listed = field?.shape?.kind === 'choice' ? field.shape.enumeration.members : [];
    const isChoiceOfTags =
      listed.length > 1 && listed.every(({ value }) => tags.includes(String(value)));
    if (field?.shape && (!tags.length || isChoiceOfTags)) {
      const required = field.required || isChoiceOfTags;
      // A tag is always there, and may have no property for a rule to name.
      const requiredWith = field.requiredWith?.filter((it) => !this.model.tags.has(it));
      const isTagDependent = requiredWith?.length !== field.requiredWith?.length;
      const own = { ...field, requiredWith, required: required || isTagDependent };
      return new PropertyPlanner(own, field.shape, this.around).draft(name, nameOf);
    }
    return tagProperty(key, name, holdsNumbers(field) ? tags.map(tagData) : tags);
  }

  private classAnnotations(properties: readonly PropertyDeclaration[]): Call[] {
    const { model, base } = this;
    const { hierarchy, name, place } = model;
    const subclasses = [...(hierarchy?.members ?? [])].filter(([, it]) =>
      lineageOf(it).includes(model),
    );
    subclasses.forEach(([, it]) => this.around.need(it));
    const derived =
      hierarchy && subclasses.length
        ? [call('DerivedTypes', ...tagArguments(hierarchy.key, subclasses, isAbstract(model)))]
        : [];

    // A class with no annotation is not taken for a model, and a base's label would name its subclasses.
    const isBare = !base && !derived.length && properties.every((it) => !it.annotations.length);
    const inheritsLabel = base?.declaration.annotations.some((it) => it.name === 'Display');
    const plainName = sentenceCase(this.around.names.unnumbered(name));
    const label = classLabelOf(place, name) ?? (isBare || inheritsLabel ? plainName : undefined);
    return [...(label ? [callWith('Display', label)] : []), ...derived];
  }

  private alternatives(nameOf: (key: string) => string): Call[] {
    const { alternatives, base } = this.model;
    const inherited = base?.alternatives.map(({ place }) => place) ?? [];
    const isTag = (key: string): boolean => isInHierarchy(this.model, key);
    return alternatives
      .filter(({ place, groups }) => !inherited.includes(place) && !groups.flat().some(isTag))
      .map(({ groups, exclusive }) =>
        callWith(
          'RequiredAny',
          groups.map((keys) => (keys.length > 1 ? keys.map(nameOf) : nameOf(keys[0]))),
          { exclusive: exclusive || undefined },
        ),
      );
  }

  private noteLosses(): void {
    const { facets, notes, tags, fields } = this.model;
    const { note } = this.around;
    const forbidsTag = (not: Place): boolean => isInHierarchy(this.model, forbiddenKeyOf(not));
    notes.forEach(note);
    facets.all.flatMap((schema) => notesOn(schema, dependenciesIn(schema))).forEach(note);
    [
      ...facets.each('not').filter((it) => !forbidsTag(it)),
      ...facets.each('minProperties'),
      ...facets.each('maxProperties'),
    ]
      .map(unchecked)
      .forEach(note);
    for (const place of [
      ...facets.each('additionalProperties'),
      ...facets.each('unevaluatedProperties'),
    ]) {
      if (place.node !== false)
        note({ place, message: 'Other keys get no field. Read with roundTrip to carry them.' });
    }
    for (const [key, own] of tags) {
      const digits = own.find((tag) => tagData(tag) !== tag);
      if (digits === undefined || holdsNumbers(fields.get(key))) continue;
      note({
        place: this.model.place,
        message: `The tag ${quote(digits)} of a new object is written as a number.`,
      });
    }
  }
}

function holdsNumbers(field: Field | undefined): boolean {
  const { kind, facets } = field?.shape ?? {};
  return kind === 'integer' || kind === 'number' || typeof facets?.listedValues()?.[0] === 'number';
}
