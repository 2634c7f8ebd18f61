import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { ROOT } from '../scripts/run.mjs';

/** Imports a TypeScript file of the workspace. Its own imports of the library get the built one. */
export async function importTypeScript(file, compilerOptions = {}) {
  const outfile = `${ROOT}tmp/${(file + JSON.stringify(compilerOptions)).replace(/\W/g, '-')}.mjs`;
  await build({
    entryPoints: [ROOT + file],
    outfile,
    bundle: true,
    keepNames: true,
    format: 'esm',
    target: 'node20',
    packages: 'external',
    tsconfigRaw: { compilerOptions },
  });
  return import(pathToFileURL(outfile));
}
