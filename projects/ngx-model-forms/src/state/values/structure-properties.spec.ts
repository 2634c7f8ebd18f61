import fc from 'fast-check';
import { fromJson, ModelFormGroup, toJson, validate } from 'ngx-model-forms';
import { expectToHold, pick, treeOf } from '../../../testing/fuzzing';
import { create } from '../../../testing/page';
import { itOnReactiveForms } from '../../../testing/reactive-only';
import { Card, Cash, Shop, Transfer } from '../../../testing/shop';

const text = fc.constantFrom('', 'a', 'b');
const keys = fc.constantFrom(
  'a',
  'B',
  '1',
  'a.b',
  '',
  '__proto__',
  'constructor',
  'hasOwnProperty',
);
const dictionary = <T>(value: fc.Arbitrary<T>) =>
  fc.array(fc.tuple(keys, value), { maxLength: 4 }).map(Object.fromEntries);
const line = fc.record({ sku: text, count: fc.constantFrom(0, 1, 1.5, 1.2), note: text });
const payment = (key: string) =>
  fc.oneof(
    fc.record({ [key]: fc.constant('card'), holder: text, cardNumber: text }),
    fc.record({ [key]: fc.constant('transfer'), holder: text, iban: text }),
    fc.record({ [key]: fc.constant('cash'), change: fc.nat(3) }),
  );
const day = fc.constantFrom(null, '2026-03-04', '2026-03-05');
const shops = fc
  .record({
    id: fc.oneof(text, fc.uuid()),
    country: fc.constantFrom('DE', 'IE'),
    region: fc.constantFrom('', 'Berlin', 'Munster'),
    emails: fc.array(fc.constantFrom('', 'a', 'a@b', 'c@d'), { maxLength: 3 }),
    lines: fc.array(line, { maxLength: 3 }),
    rates: dictionary(fc.nat(11)),
    spares: dictionary(line),
    payment: fc.option(payment('kind')),
    refunds: fc.array(payment('$type'), { maxLength: 2 }),
    corner: fc.array(fc.nat(2), { maxLength: 2 }),
    price: fc.constantFrom(null, '1.5', '100.000000000000000001', '101'),
    opens: day,
    closes: day,
  })
  .map((json) => JSON.parse(JSON.stringify(json)));

const isMap = (it: unknown): it is Record<string, unknown> =>
  !!it && typeof it === 'object' && !Array.isArray(it);

/** RFC 7386, as a server would apply it. An object with another tag replaces the old one. */
function merged(target: unknown, patch: unknown): unknown {
  if (!isMap(patch)) return patch;
  const isKept = isMap(target) && target['kind'] === patch['kind'];
  const result = new Map(Object.entries(isKept ? target : {}));
  for (const [key, value] of Object.entries(patch)) {
    if (value === null) result.delete(key);
    else result.set(key, merged(result.get(key), value));
  }
  return Object.fromEntries(result);
}

/** JSON without its nulls, and with sorted keys. */
const canonical = (json: unknown) =>
  JSON.stringify(json, (_, it) =>
    isMap(it)
      ? Object.fromEntries(
          Object.entries(it)
            .filter(([, value]) => value !== null)
            .sort(([a], [b]) => (a < b ? -1 : 1)),
        )
      : it,
  );

interface Step {
  op: string;
  target: number;
  choice: number;
  json: Record<string, unknown>;
}

const NAMES = Object.keys(new Shop());

const OPERATIONS: Record<string, (form: ModelFormGroup<Shop>, other: Shop, step: Step) => void> = {
  setProperty(form, other, { target, json }) {
    const name = pick(NAMES, target) as string;
    form.controls[name].setValue(other[name]);
    agree(toJson(form.toModel())[name], json[name]);
  },
  editText(form, _, { target, choice }) {
    const fields = [form.controls.lines, form.controls.spares, form.controls.refunds].flatMap(
      treeOf,
    );
    pick(
      fields.filter((it) => typeof it.value === 'string'),
      target,
    )?.setValue(pick(['', 'a', 'b'], choice));
  },
  removeKey(form, _, { target }) {
    const key = pick(Object.keys(form.controls.spares.controls), target);
    if (key !== undefined) form.controls.spares.removeControl(key as never);
  },
  addRow: (form, other) => other.lines.forEach((it) => form.controls.lines.add(it, 0)),
  changeType: (form, _, { choice }) =>
    form.controls.payment.changeType(pick([Card, Transfer, Cash], choice) as never),
  setWhole: (form, other) => form.setValue(other),
  giveBack(form, _, { choice }) {
    const before = toJson(form.toModel());
    if (choice % 2) form.setValue(form.getRawValue());
    else form.reset(form.getRawValue());
    agree(toJson(form.toModel()), before);
  },
};

function agree(actual: unknown, expected: unknown) {
  if (canonical(actual) !== canonical(expected))
    throw new Error(`${canonical(actual)}, expected ${canonical(expected)}`);
}

describe('over random items, dictionaries, unions and conversions', () => {
  const step = fc.record({
    op: fc.constantFrom(...Object.keys(OPERATIONS), 'setProperty', 'load', 'reset'),
    target: fc.nat(),
    choice: fc.nat(),
    json: shops,
  });

  itOnReactiveForms(
    'a form agrees with validate and JSON, and its changes patch what was loaded',
    () =>
      expectToHold(
        fc.asyncProperty(
          shops,
          fc.boolean(),
          fc.array(step, { maxLength: 8 }),
          async (first, roundTrip, steps) => {
            const read = (json: unknown) => fromJson(Shop, json, { roundTrip });
            let loaded = first;
            const form = create(read(first));
            for (const it of [{ ...steps[0], op: 'reset' }, ...steps]) {
              if (it.op === 'load') form.load(read((loaded = it.json)));
              else if (it.op === 'reset') form.reset();
              else OPERATIONS[it.op](form, read(it.json), it);
              const json = toJson(form.toModel());
              const sorted = (issues: object[]) => issues.map(canonical).sort();
              if (it.op === 'load' || it.op === 'reset')
                agree([json, form.changes()], [loaded, {}]);
              agree(sorted(form.issues()), sorted(validate(form.toModel())));
              agree(form.valid, !form.issues().length);
              agree(toJson(read(json)), json);
              agree(merged(loaded, toJson(form.changes())), json);
            }
          },
        ),
        150,
      ),
  );
});
