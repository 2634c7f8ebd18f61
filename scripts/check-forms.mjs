// Usage: npm run check:forms -- <document>...
// Renders every class of each OpenAPI or JSON Schema document, fills in each request body through
// the page, and has Ajv judge what would be sent.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parse } from 'yaml';
import { startChecker } from '../tests/request-bodies/check.mjs';
import { buildPackage } from './run.mjs';

function read(path) {
  const text = readFileSync(path, 'utf8').replace(/^\ufeff/, '');
  return path.endsWith('.json') ? JSON.parse(text) : parse(text);
}

/** The files in a document's folder that its `$ref`s lead to. */
function filesBeside(path, document) {
  const names = [...JSON.stringify(document).matchAll(/"\$ref":"([\w.-]+)[#"]/g)].map(
    (it) => it[1],
  );
  return Object.fromEntries(names.map((name) => [name, read(join(dirname(path), name))]));
}

buildPackage();
const checker = await startChecker();
for (const path of process.argv.slice(2)) {
  const document = read(path);
  const { classes, inputs, bodies, sent, overlaps, faults } = await checker.check(
    document,
    filesBeside(path, document),
  );
  console.log(
    `${path}: ${classes} classes with ${inputs} inputs, ${bodies} request bodies sent ${sent.length} times (${overlaps} fit two branches of a oneOf), ${faults.length} faults`,
  );
  for (const fault of faults) console.log(`- ${fault.slice(0, 1500)}`);
  if (faults.length) process.exitCode = 1;
}
await checker.stop();
