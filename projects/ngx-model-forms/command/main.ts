import { readFileSync } from 'node:fs';
import { codeFromSchema, SchemaError, SchemaWarning } from 'ngx-model-forms/schema';
import { visible } from '../schema/declarations/literals';
import { Request, requestIn } from './arguments';
import { Failure } from './failure';
import { HELP } from './help';
import { isSameFile, isUpToDate, replace } from './output';
import { Source, sourceOf } from './source';

/** A document's text must not move the cursor, or start a line of its own. */
function say(line: string): void {
  process.stderr.write(`${visible(line)}\n`);
}

function codeFor(
  { document, readFile, fileName, placeOf }: Source,
  { only, plain, policies }: Request,
): ReturnType<typeof codeFromSchema> {
  try {
    return codeFromSchema(document, { ...policies, only, plain, readFile, fileName });
  } catch (error) {
    throw error instanceof SchemaError ? new Failure(placeOf(error.pointer), error.problem) : error;
  }
}

function report(warnings: readonly SchemaWarning[], source: Source, { quiet }: Request): void {
  for (const { pointer, message } of quiet ? [] : warnings)
    say(`warning: ${source.placeOf(pointer)}: ${message}`);
  if (warnings.length) say(warnings.length === 1 ? '1 warning' : `${warnings.length} warnings`);
}

async function generate(request: Request): Promise<void> {
  const { input, out, check } = request;
  if (out && isSameFile(input, out))
    throw new Failure(out, 'That is the document. Give --out another file.');
  const source = await sourceOf(request);
  const { code, warnings } = codeFor(source, request);
  if (!out) {
    process.stdout.write(code);
  } else if (isUpToDate(out, code)) {
    console.log(`${out} is up to date.`);
  } else if (check) {
    throw new Failure(out, 'It is out of date. Run the same command without --check.');
  } else {
    replace(out, code);
    console.log(`Wrote ${out}.`);
  }
  if (!check) report(warnings, source, request);
}

function version(): string {
  return JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')).version;
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) =>
  process.exit(error.code === 'EPIPE' ? 0 : 1),
);

try {
  const request = requestIn(process.argv.slice(2));
  if (request === 'help') process.stdout.write(HELP);
  else if (request === 'version') console.log(version());
  else await generate(request);
} catch (error) {
  if (!(error instanceof Failure)) throw error;
  say(error.message);
  process.exitCode = error.exitCode;
}
