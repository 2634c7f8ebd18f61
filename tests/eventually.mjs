import assert from 'node:assert/strict';
import { setTimeout as pause } from 'node:timers/promises';

/** Retries until `read` gives `expected`, as a view follows its form a moment later. */
export async function eventually(read, expected, retries = 100) {
  for (let tries = retries; ; tries--) {
    const actual = await read();
    try {
      return assert.deepEqual(actual, expected);
    } catch (error) {
      if (!tries) throw error;
    }
    await pause(50);
  }
}
