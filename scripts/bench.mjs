// Usage: npm run bench [-- <pattern of works> [<pattern of contenders>]]
import { cpus, totalmem } from 'node:os';
import { buildOnAngular22 } from './angular-22.mjs';
import { launchChromium } from './chromium.mjs';
import { buildPackage, NG, node, ROOT } from './run.mjs';
import { files, listen } from './serve.mjs';

const [works = '', contenders = ''] = process.argv.slice(2);
const WARM_UP = { rounds: 50, least: 1, ms: 3000 };
const MEASURE = { rounds: 101, least: 5, ms: 15_000 };
const COLD = { rounds: 41, least: 41, ms: 0 };
const ONCE = { rounds: 1, least: 1, ms: 0 };
const COLD_SLOWDOWN = 4;

buildPackage();
node([NG, 'build', 'bench']);
const signalFormsApp = buildOnAngular22('main', ['dist/ngx-model-forms/styles.css']);
// An isolated page has a finer clock.
const isolated = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};
const [mainServer, signalFormsServer] = await Promise.all(
  [`${ROOT}/dist/bench`, signalFormsApp].map((app) => listen(files(`${app}/browser`, isolated))),
);
const browser = await launchChromium();

async function open(server = mainServer) {
  const page = await browser.newPage();
  await page.goto(server.url);
  await page.waitForFunction(() => 'bench' in globalThis);
  const devtools = await page.context().newCDPSession(page);
  const call = (name, ...args) =>
    page.evaluate(([name, args]) => globalThis.bench[name](...args), [name, args]);
  const heap = async () => {
    for (let pass = 0; pass < 3; pass++) {
      await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 20)));
      await devtools.send('HeapProfiler.collectGarbage');
    }
    return (await devtools.send('Runtime.getHeapUsage')).usedSize;
  };
  const slowDown = (rate) => devtools.send('Emulation.setCPUThrottlingRate', { rate });
  return { page, call, heap, slowDown };
}

/** Takes turns, starting one further along each round. A slow contender stops at its time budget. */
async function interleave(names, sample, { rounds, least, ms }) {
  const samples = new Map(names.map((name) => [name, { times: [], spent: 0 }]));
  for (let round = 0; round < rounds; round++) {
    for (const [index] of names.entries()) {
      const name = names[(index + round) % names.length];
      const own = samples.get(name);
      if (own.times.length >= least && own.spent > ms) continue;
      const start = performance.now();
      own.times.push(await sample(name));
      own.spent += performance.now() - start;
    }
  }
  return samples;
}

const figure = (value) =>
  (+value.toPrecision(3)).toLocaleString('en', { maximumFractionDigits: 5 });
const quantile = (times, share) =>
  times.toSorted((a, b) => a - b)[Math.round((times.length - 1) * share)];

async function openFor(work, name) {
  const tab = await open(work.includes('Signal Forms') ? signalFormsServer : mainServer);
  await tab.call('setUp', work, name);
  return tab;
}

/** Each contender has a page of its own, so that none pays for another's garbage. */
async function sampleWarm(work, names) {
  const tabs = new Map();
  for (const name of names) tabs.set(name, await openFor(work, name));
  const sample = (name) => tabs.get(name).call('sample');
  await interleave(names, sample, WARM_UP);
  const samples = await interleave(names, sample, MEASURE);
  for (const { page } of tabs.values()) await page.close();
  return samples;
}

/** Takes each sample in a new page, where none of the work's code has run. */
function sampleInNewPages(work, names, measure, plan) {
  const sample = async (name) => {
    const tab = await openFor(work, name);
    const result = await measure(tab);
    await tab.page.close();
    return result;
  };
  return interleave(names, sample, plan);
}

async function timeSlowed({ call, slowDown }) {
  await slowDown(COLD_SLOWDOWN);
  return call('sample');
}

async function megabytesHeld({ call, heap }) {
  const before = await heap();
  await call('sample');
  return ((await heap()) - before) / 1e6;
}

/** The start of a work's name says how it is measured. */
function samplesOf(work, names) {
  if (work.startsWith('Cold start.')) return sampleInNewPages(work, names, timeSlowed, COLD);
  if (work.startsWith('Megabytes.')) return sampleInNewPages(work, names, megabytesHeld, ONCE);
  return sampleWarm(work, names);
}

async function report(work, names) {
  const samples = await samplesOf(work, names);
  const first = quantile(samples.get(names[0])?.times ?? [], 0.5);
  for (const [name, { times }] of samples) {
    const [low, median, high] = [0.25, 0.5, 0.75].map((share) => quantile(times, share));
    const cells = [
      name === names[0] ? work : '',
      name,
      figure(median),
      `${figure(low)}–${figure(high)}`,
      times.length,
      name === names[0] ? '' : figure(first / median),
    ];
    console.log(`| ${cells.join(' | ')} |`);
  }
}

async function measureHeap() {
  const { call, heap } = await open();
  const held = [];
  for (const count of [1000, 10_000]) {
    for (const step of [count, 0]) await call('hold', step);
    const empty = await heap();
    await call('hold', count);
    held.push(((await heap()) - empty) / 1e6);
  }
  console.log(
    `\nHeap of a live form: ${held.map(figure).join(' MB and ')} MB (${figure(held[1] / held[0])} ×)`,
  );

  const after = [];
  for (let batch = 0; batch < 6; batch++) {
    for (let cycle = 0; cycle < 200; cycle++) await call('hold', 100);
    await call('hold', 0);
    await heap();
    const uncollected = await call('uncollected');
    after.push(`${Math.round((await heap()) / 1000)} kB (${uncollected} uncollected)`);
  }
  console.log(`Heap after each 200 cycles of 100 fields: ${after.join(', ')}`);
}

try {
  console.log(
    `\n${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Chromium ${browser.version()}\n`,
  );
  console.log(
    '| Work | Contender | Median, ms | Quartiles | Samples | First ÷ this |\n| --- | --- | --: | --: | --: | --: |',
  );
  const wanted = new RegExp(works, 'i');
  for (const server of [mainServer, signalFormsServer]) {
    const { call } = await open(server);
    for (const work of (await call('works')).filter((name) => wanted.test(name))) {
      const names = await call('contenders', work);
      await report(
        work,
        names.filter((name) => new RegExp(contenders).test(name)),
      );
    }
  }
  if (wanted.test('Heap')) await measureHeap();
} finally {
  await browser.close();
  mainServer.close();
  signalFormsServer.close();
}
