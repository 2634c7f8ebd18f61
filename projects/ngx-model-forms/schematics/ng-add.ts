import {
  callRule,
  chain,
  DirEntry,
  Rule,
  SchematicsException,
  Tree,
} from '@angular-devkit/schematics';
import {
  addRootProvider,
  ProjectDefinition,
  readWorkspace,
  WorkspaceDefinition,
} from '@schematics/angular/utility';
import { lastValueFrom } from 'rxjs';
import { lintAdvice } from './lint-advice';
import { addStylesheet, STYLESHEET } from './stylesheet';

const MATERIAL = '@angular/material';
const BY_HAND = "provideModelForms(withMaterialEditors()) to the application's providers";

function applicationIn(
  { projects }: WorkspaceDefinition,
  wanted: string | undefined,
): [string, ProjectDefinition] {
  const applications = [...projects].filter(
    ([, { extensions }]) => extensions['projectType'] === 'application',
  );
  const matching = applications.filter(([name]) => !wanted || name === wanted);
  if (matching.length === 1) return matching[0];
  const names = applications.map(([name]) => name).join(', ');
  throw new SchematicsException(
    names
      ? `Say which application to set up, with --project and one of: ${names}.`
      : `This workspace has no application. In one that you add, import '${STYLESHEET}'.`,
  );
}

function mentions(folder: DirEntry, extension: RegExp, text: string): boolean {
  return (
    folder.subfiles.some(
      (name) => extension.test(name) && folder.file(name)?.content.includes(text),
    ) ||
    folder.subdirs.some(
      (name) => name !== 'node_modules' && mentions(folder.dir(name), extension, text),
    )
  );
}

function hasPackage(tree: Tree, name: string): boolean {
  const { dependencies, devDependencies } = Object(
    tree.exists('package.json') && tree.readJson('package.json'),
  );
  return name in { ...dependencies, ...devDependencies };
}

function addMaterialEditors(name: string): Rule {
  const rule = addRootProvider(
    name,
    ({ code, external }) =>
      code`${external('provideModelForms', 'ngx-model-forms')}(${external('withMaterialEditors', 'ngx-model-forms/material')}())`,
  );
  return async (tree, context) => {
    try {
      await lastValueFrom(callRule(rule, tree, context));
    } catch {
      context.logger.warn(
        `It is not clear how ${name} starts. For the Material editors, add ${BY_HAND}.`,
      );
    }
  };
}

/** For a workspace that keeps its projects elsewhere, as Nx does in each `project.json`. */
function stepsByHand(tree: Tree): string {
  return [
    'This workspace has no angular.json, so nothing was changed. Set up the application by hand:',
    `- Put @import '${STYLESHEET}'; at the top of its global stylesheet.`,
    ...(hasPackage(tree, MATERIAL)
      ? [
          `- For the Material editors, add ${BY_HAND}, from 'ngx-model-forms' and 'ngx-model-forms/material'.`,
        ]
      : []),
  ].join('\n');
}

/**
 * Adds the stylesheet, and the Material editors where Material is installed. Each is added once.
 * Where ESLint is installed, it says how to turn on the lint rules.
 */
export function ngAdd({ project }: { project?: string }): Rule {
  return async (tree, { logger }) => {
    const advice = hasPackage(tree, 'eslint') && lintAdvice(tree);
    if (advice) logger.info(advice);
    if (!tree.exists('angular.json')) return logger.warn(stepsByHand(tree));
    const [name, { root, sourceRoot = `${root}/src` }] = applicationIn(
      await readWorkspace(tree),
      project,
    );
    const sources = tree.getDir(sourceRoot);
    const needsStyles = !mentions(sources, /\.(css|scss|sass|less)$/, STYLESHEET);
    const needsEditors =
      hasPackage(tree, MATERIAL) && !mentions(sources, /(?<!\.spec)\.ts$/, 'withMaterialEditors');
    return chain([
      ...(needsStyles ? [addStylesheet(name)] : []),
      ...(needsEditors ? [addMaterialEditors(name)] : []),
    ]);
  };
}
