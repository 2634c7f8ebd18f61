import { AbstractControl, FormGroup } from '@angular/forms';
import fc from 'fast-check';
import { pause } from './page';

/**
 * Checks a property for a fixed seed and `numRuns` cases. With FUZZ_SECONDS in the environment, it
 * takes a new seed and goes on for that long. FUZZ_SEED repeats the seed that a failure printed.
 */
export async function expectToHold<T>(property: fc.IAsyncPropertyWithHooks<T>, numRuns: number) {
  const { seconds, seed } = globalThis['__karma__'].config.fuzz ?? {};
  // Without a pause now and then, the browser could not tell the test runner that it is alive.
  let lastPause = Date.now();
  property.afterEach(async () => {
    if (Date.now() - lastPause < 500) return;
    await pause();
    lastPause = Date.now();
  });
  // At the time limit, fast-check leaves the last case running, which must end before its spec does.
  const run = property.run.bind(property);
  let lastCase: unknown;
  property.run = (value) => (lastCase = run(value));
  const result = await fc.check(
    property,
    seconds
      ? { seed, numRuns: Infinity, interruptAfterTimeLimit: seconds * 1000 }
      : { seed: seed ?? 20261219, numRuns },
  );
  await lastCase;
  if (seconds) console.info(`${result.numRuns} cases, from the seed ${result.seed}`);
  const { errorInstance: error } = result;
  const report = `With the seed ${result.seed}: ${error instanceof Error ? error.stack : error}`;
  expect(result.failed).withContext(report).toBeFalse();
}

/** One of the items, by any whole number. */
export const pick = <T>(items: readonly T[], choice: number): T | undefined =>
  items[choice % items.length];

/** A control and all below it, parents first. */
export const treeOf = (control: AbstractControl): AbstractControl[] => [
  control,
  ...Object.values((control as FormGroup).controls ?? {}).flatMap(treeOf),
];
