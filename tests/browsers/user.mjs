import assert from 'node:assert/strict';
import { eventually } from '../eventually.mjs';

/** Runs in the page. It finds and reads. Each edit but a paste is a real key or click. */
function installReader() {
  const { document, console } = globalThis;
  const textOf = (element) => element.textContent.replace(/\s+/g, ' ').trim();
  const all = (selector) => [...document.querySelectorAll(selector)];
  const json = (selector) => JSON.parse(all(selector)[0]?.textContent ?? null);

  /** The input that a label names, or the button or option with that name. The last, of several. */
  const find = (name) => {
    const label = all('.live label').findLast((it) => textOf(it) === name);
    const labelled = label && (label.control ?? all(`[aria-labelledby~="${label.id}"]`)[0]);
    return (
      labelled ??
      all('.live :is(button, input), [role=option]').findLast(
        (it) => (it.ariaLabel ?? textOf(it)) === name,
      )
    );
  };

  /**
   * Waits until `element` stays where it is. Firefox scrolls to the caret a frame after a key, and
   * Material's panels grow as they open, so a point that is measured sooner may be on something else.
   */
  async function atRest(element) {
    for (let frame = 0; frame < 2; frame++) await new Promise(globalThis.requestAnimationFrame);
    const moving = document.getAnimations().filter(({ effect }) => effect.target.contains(element));
    await Promise.allSettled(moving.map(({ finished }) => finished));
  }

  const faults = [];
  globalThis.addEventListener('error', ({ message }) => faults.push(message));
  console.error = (...parts) => faults.push(parts.join(' '));

  globalThis.reader = {
    has: (name) => !!find(name),
    focus: (name) => find(name).focus(),
    hasFocus: (name) => document.activeElement === find(name),
    shown: (name) => find(name)?.value,
    async centreOf(name) {
      await atRest(find(name));
      find(name).scrollIntoView({ block: 'center', behavior: 'instant' });
      const { x, y, width, height } = find(name).getBoundingClientRect();
      return { x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
    },
    /** The point in a box at which the caret stands after `count` characters. */
    async caretPoint([name, count]) {
      const box = find(name);
      const { y } = await this.centreOf(name);
      const style = globalThis.getComputedStyle(box);
      const ruler = document.body.appendChild(document.createElement('span'));
      Object.assign(ruler.style, { position: 'fixed', whiteSpace: 'pre' });
      for (const part of ['fontFamily', 'fontSize', 'fontVariantNumeric', 'letterSpacing']) {
        ruler.style[part] = style[part];
      }
      const startsAtRight = ['end', 'right'].includes(style.textAlign);
      ruler.textContent = startsAtRight ? box.value.slice(count) : box.value.slice(0, count);
      const side = startsAtRight ? 'Right' : 'Left';
      const inset = parseFloat(style[`padding${side}`]) + parseFloat(style[`border${side}Width`]);
      const distance = inset + ruler.getBoundingClientRect().width;
      ruler.remove();
      const { left, right } = box.getBoundingClientRect();
      return { x: Math.round(startsAtRight ? right - distance : left + distance), y };
    },
    /** A point on the open list of suggestions that is on none of them. */
    async suggestionsEdge() {
      const [list] = all('.mat-mdc-autocomplete-panel, .mf-suggestions:not([hidden])');
      // WebKit may scroll only as far as the caret, which leaves the list below the window.
      await atRest(document.activeElement);
      document.activeElement.scrollIntoView({ block: 'center', behavior: 'instant' });
      await atRest(list);
      const { x, y, width } = list.getBoundingClientRect();
      return { x: Math.round(x + width / 2), y: Math.ceil(y + 1) };
    },
    insert: (text) => document.execCommand('insertText', false, text),
    isLoading: () => all('.live .mf-choices-status').some(textOf),
    summary: () => all('.mf-summary li').length,
    errors: () => all('.live .mf-messages .mf-error, mat-error').map(textOf),
    value: () => json('.value'),
    saved: () => json('.saved'),
    overflow: () => all('.live').map((it) => it.scrollWidth - it.clientWidth)[0],
    faults: () => faults,
  };
}

/** Opens a page of the demo, and gives what a user can do and see there. */
export async function visit(browser, url, firstLabel) {
  await browser.goto(url);
  await browser.evaluate(`(${installReader})()`);
  const read = (what, name) => browser.evaluate(`reader.${what}(${JSON.stringify(name)})`);
  const waitFor = (name) => eventually(async () => [name, await read('has', name)], [name, true]);

  /** Presses each key, such as `Shift+Tab`, and types each text that is given in a list. */
  async function keys(...steps) {
    for (const step of steps) {
      const strokes = Array.isArray(step) ? [...step[0]].map((it) => [it]) : [step.split('+')];
      for (const stroke of strokes) await browser.press(stroke);
    }
  }

  async function focus(name) {
    await waitFor(name);
    await read('focus', name);
  }

  await waitFor(firstLabel);
  // Options that arrive move the fields below them.
  await eventually(() => read('isLoading'), false);
  return {
    keys,
    focus,
    waitFor,
    /** Fills a native date or time input from its first part on. */
    async typeParts(name, parts) {
      await focus(name);
      for (const [index, part] of parts
        .filter((it) => it !== 'AM' || browser.hasDayPeriod)
        .entries()) {
        if (index && !browser.movesToNextPart) await keys('Tab');
        await keys([part]);
      }
    },
    upload: (file) => browser.upload('.live [type=file]', file),
    /** A hand holds the button down for some `milliseconds`, in which the page can render. */
    async click(name, milliseconds) {
      await waitFor(name);
      await browser.click(await read('centreOf', name), milliseconds);
    },
    clickInText: async (name, count, milliseconds) =>
      browser.click(await read('caretPoint', [name, count]), milliseconds),
    clickEdgeOfSuggestions: async (milliseconds) =>
      browser.click(await read('suggestionsEdge'), milliseconds),
    seesSummaryOf: (count) => eventually(() => read('summary'), count),
    async replace(name, text) {
      await focus(name);
      await keys('Control+a', text ? [text] : 'Backspace');
    },
    /** Puts text in at once, so that its commas are not keys. */
    async pasteAsText(name, text) {
      await focus(name);
      await read('insert', text);
    },
    hasFocus: (name) => eventually(async () => [name, await read('hasFocus', name)], [name, true]),
    sees: (name, text) => eventually(() => read('shown', name), text),
    seesErrors: (errors) => eventually(() => read('errors'), errors),
    formHolds: (expected) =>
      eventually(async () => partOf(await read('value'), expected), expected),
    hasSaved: (expected) => eventually(async () => partOf(await read('saved'), expected), expected),
    async leave() {
      assert.deepEqual(await read('faults'), []);
      assert.equal(await read('overflow'), 0);
    },
  };
}

function partOf(whole, expected) {
  return Object.fromEntries(Object.keys(expected).map((key) => [key, whole?.[key]]));
}
