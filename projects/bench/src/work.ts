import { ApplicationRef } from '@angular/core';
import { Stage } from './stage';

/** Takes one sample, in milliseconds. */
export type Sampler = () => number | Promise<number>;

/**
 * By contender: sets it up once, on a stage that lasts for all its samples. The first contender is
 * the one that the report divides by each of the others.
 */
export type Work = Record<
  string,
  (stage: Stage, app: ApplicationRef) => Sampler | Promise<Sampler>
>;

/** What scripts/bench.mjs calls to list a page's works and to take their samples. */
export interface WorkRunner {
  works(): string[];
  contenders(work: string): string[];
  setUp(work: string, contender: string): Promise<void>;
  sample(): ReturnType<Sampler> | undefined;
}

export function runnerOf(works: Record<string, () => Work>, app: ApplicationRef): WorkRunner {
  let sampler: Sampler | undefined;
  return {
    works: () => Object.keys(works),
    contenders: (work) => Object.keys(works[work]()),
    async setUp(work, contender) {
      sampler = await works[work]()[contender](new Stage(app), app);
    },
    sample: () => sampler?.(),
  };
}

export function each<T>(
  contenders: Record<string, T>,
  setUp: (contender: T, stage: Stage, app: ApplicationRef) => Sampler | Promise<Sampler>,
): Work {
  return Object.fromEntries(
    Object.entries(contenders).map(([name, it]) => [name, (stage, app) => setUp(it, stage, app)]),
  );
}
