import {
  AllowedValues,
  annotate,
  Dictionary,
  ModelRule,
  Options,
  UIHint,
  Unique,
  validate,
} from 'ngx-model-forms';
import { describeEditors } from '../../testing/editor-sets';
import { configure, create, edit } from '../../testing/page';

// These count reads, which grow with the square of the size where each item is compared with each.

let reads = 0;

function counted<T extends object>(data: T): T {
  return new Proxy(data, {
    get(target, key) {
      reads++;
      return Reflect.get(target, key);
    },
  });
}

/** Objects that differ only inside. */
const itemsOf = (length: number) =>
  Array.from({ length }, (_, value) => ({ label: 'Same', id: counted({ value }) }));

async function expectLinear(work: (size: number) => unknown) {
  const counts: number[] = [];
  for (const size of [10, 100]) {
    reads = 0;
    await work(size);
    counts.push(reads);
  }
  expect(counts[0]).toBeGreaterThan(0);
  expect(counts[1] / counts[0]).toBeLessThan(12);
}

describeEditors('a list with every option chosen', () => {
  it('reads each option only so often', () =>
    expectLinear(async (size) => {
      class Picks {
        @UIHint('checkboxes') @Options(itemsOf(size), { strict: true }) picks = itemsOf(size);
      }
      const { form, page } = await edit(new Picks());
      await page.click(page.all('input')[0]);
      expect({ valid: form.valid, picksLength: form.toModel().picks.length }).toEqual({
        valid: true,
        picksLength: size - 1,
      });
    }));
});

describe('many values and issues', () => {
  beforeEach(() => configure());

  it('are judged by @AllowedValues and @Unique without comparing each with each', () =>
    expectLinear((size) => {
      class Picks {
        @AllowedValues(itemsOf(size)) @Unique() picks = itemsOf(size);
      }
      expect(validate(new Picks())).toEqual([]);
    }));

  it('are labelled without reading their dictionary once for each', () =>
    expectLinear((size) => {
      const entries = Array.from({ length: size }, (_, at) => [`key${at}`, 'same']);
      class Codes {
        @Dictionary('text') @Unique() codes = counted(Object.fromEntries(entries));
      }
      expect(validate(new Codes()).length).toBe(size - 1);
    }));

  it('keep their order on one path, beside those of other rules', () => {
    class Note {
      text = '';
      count = 2;
    }
    const issuesOf = (key: string) =>
      ModelRule(key, ({ count }: Note) =>
        Array.from({ length: count }, (_, at) => ({ path: 'text', message: `${key} ${at}` })),
      );
    const form = create(new (annotate(Note, {}, [issuesOf('a'), issuesOf('b')]))());
    form.controls.count.setValue(3);
    expect(form.issues().map(({ message }) => message)).toEqual([
      'a 0',
      'a 1',
      'a 2',
      'b 0',
      'b 1',
      'b 2',
    ]);
    form.controls.count.setValue(0);
    expect({ valid: form.valid, issues: form.issues() }).toEqual({ valid: true, issues: [] });
  });
});
