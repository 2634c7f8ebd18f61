import { contentsOf } from '../document/contents';
import { Limits } from '../document/limits';
import { Note } from '../document/place';
import { References } from '../document/references';
import { SchemaGraph } from '../document/schema-graph';
import { quote, SchemaError, SchemaWarning } from '../errors';
import { checkPolicies, SchemaOptions } from '../options';
import { Enumeration, lineageOf, Model, Shape } from '../shapes/shape';
import { Shapes } from '../shapes/shapes';
import { Choices } from './choices';
import { ClassPlanner, ClassSurroundings, Declared, isAbstract } from './classes';
import { Declaration, Module } from './declaration';
import { documented } from './texts';
import { Surroundings, Values } from './values';

/** How many objects a blank instance may hold, and how deep. Past that, a property starts as null. */
const MAX_OBJECTS = 200;
const MAX_LEVELS = 16;

/** What a blank instance of a class holds. */
interface Weight {
  objects: number;
  levels: number;
}

/** Declares the schemas that are asked for, and whatever they turn out to need. */
class ModulePlanner {
  readonly declarations: Declaration[] = [];
  readonly warnings = new Map<string, SchemaWarning>();
  private readonly needed = new Set<Model>();
  private readonly declared = new Map<Model, Declared & Weight>();
  private readonly underWay = new Set<Model>();
  private readonly choices = new Map<Enumeration, Choices>();
  private readonly unions = new Set<string>();
  private readonly around: Omit<ClassSurroundings, 'construct'>;

  constructor(shapes: Shapes, policies: SchemaOptions) {
    const around: Surroundings = {
      policies,
      names: shapes.names,
      note: (note) => this.note(note),
      need: (model) => this.need(model),
      choicesOf: (enumeration) => this.choicesOf(enumeration),
    };
    this.around = { ...around, values: new Values(around), tagKeys: shapes.tagKeys() };
  }

  note({ place: { pointer }, message }: Note): void {
    this.warnings.set(`${pointer} ${message}`, { pointer, message });
  }

  take(shape: Shape): void {
    if (shape.kind === 'object') this.need(shape.model);
    const { type } = this.around.values.plan(shape, { judged: true });
    // The set grows as the fields of each class name others.
    for (const model of this.needed) {
      this.needed.delete(model);
      this.declare(model);
    }
    if (shape.kind === 'union' && shape.name && !this.unions.has(shape.name)) {
      this.unions.add(shape.name);
      this.declarations.push({
        kind: 'union',
        ...documented(shape.name, shape.facets.all[0]),
        type,
      });
    }
  }

  private need(model: Model): string {
    if (!this.declared.has(model)) this.needed.add(model);
    return model.name;
  }

  private choicesOf(enumeration: Enumeration): Choices {
    const known = this.choices.get(enumeration);
    if (known) return known;
    const choices = new Choices(enumeration);
    this.choices.set(enumeration, choices);
    if (choices.declaration) this.declarations.push(choices.declaration);
    return choices;
  }

  private declare(model: Model): Declared & Weight {
    const known = this.declared.get(model);
    if (known) return known;
    this.underWay.add(model);
    const base = model.base && this.declare(model.base);
    const weight = { objects: base?.objects ?? 1, levels: base?.levels ?? 1 };
    const construct = (part: Model): Declared['properties'] | undefined =>
      this.construct(part, weight);
    const declared = {
      ...new ClassPlanner(model, base, { ...this.around, construct }).declare(),
      ...weight,
    };
    this.underWay.delete(model);
    this.declared.set(model, declared);
    this.declarations.push(declared.declaration);
    return declared;
  }

  /** A class cannot start with an instance of one that is under way, as that would never end. */
  private construct(part: Model, whole: Weight): Declared['properties'] | undefined {
    const isCircular = lineageOf(part).some((it) => this.underWay.has(it));
    if (isCircular || isAbstract(part) || this.underWay.size > MAX_LEVELS) return undefined;
    const { properties, objects, levels } = this.declare(part);
    if (whole.objects + objects > MAX_OBJECTS || levels >= MAX_LEVELS) return undefined;
    whole.objects += objects;
    whole.levels = Math.max(whole.levels, levels + 1);
    return properties;
  }
}

function chosenAmong(
  named: ReadonlyMap<string, Shape>,
  only: readonly string[] | undefined,
): Shape[] {
  if (!only) return [...named.values()];
  const isWanted = (name: string, shape: Shape): boolean =>
    only.includes(name) || (shape.kind === 'object' && only.includes(shape.model.name));
  const chosen = [...named].filter(([name, shape]) => isWanted(name, shape));
  const found = chosen.flatMap(([name, shape]) => [
    name,
    shape.kind === 'object' && shape.model.name,
  ]);
  const missing = only.find((name) => !found.includes(name));
  if (missing === undefined) return chosen.map(([, shape]) => shape);
  const alike = [...named.keys()].filter((name) =>
    name.toLowerCase().includes(missing.toLowerCase()),
  );
  const examples = (alike.length ? alike : [...named.keys()]).slice(0, 5).map(quote).join(', ');
  throw new SchemaError(
    '#',
    `There is no schema ${quote(missing)}. Use a name such as ${examples}.`,
  );
}

/** Turns a parsed document into declarations. */
export function moduleOf(
  document: unknown,
  options: SchemaOptions,
): Module & { warnings: SchemaWarning[] } {
  checkPolicies(options);
  const limits = new Limits();
  const references = new References(document, options, limits);
  const contents = contentsOf(references);
  const shapes = new Shapes(contents, new SchemaGraph(references, limits));
  const planner = new ModulePlanner(shapes, options);
  if (!options.only) contents.notes.forEach((note) => planner.note(note));
  for (const shape of chosenAmong(shapes.named, options.only)) planner.take(shape);

  const { declarations, warnings } = planner;
  const classes = new Set(
    declarations.filter(({ kind }) => kind === 'class').map(({ name }) => name),
  );
  if (!classes.size)
    planner.note({
      place: references.root,
      message: 'No schema describes an object, so there is no class.',
    });
  const named = [...shapes.named].flatMap(([name, shape]) =>
    shape.kind === 'object' && classes.has(shape.model.name)
      ? [[name, shape.model.name] as const]
      : [],
  );
  const withSchema = new Set(named.map(([, name]) => name));
  const inline = [...classes].filter((name) => !withSchema.has(name) && !shapes.named.has(name));
  const classNames = new Map([...named, ...inline.map((name) => [name, name] as const)]);
  return { title: contents.title, declarations, classNames, warnings: [...warnings.values()] };
}
