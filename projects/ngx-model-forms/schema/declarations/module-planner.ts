import { Note } from '../document/place';
import { SchemaWarning } from '../errors';
import { SchemaPolicies } from '../options';
import { Enumeration, lineageOf, Model, Shape } from '../shapes/shape';
import { Shapes } from '../shapes/shapes';
import { Choices } from './choices';
import { ClassPlanner, ClassSurroundings, Declared, isAbstract } from './classes';
import { Call, Declaration } from './declaration';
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
export class ModulePlanner {
  readonly declarations: Declaration[] = [];
  readonly warnings = new Map<string, SchemaWarning>();
  private readonly needed = new Set<Model>();
  private readonly declared = new Map<Model, Declared & Weight>();
  private readonly underWay = new Set<Model>();
  private readonly choices = new Map<Enumeration, Choices>();
  private readonly unions = new Set<string>();
  private readonly around: Omit<ClassSurroundings, 'construct'>;

  constructor(shapes: Shapes, policies: SchemaPolicies) {
    const around: Surroundings = {
      policies,
      names: shapes.names,
      note: (note) => this.note(note),
      need: (model) => this.need(model),
      choicesOf: (enumeration) => this.choicesOf(enumeration),
    };
    const values = new Values(around);
    const rulesOf = (shape: Shape): readonly Call[] => values.plan(shape, { judged: true }).rules;
    this.around = { ...around, values, rulesOf, tagKeys: shapes.tagKeys() };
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
