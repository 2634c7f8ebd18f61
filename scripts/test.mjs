import { readdirSync } from 'node:fs';
import { karmaEnv } from './chromium.mjs';
import { buildPackage, NG, node, ROOT } from './run.mjs';

const browser = karmaEnv();

console.log('Specs: standard decorators, zoneless, UTC+13');
node([NG, 'test', 'ngx-model-forms'], { ...browser, TZ: 'Pacific/Tongatapu' });
console.log('Specs: legacy decorators, zone.js, UTC-10');
node([NG, 'test', 'ngx-model-forms', '-c', 'legacy'], { ...browser, TZ: 'Pacific/Honolulu' });
console.log('Specs: Signal Forms on Angular 22, UTC+13');
node(['scripts/test-signal-forms.mjs']);

buildPackage();
node([NG, 'build', 'demo']);
const files = readdirSync(`${ROOT}/tests`).filter((name) => name.endsWith('.test.mjs'));
node(
  [
    '--test',
    '--test-reporter=spec',
    '--test-concurrency=1',
    ...files.map((name) => `tests/${name}`),
  ],
  browser,
);
