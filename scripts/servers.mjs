// Usage: npm run test:servers. Runs the manual's recipes against Debian's Django REST framework,
// FastAPI, Rails and Laravel.
import { extractRecipes, SERVERS } from '../tests/back-ends/servers.mjs';
import { requirePackages } from './programs.mjs';
import { buildPackage, NG, node } from './run.mjs';

requirePackages(Object.values(SERVERS).flatMap(({ packages }) => packages));
buildPackage();
extractRecipes();
node([NG, 'build', 'servers', '-c', 'back-ends']);
node(['--test', '--test-reporter=spec', 'tests/back-ends/back-ends.test.mjs']);
