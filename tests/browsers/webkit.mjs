import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { findProgram, onPath } from '../../scripts/programs.mjs';
import { listen } from '../../scripts/serve.mjs';
import { eventually } from '../eventually.mjs';

/** WebDriver's code points for the keys that are no character. */
const KEYS = {
  Backspace: '\ue003',
  Tab: '\ue004',
  Enter: '\ue006',
  Shift: '\ue008',
  Control: '\ue009',
  Escape: '\ue00c',
  ArrowUp: '\ue013',
  ArrowDown: '\ue015',
};

/** WebKitGTK has no headless mode, so it gets a display of its own. */
async function startDisplay({ width, height }) {
  const path = findProgram({
    name: 'Xvfb',
    variable: 'XVFB_BIN',
    debianPackage: 'xvfb',
    places: onPath('Xvfb'),
  });
  const args = ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', `${width}x${height}x24`];
  const server = spawn(path, args, { stdio: ['ignore', 'pipe', 'ignore'] });
  const [number] = await once(server.stdout, 'data', { signal: AbortSignal.timeout(30_000) });
  return { name: `:${Number(number)}`, server };
}

async function freeAddress() {
  const { url, close } = await listen();
  close();
  return new URL(url);
}

/** WebKitGTK, through its WebDriver server. */
export async function startWebKit({ env, size }) {
  const path = findProgram({
    name: "WebKitGTK's WebDriver",
    variable: 'WEBKIT_DRIVER_BIN',
    debianPackage: 'webkit2gtk-driver',
    places: onPath('WebKitWebDriver'),
  });
  const display = await startDisplay(size);
  const { origin, port } = await freeAddress();
  const driver = spawn(path, ['--host=127.0.0.1', `--port=${port}`], {
    env: { ...env, DISPLAY: display.name, GDK_BACKEND: 'x11' },
    stdio: 'ignore',
  });
  const stop = () => [driver, display.server].forEach((child) => child.kill());

  async function request(method, route, body) {
    const signal = AbortSignal.timeout(60_000);
    const response = await fetch(origin + route, { method, body: JSON.stringify(body), signal });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${route}: ${value.error}. ${value.message}`);
    return value;
  }

  async function startSession() {
    await eventually(
      () =>
        request('GET', '/status').then(
          ({ ready }) => ready,
          () => false,
        ),
      true,
    );
    const capabilities = { alwaysMatch: { unhandledPromptBehavior: 'accept' } };
    const { sessionId } = await request('POST', '/session', { capabilities });
    return `/session/${sessionId}`;
  }

  const session = await startSession().catch((error) => {
    stop();
    throw error;
  });
  const post = (route, body) => request('POST', session + route, body);
  const act = (type, actions) => post('/actions', { actions: [{ type, id: type, actions }] });
  const stroke = (type, keys) => keys.map((key) => ({ type, value: KEYS[key] ?? key }));
  const routeOf = async (selector) => {
    const found = await post('/element', { using: 'css selector', value: selector });
    return `/element/${Object.values(found)[0]}`;
  };
  await post('/window/rect', { x: 0, y: 0, ...size });

  return {
    movesToNextPart: false,
    hasDayPeriod: false,
    goto: (url) => post('/url', { url }),
    evaluate: (script) => post('/execute/sync', { script: `return ${script}`, args: [] }),
    press: (keys) =>
      act('key', [...stroke('keyDown', keys), ...stroke('keyUp', keys.toReversed())]),
    click: ({ x, y }, milliseconds = 0) =>
      act('pointer', [
        { type: 'pointerMove', x, y },
        { type: 'pointerDown', button: 0 },
        { type: 'pause', duration: milliseconds },
        { type: 'pointerUp', button: 0 },
      ]),
    upload: async (selector, file) => post(`${await routeOf(selector)}/value`, { text: file }),
    async isExposedAs(selector, role, name) {
      const route = session + (await routeOf(selector));
      const read = (what) => request('GET', `${route}/${what}`);
      if ((await read('computedrole')) !== role) return false;
      // WebKit gives a table's headers no label. Their text is read as their content.
      return (
        !name ||
        (await read(role.endsWith('header') ? 'property/textContent' : 'computedlabel')).trim() ===
          name
      );
    },
    screenshot: async () => Buffer.from(await request('GET', `${session}/screenshot`), 'base64'),
    close: () => request('DELETE', session).finally(stop),
  };
}
