import { Rule } from '@angular-devkit/schematics';
import { TargetDefinition, updateWorkspace } from '@schematics/angular/utility';

export const STYLESHEET = 'ngx-model-forms/styles.css';

type Options = NonNullable<TargetDefinition['options']>;

/** Angular's builders of an application, and those of other makers that take the same options. */
const APPLICATION_BUILDER = /:(application|browser|browser-esbuild|webpack-browser)$/;

/** The targets that build the application, whatever they are called. */
function buildersAmong(targets: Iterable<[string, TargetDefinition]>): TargetDefinition[] {
  const all = [...targets];
  const known = all.filter(([, { builder }]) => APPLICATION_BUILDER.test(builder));
  // An unknown builder may only wrap another target, and refuse `styles`.
  const others = all.filter(
    ([name, { options }]) => name === 'build' && (!known.length || options?.['styles']),
  );
  return [...new Set([...known, ...others].map(([, target]) => target))];
}

/** It goes first, so that the app's own styles win. */
function putFirst(options: Options): void {
  const styles = Array.isArray(options['styles']) ? options['styles'] : [];
  if (!/ngx-model-forms\/.*styles\.css/.test(JSON.stringify(styles)))
    options['styles'] = [STYLESHEET, ...styles];
}

export function addStylesheet(name: string): Rule {
  return (_tree, { logger }) =>
    updateWorkspace(({ projects }) => {
      const targets = projects.get(name)?.targets;
      const builders = buildersAmong(targets ?? []);
      for (const builder of builders) putFirst((builder.options ??= {}));
      // A configuration's `styles` replace those of its target.
      for (const target of [...builders, targets?.get('test')]) {
        for (const options of [target?.options, ...Object.values(target?.configurations ?? {})]) {
          if (options?.['styles']) putFirst(options);
        }
      }
      if (!builders.length) {
        logger.warn(`It is not clear how ${name} is built. Add '${STYLESHEET}' to its styles.`);
      }
    });
}
