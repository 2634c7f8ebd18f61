// Starts each back end of docs/recipes/back-ends.md on 127.0.0.1, in a folder of its own.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { ROOT } from '../../scripts/run.mjs';
import { listen } from '../../scripts/serve.mjs';

const RECIPES = `${ROOT}tmp/back-ends`;

// Debian's packages are for its own interpreters, which may not be the first on the PATH.
export const SERVERS = {
  django: {
    packages: ['python3-djangorestframework'],
    command: (port) => ['/usr/bin/python3', 'server.py', port],
  },
  fastapi: {
    packages: ['python3-fastapi', 'python3-uvicorn', 'python3-multipart'],
    command: (port) => ['/usr/bin/python3', 'server.py', port],
  },
  rails: {
    packages: ['ruby-railties', 'ruby-activerecord', 'ruby-actionpack', 'ruby-sqlite3', 'puma'],
    command: (port) => ['/usr/bin/ruby', 'server.rb', port],
  },
  laravel: {
    packages: ['php-cli', 'php-laravel-framework', 'php-sqlite3'],
    command: (port) => ['/usr/bin/php', '-S', `127.0.0.1:${port}`, 'server.php'],
  },
};

/** Writes out each of the page's code blocks whose first line names a file. */
export function extractRecipes() {
  rmSync(RECIPES, { recursive: true, force: true });
  const page = readFileSync(`${ROOT}docs/recipes/back-ends.md`, 'utf8');
  const blocks = page.matchAll(/^```\w+\n((?:#|(?:<\?php )?\/\/) ([\w/]+\.\w+)\n[^]*?)^```/gm);
  for (const [, code, file] of blocks) {
    mkdirSync(dirname(`${RECIPES}/${file}`), { recursive: true });
    writeFileSync(`${RECIPES}/${file}`, code);
  }
}

async function freePort() {
  const probe = await listen();
  probe.close();
  return new URL(probe.url).port;
}

/** Starts a server whose database holds order.json alone. */
export async function start(name) {
  const folder = `${ROOT}tmp/back-end-${name}`;
  rmSync(folder, { recursive: true, force: true });
  cpSync(RECIPES, folder, { recursive: true });
  cpSync(`${ROOT}tests/back-ends/${name}`, folder, { recursive: true });
  cpSync(`${ROOT}tests/back-ends/order.json`, `${folder}/order.json`);

  const port = await freePort();
  const [program, ...args] = SERVERS[name].command(port);
  const child = spawn(program, args, { cwd: folder });
  const closed = once(child, 'close');
  let log = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (log += text));
  const stop = () => (child.kill(), closed);

  const url = `http://127.0.0.1:${port}`;
  const read = () => fetch(`${url}/orders/1`, { headers: { accept: 'application/json' } });
  for (let tries = 0; !(await read().catch(() => undefined))?.ok; tries++) {
    if (tries > 300 || child.exitCode !== null) {
      await stop();
      throw new Error(`${name} did not start:\n${log.slice(-3000)}`);
    }
    await pause(100);
  }
  return { url, folder, stop, stored: async () => (await read()).json() };
}
