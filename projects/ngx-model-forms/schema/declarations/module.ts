import { contentsOf } from '../document/contents';
import { Limits } from '../document/limits';
import { References } from '../document/references';
import { SchemaGraph } from '../document/schema-graph';
import { quote, SchemaError, SchemaWarning } from '../errors';
import { checkPolicies, SchemaOptions } from '../options';
import { typeName } from '../shapes/names';
import { Shape } from '../shapes/shape';
import { Shapes } from '../shapes/shapes';
import { Declaration, Module } from './declaration';
import { ModulePlanner } from './module-planner';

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

/** A class that no schema names goes by its own name. */
function classNamesOf(
  { named }: Shapes,
  declarations: readonly Declaration[],
): Map<string, string> {
  const classes = new Set(
    declarations.filter(({ kind }) => kind === 'class').map(({ name }) => name),
  );
  const classNames = new Map<string, string>();
  for (const [name, shape] of named) {
    if (shape.kind === 'object' && classes.has(shape.model.name))
      classNames.set(name, shape.model.name);
  }
  for (const name of classNames.values()) classes.delete(name);
  for (const name of classes) if (!classNames.has(name)) classNames.set(name, name);
  return classNames;
}

function aliasesOf(
  classNames: Module['classNames'],
  declarations: readonly Declaration[],
): Map<string, string> {
  const declared = new Set(declarations.map(({ name }) => name));
  const aliases = [...classNames].map(([key, name]) => [typeName(key), name] as const);
  return new Map(
    aliases.filter(([alias, name]) => !declared.has(alias) && !name.startsWith(alias)),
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
  const classNames = classNamesOf(shapes, declarations);
  if (!classNames.size) {
    planner.note({
      place: references.root,
      message: 'No schema describes an object, so there is no class.',
    });
  }
  const aliases = aliasesOf(classNames, declarations);
  return {
    title: contents.title,
    declarations,
    classNames,
    aliases,
    warnings: [...warnings.values()],
  };
}
