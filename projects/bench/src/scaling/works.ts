import { check, Stage, timeToPaint } from '../stage';
import { each, Work } from '../work';
import { FIELD_OPERATIONS } from './fields';
import { ISSUE_OPERATIONS } from './issues';
import { JSON_OPERATIONS } from './json';
import { Operation } from './operation';
import { OPTION_OPERATIONS } from './options';
import { ROW_OPERATIONS } from './rows';

const OPERATIONS = {
  ...FIELD_OPERATIONS,
  ...ROW_OPERATIONS,
  ...OPTION_OPERATIONS,
  ...ISSUE_OPERATIONS,
  ...JSON_OPERATIONS,
};

function atBothSizes(name: string, { size, prepare }: Operation): Work {
  const sizes = Object.fromEntries([10 * size, size].map((count) => [`n = ${count}`, count]));
  return each(sizes, (count, _, app) => async () => {
    const stage = new Stage(app);
    const trial = await prepare(stage, count);
    const ms = await timeToPaint(async () => {
      await trial.run();
      stage.tick();
    });
    check(trial.isDone(), name);
    stage.clear();
    return ms;
  });
}

export const SCALING_WORKS: Record<string, () => Work> = Object.fromEntries(
  Object.entries(OPERATIONS).map(([name, it]) => [`Scaling. ${name}`, () => atBothSizes(name, it)]),
);
