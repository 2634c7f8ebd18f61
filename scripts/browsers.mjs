// Usage: npm run test:browsers. Drives the demo's production build in Chromium, Firefox and WebKit.
import { buildPackage, NG, node } from './run.mjs';

buildPackage();
node([NG, 'build', 'demo']);
node(['--test', '--test-reporter=spec', 'tests/browsers/browsers.test.mjs']);
