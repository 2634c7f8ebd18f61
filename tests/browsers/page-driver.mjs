import { setTimeout } from 'node:timers/promises';
import { textOfPdf } from './pdf-text.mjs';

/** Drives a page of Playwright's or of Puppeteer's, whose methods for this are the same. */
export function driverOf(page) {
  page.on('dialog', (dialog) => dialog.accept());
  return {
    goto: (url) => page.goto(url),
    evaluate: (script) => page.evaluate(script),
    async press(keys) {
      for (const key of keys) await page.keyboard.down(key);
      for (const key of keys.toReversed()) await page.keyboard.up(key);
    },
    async click({ x, y }, milliseconds = 0) {
      await page.mouse.move(x, y);
      await page.mouse.down();
      await setTimeout(milliseconds);
      await page.mouse.up();
    },
    printedText: async (format) => textOfPdf(await page.pdf({ format })),
    screenshot: () => page.screenshot(),
  };
}
