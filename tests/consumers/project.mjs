import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

// Under `npm run`, these would point a new project's npm back at this workspace.
const ENV = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_(local_)?prefix)|NODE_TEST)/.test(name),
  ),
);

/** A project in its own folder. One that installs the package `node` runs on that Node. */
export class Project {
  constructor(folder, sources) {
    this.folder = folder;
    const PATH = [join(folder, 'node_modules/node/bin'), ENV.PATH].join(delimiter);
    this.options = { cwd: folder, env: { ...ENV, PATH, NG_CLI_ANALYTICS: 'false' } };
    mkdirSync(folder, { recursive: true });
    if (sources) {
      const from = fileURLToPath(new URL(sources, import.meta.url));
      cpSync(from, join(folder, 'src'), { recursive: true });
    }
  }

  write(file, data) {
    writeFileSync(join(this.folder, file), JSON.stringify(data));
  }

  run(command, ...args) {
    const options = { ...this.options, encoding: 'utf8', timeout: 900_000 };
    const { status, stdout, stderr, error } = spawnSync(command, args, options);
    assert.equal(status, 0, `${command} ${args.join(' ')}\n${error ?? ''}${stdout}${stderr}`);
    return stdout.trim();
  }

  ng(...args) {
    return this.run('node', 'node_modules/@angular/cli/bin/ng.js', ...args);
  }

  install(...packages) {
    this.run('npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...packages);
  }

  /** Makes a production build of one entry file, and returns its folder. */
  build(entry, compilerOptions, options) {
    this.configure(entry, compilerOptions, options);
    this.ng('build');
    return join(this.folder, 'dist', entry);
  }

  /** Makes the workspace one application, whose sources are beside its entry file. */
  configure(entry, compilerOptions, options) {
    const files = [options.browser ?? `src/${entry}.ts`, options.server, options.ssr?.entry].filter(
      Boolean,
    );
    this.write('tsconfig.json', {
      compilerOptions: {
        strict: true,
        target: 'ES2022',
        module: 'preserve',
        isolatedModules: true,
        importHelpers: true,
        skipLibCheck: true,
        types: options.ssr ? ['node'] : [],
        ...compilerOptions,
      },
      angularCompilerOptions: { strictTemplates: true },
      files,
    });
    const build = {
      builder: '@angular/build:application',
      options: {
        browser: files[0],
        index: 'src/index.html',
        tsConfig: 'tsconfig.json',
        styles: ['ngx-model-forms/styles.css'],
        optimization: { scripts: true, styles: { minify: true, inlineCritical: false } },
        ...options,
      },
    };
    const app = {
      projectType: 'application',
      root: '',
      sourceRoot: dirname(files[0]),
      architect: { build },
    };
    this.write('angular.json', { version: 1, projects: { [entry]: app } });
  }
}
