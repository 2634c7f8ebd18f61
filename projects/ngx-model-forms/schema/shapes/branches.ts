import { Facets } from '../document/facets';
import { Place } from '../document/place';
import { pascalName } from './names';
import { ANY, Kind, Member, Model, Shape } from './shape';

// Puts the shapes of a union's branches together, where no tag tells them apart.

const TEXT_RULES = ['pattern', 'format', 'not'];
const NUMBER_RULES = [
  'minimum',
  'maximum',
  'exclusiveMinimum',
  'exclusiveMaximum',
  'multipleOf',
  'not',
];

function isDate({ facets }: Shape): boolean {
  return ['date', 'date-time'].includes(String(facets.value('format')));
}

function textsOf(shape: Shape): readonly Member[] | undefined {
  const members = shape.kind === 'choice' ? shape.enumeration.members : undefined;
  return members?.every(({ value }) => typeof value === 'string') ? members : undefined;
}

/** Whether a branch is text that takes each of these values too. */
function takesAll(shape: Shape, members: readonly Member[]): boolean {
  const { kind, facets } = shape;
  const fits = ({ value }: Member): boolean =>
    facets.each('minLength').every(({ node }) => String(value).length >= Number(node)) &&
    facets.each('maxLength').every(({ node }) => String(value).length <= Number(node));
  return kind === 'text' && !TEXT_RULES.some((it) => facets.first(it)) && members.every(fits);
}

/** Free text beside listed texts is an open enum: one branch, which suggests them. */
function withSuggestions(branches: readonly Shape[]): readonly Shape[] {
  const members = branches.flatMap((it) => textsOf(it) ?? []);
  const free = members.length ? branches.find((it) => takesAll(it, members)) : undefined;
  if (free?.kind !== 'text') return branches;
  const all = [...(free.suggestions ?? []), ...members];
  const suggestions = [...new Map(all.map((it) => [it.value, it])).values()];
  return branches.flatMap((it) => (it === free ? { ...free, suggestions } : textsOf(it) ? [] : it));
}

/** Whether a branch allows all that another does, and edits it as well. */
function covers(wide: Shape, narrow: Shape): boolean {
  if (wide.kind === 'carried') return wide.types === ANY && narrow.kind === 'carried';
  const isUnbounded = !NUMBER_RULES.some((it) => wide.facets.first(it));
  return wide.kind === 'number' && narrow.kind === 'integer' && isUnbounded;
}

/** Branches that say the same, as those of two merged unions may, are offered once. */
function withoutTwins(branches: readonly Shape[]): Shape[] {
  const identityOf = (shape: Shape): unknown => {
    if (shape.kind === 'object') return shape.model;
    const { file, node } = shape.facets.all.at(0) ?? {};
    return JSON.stringify([shape.kind, shape.kind === 'carried' && shape.types, file, node]);
  };
  return [...new Map(branches.map((it) => [identityOf(it), it])).values()];
}

function constantsOf(
  { facets }: Model,
  facetsOf: (...places: Place[]) => Facets,
): Map<string, unknown> {
  const listed = [...facets.properties()].flatMap(([key, { places }]) => {
    const values = facetsOf(...places).listedValues();
    return values?.length === 1 ? [[key, values[0]] as const] : [];
  });
  return new Map(listed);
}

/** A constant that another branch has another value for is set by the choice of the branch. */
function markTellingKeys(
  branches: readonly Shape[],
  facetsOf: (...places: Place[]) => Facets,
): void {
  const models = branches.flatMap((it) => (it.kind === 'object' ? it.model : []));
  const constants = models.map((model) => constantsOf(model, facetsOf));
  const values = new Map<string, Set<unknown>>();
  for (const [key, value] of constants.flatMap((it) => [...it])) {
    values.set(key, (values.get(key) ?? new Set()).add(value));
  }
  models.forEach((model, index) => {
    for (const key of constants[index].keys()) {
      const field = model.fields.get(key);
      if (field && (values.get(key)?.size ?? 0) > 1) field.tellsApart = true;
    }
  });
}

/** What sets the name of a class or an enum that is made for a branch apart from its union's. */
export function suffixFor(branch: Facets): string {
  const [required] = [branch.value('required')].flat();
  const [first] = branch.first('properties')?.keys ?? [];
  const word = [branch.value('title'), required, first].find((it) => typeof it === 'string');
  return pascalName(word ?? (branch.listedValues() ? 'Choice' : ''));
}

/** The branch of blank text, by which some servers let a value be cleared. */
export function blankBranch(place: Place): Shape {
  return { kind: 'choice', enumeration: { place, members: [{ value: '' }] }, facets: new Facets() };
}

/**
 * Whether blank text needs a branch of its own beside this one. Text holds it, and an optional
 * number, boolean or date reads it as empty.
 */
export function needsBlankBranch(shape: Shape, isRequired: boolean): boolean {
  const { kind } = shape;
  if (['object', 'union', 'list', 'dictionary'].includes(kind)) return true;
  if (kind === 'carried') return !shape.types.includes('string');
  return isRequired && (isDate(shape) || ['number', 'integer', 'boolean'].includes(kind));
}

/** One shape for all that the branches allow. `blank` is the place of a branch for blank text. */
export function uniteBranches(
  given: readonly Shape[],
  facetsOf: (...places: Place[]) => Facets,
  blank: Place | undefined,
): Kind | Shape {
  const flat = given.flatMap((it) => (it.kind === 'anyOf' ? it.branches : it));
  const distinct = withoutTwins(withSuggestions(flat));
  const widest = [
    distinct.find((it) => it.kind === 'carried' && it.types === ANY),
    distinct.find((it) => it.kind === 'number'),
  ];
  const branches = distinct.filter(
    (it) => !widest.some((wide) => wide && wide !== it && covers(wide, it)),
  );
  const holdsBlank = branches.some((it) => it.kind === 'text' && !isDate(it));
  if (blank && !holdsBlank) branches.push(blankBranch(blank));
  if (branches.length === 1) return branches[0];
  markTellingKeys(branches, facetsOf);
  return { kind: 'anyOf', branches };
}
