import { launchChromium } from '../../scripts/chromium.mjs';
import { NG, node, ROOT } from '../../scripts/run.mjs';
import { files, listen } from '../../scripts/serve.mjs';
import { oracleFor, textsForPatterns, withBodyClasses } from './bodies.mjs';

const OUT = 'tmp/request-bodies';
/** Each round takes the next branch of every union, and the next class of every Add button. */
const ROUNDS = 6;
const ADDITIONS = 40;

async function lockedBoxesOf(call, load) {
  // With this policy nothing is read-only, so every locked box is a fault.
  const names = await load({ readOnly: 'edit' });
  const result = { classes: names.length, inputs: 0, faults: [] };
  for (const name of names) {
    for (const round of [0, 1]) {
      const { inputs, locked } = await call('render', name, { round, additions: ADDITIONS });
      result.inputs += inputs;
      result.faults.push(...locked.map((label) => `${name}: ${label} is locked`));
    }
  }
  return result;
}

/**
 * Real documents have a `oneOf` whose branches overlap, as `integer` and `number` do. What fails only
 * for that is counted apart, but each body must pass once as its schema stands.
 */
async function sentBodiesOf(call, bodies, { errorsOf, errorsBeyondOverlap, texts }) {
  const result = { bodies: bodies.length, sent: [], overlaps: 0, faults: [] };
  const full = Array.from({ length: ROUNDS }, (_, round) => ({ round, additions: ADDITIONS }));
  for (const { operation, name, pointer } of bodies) {
    let hasPassed = false;
    let problems = [];
    for (const plan of [{ round: 0, additions: 0 }, ...full]) {
      const { sent, messages } = await call('fill', name, { ...plan, texts });
      const json = sent && JSON.parse(sent);
      problems = json ? errorsBeyondOverlap(pointer, json) : ['It cannot be saved', ...messages];
      if (problems.length) {
        result.faults.push(`${operation}: ${problems.slice(0, 6).join('; ')}\n  ${sent ?? ''}`);
        break;
      }
      result.sent.push({ operation, body: json.body });
      if (errorsOf(pointer, json).length) result.overlaps++;
      else hasPassed = true;
    }
    if (!hasPassed && !problems.length)
      result.faults.push(`${operation}: It always fits two branches.`);
  }
  return result;
}

/**
 * Builds the page with the built package, and opens it in Chromium. `check` renders every class of
 * a document, then fills in and saves each request body, and has Ajv judge what is sent. `beside`
 * has the files that the document refers to, by name.
 */
export async function startChecker() {
  node([
    ...[NG, 'build', 'bench', '--browser', 'tests/request-bodies/page.ts'],
    ...['--ts-config', 'tests/request-bodies/tsconfig.json', '--output-path', OUT],
    '--optimization=false',
  ]);
  const server = await listen(files(`${ROOT}${OUT}/browser`));
  const browser = await launchChromium();

  async function check(original, beside = {}) {
    const page = await browser.newPage();
    const complaints = new Set();
    page.on('pageerror', ({ message }) => complaints.add(message));
    page.on('console', (message) => {
      // The page sends a file as its name, so that Ajv can judge the rest of an upload.
      const isExpected = message.text().includes('holds a file');
      if (/error|warn/.test(message.type()) && !isExpected) complaints.add(message.text());
    });
    await page.goto(server.url);
    await page.waitForFunction(() => 'bodies' in globalThis);
    const call = (name, ...args) =>
      page.evaluate(([name, args]) => globalThis.bodies[name](...args), [name, args]);
    const loader = (document) => (policies) =>
      call('load', JSON.stringify(document), beside, policies);

    const rendered = await lockedBoxesOf(call, loader(original));
    const { document, bodies } = withBodyClasses(original);
    await loader(document)({});
    const judge = {
      errorsOf: oracleFor(document, beside),
      errorsBeyondOverlap: oracleFor(document, beside, true),
      texts: textsForPatterns([document, beside]),
    };
    const filled = await sentBodiesOf(call, bodies, judge);
    await page.close();
    return {
      ...rendered,
      ...filled,
      faults: [...rendered.faults, ...filled.faults, ...complaints],
    };
  }

  return {
    check,
    async stop() {
      await browser.close();
      server.close();
    },
  };
}
