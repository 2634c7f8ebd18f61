// Usage: npm run size [-- --peers]
import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { buildOnAngular22 } from './angular-22.mjs';
import { buildPackage, NG, node, ROOT } from './run.mjs';

const UNUSED = [
  'creditCard',
  'must be an email',
  'must be between',
  'took too long',
  'ModelJsonError',
  'snake_case',
  '$values',
  '"model-table"',
  'mf-details',
  'modelLabel',
  'mat-form-field',
  'must be a multiple',
  'form-check-input',
  'cannot judge',
  'no rule names',
  'nothing fills',
  'has no parameter',
  'The options of',
  'was loaded with',
  'additionalProperties',
  'ngx-model-forms draft',
  'isAnswer',
  // These are in the lazy editors.
  'mf-rows',
  'mf-entry',
  'mf-suggestions',
  'typeToSearch',
  'beforeprint',
  'mf-pager',
  'mf-file',
  'mf-class-picker',
  'mf-branch-picker',
  'not valid JSON',
  'anyOfPart',
];
/** Text that only the reactive back end has. The app `factory` shows that each is found where it is shipped. */
const REACTIVE_BACK_END = [
  '_updateHasRequiredValidator',
  'disabledStates',
  'reviveRows',
  'toModel(',
];
/** Gzip bytes that each app may add to what the hand-written one loads at start, and text that this must not contain. */
const LIMITS = {
  reactive: { bytes: 41_700, without: [...UNUSED, 'mf-field'] },
  factory: { bytes: 50_200, without: [...UNUSED, 'mf-field'], has: REACTIVE_BACK_END },
  editors: { bytes: 70_500, without: [...UNUSED, 'mf-summary'] },
  'signal-forms/editors': {
    bytes: 70_700,
    without: [...UNUSED, 'mf-summary'],
    neverLoads: REACTIVE_BACK_END,
  },
  'realistic/library-lazy': { bytes: 6_000, without: ['mf-field', 'ruleFailed'] },
};

/** Builds an app, and gives its folder. */
function build(name) {
  if (name.startsWith('signal-forms/'))
    return buildOnAngular22(name.replace('signal-forms', 'size'));
  const out = `dist/size/${name}`;
  node([
    NG,
    'build',
    'bench',
    '-c',
    'size',
    '--browser',
    `projects/bench/size/${name}.ts`,
    '--output-path',
    out,
  ]);
  return ROOT + out;
}

function measure(name) {
  const out = build(name);
  const read = (file) => readFileSync(`${out}/browser/${file}`, 'utf8');
  const scripts = readdirSync(`${out}/browser`).filter((file) => file.endsWith('.js'));
  const atStart = new Set(['main.js']);
  for (const file of atStart) {
    for (const [, chunk] of read(file).matchAll(/(?:from|import)"\.\/(.*?)"/g)) atStart.add(chunk);
  }
  const sizeOf = (files) =>
    files.reduce((sum, file) => sum + gzipSync(read(file), { level: 9 }).length, 0);
  return {
    code: [...atStart].map(read).join(),
    allCode: scripts.map(read).join(),
    bytes: sizeOf([...atStart]),
    lazyBytes: sizeOf(scripts.filter((file) => !atStart.has(file))),
  };
}

/** Prints what each of these apps adds to `baseline`, and fails for one that breaks its limits. */
function compare(baseline, names) {
  const base = measure(baseline).bytes;
  lines.push(`${baseline}: ${base} bytes`);
  for (const name of names) {
    const { code, allCode, bytes, lazyBytes } = measure(name);
    const { bytes: limit = Infinity, without = [], neverLoads = [], has = [] } = LIMITS[name] ?? {};
    const unused = [
      ...without.filter((text) => code.includes(text)),
      ...neverLoads.filter((text) => allCode.includes(text)),
    ];
    const faults = [
      ...unused.map((text) => `ships unused "${text}"`),
      ...has.filter((text) => !code.includes(text)).map((text) => `lacks "${text}"`),
    ];
    if (bytes - base > limit) faults.push(`over its limit of ${limit}`);
    if (faults.length) process.exitCode = 1;
    lines.push(
      [`  ${name}: +${bytes - base} bytes at start, ${lazyBytes} lazily`, ...faults].join('; '),
    );
  }
}

const lines = [];
const withPeers = process.argv.includes('--peers');
buildPackage();
compare('hand-written', [
  'reactive',
  'factory',
  'editors',
  ...(withPeers ? ['formly-bootstrap', 'formly', 'rxweb'] : []),
]);
compare('signal-forms/hand-written', ['signal-forms/editors']);
compare('realistic/hand-written-lazy', ['realistic/library-lazy']);
if (withPeers) compare('realistic/hand-written', ['realistic/library', 'realistic/formly']);
console.log(lines.join('\n'));
