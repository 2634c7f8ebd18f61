import { moveItemInArray } from '@angular/cdk/drag-drop';
import fc from 'fast-check';
import { ModelFormGroup, toJson, validate } from 'ngx-model-forms';
import { ON_SIGNAL_FORMS } from '../../testing/back-end';
import {
  Adult,
  Booking,
  bookings,
  Child,
  EXTRAS,
  FirmBooking,
  MEALS,
  ROOMS,
  VIEWS,
} from '../../testing/booking';
import { describeEditors, typedDay } from '../../testing/editor-sets';
import { expectToHold, pick } from '../../testing/fuzzing';
import { edit, Page, textOf } from '../../testing/page';
import { Address, brief, UsAddress } from '../../testing/people';

interface Step {
  op: string;
  target: number;
  choice: number;
  booking: Booking;
}

/** A rendered form, and what the test knows about it without asking it. */
interface Scene {
  form: ModelFormGroup<Booking>;
  page: Page;
  material: boolean;
  /** What `changes()` should compare with. */
  baseline: Booking;
  /** A raw value of this record, and the model that it stood for. */
  kept?: { raw: object; model: Booking };
}

/** Compares classes too, and not the order of keys. */
function isEqual(a: unknown, b: unknown): boolean {
  if (!a || !b || typeof a !== 'object' || typeof b !== 'object') return Object.is(a, b);
  if (a.constructor !== b.constructor) return false;
  if (a instanceof Date) return +a === +b;
  return Object.keys({ ...a, ...b }).every((key) => isEqual(a[key], b[key]));
}

function agree(what: string, actual: unknown, expected: unknown) {
  if (isEqual(actual, expected)) return;
  throw new Error(`${what}: ${JSON.stringify(actual)}, expected ${JSON.stringify(expected)}`);
}

const TEXT_LABELS = ['Code', 'Again', 'Plate', 'Firm', 'City', 'Zip', 'State', 'Name'];
const NUMBER_LABELS = ['Nights', 'Age'];

const boxes = (page: Page, label: string) =>
  page
    .texts('label')
    .filter((text) => text === label)
    .map((_, nth) => page.input(label, nth));

async function typeInto(page: Page, labels: string[], texts: string[], { target, choice }: Step) {
  const box = pick(
    labels.flatMap((label) => boxes(page, label)),
    target,
  );
  if (!box || box.disabled) return;
  box.value = pick(texts, choice) as string;
  await page.fire(box, 'input', ...(choice % 7 < 4 ? ['blur', 'focusout'] : []));
}

const OPERATIONS: Record<string, (scene: Scene, step: Step) => unknown> = {
  typeText: ({ page }, step) => typeInto(page, TEXT_LABELS, ['', 'a', 'bb', 'long', ' '], step),
  typeNumber: ({ page }, step) => typeInto(page, NUMBER_LABELS, ['', '3', '25', '2x'], step),
  typeDay({ page, material }, step) {
    const days = ['', '2026-03-04', '2026-05-06', '0020-01-01'];
    const texts = days.map((day) => typedDay(day, material));
    return typeInto(page, ['Arrival'], texts, step);
  },
  tick: ({ page }, { target }) =>
    page.click(page.input(pick(['By car', ...EXTRAS, ...VIEWS], target) as string)),
  async choose({ page }, { target, choice }) {
    const [label, options] = target % 2 ? ['Room', ROOMS] : ['Meals', MEALS];
    if (page.input(label).matches(':disabled, [aria-disabled=true]')) return;
    await page.choose(label, pick(options, choice) as string);
    document.querySelector<HTMLElement>('.cdk-overlay-backdrop')?.click();
  },
  press: ({ page }, { target }) => page.click(pick(page.all('.mf-button'), target) as HTMLElement),
  load(scene, { booking }) {
    scene.form.load(booking);
    Object.assign(scene, { baseline: booking, kept: undefined });
    agree('after load', toJson(scene.form.toModel()), toJson(booking));
    agree('pristine', [scene.form.pristine, scene.form.untouched], [true, true]);
  },
  reset({ form, baseline }) {
    form.reset();
    agree('after reset()', form.toModel(), baseline);
  },
  resetToRaw(scene, { choice }) {
    const { form } = scene;
    const model = form.toModel();
    const overwriteDefaultValue = choice % 2 === 1;
    form.reset(form.getRawValue(), { overwriteDefaultValue });
    if (overwriteDefaultValue) scene.baseline = model;
    agree('after reset(value)', [form.toModel(), form.pristine], [model, true]);
  },
  resetToInstance({ form }, { booking }) {
    form.reset(booking);
    agree('after reset(instance)', form.toModel(), booking);
  },
  keep(scene) {
    scene.kept = { raw: scene.form.getRawValue(), model: scene.form.toModel() };
  },
  resetToKept({ form, kept }) {
    if (!kept) return;
    form.reset(kept.raw);
    const { guests, extras, meals, code, address } = form.toModel();
    const { model } = kept;
    agree(
      'after reset(earlier value)',
      [guests, extras, meals, code, address?.city],
      [model.guests, model.extras, model.meals, model.code, model.address?.city],
    );
  },
  setValue: ({ form }, { booking }) => form.setValue(booking),
  patchValue: ({ form }, { booking: { code, extras, nights, byCar, view }, choice }) =>
    form.patchValue({ code, extras, nights, byCar, view }, { emitEvent: choice % 2 === 1 }),
  changeType({ form }, { target, choice }) {
    const { address, guests } = form.controls;
    if (target % 3 === 0) form.changeType(choice % 2 ? Booking : FirmBooking);
    else if (target % 3 === 1) address.changeType(choice % 2 ? Address : UsAddress);
    else pick(guests.controls, target)?.changeType(choice % 2 ? Adult : Child);
  },
  drag({ form }, { target, choice }) {
    const { guests } = form.controls;
    if (!guests.length) return;
    moveItemInArray(guests.controls, target % guests.length, choice % guests.length);
    guests.updateValueAndValidity();
  },
  refuse({ form }, { target, choice }) {
    const names = ['code', 'nights', 'arrival', 'byCar', 'room', 'view', 'extras', 'meals'];
    for (const name of names.filter((_, index) => (target + index) % 3)) {
      const control = form.get(name);
      const kept = control?.getRawValue();
      let refusals = 1 + (choice % 3);
      control?.valueChanges.subscribe(() => {
        if (refusals-- > 0) control.setValue(kept, { emitEvent: choice % 2 === 1 });
      });
    }
  },
  cascade({ form }, { choice }) {
    const { room, code, guests, address } = form.controls;
    const effects = [() => code.setValue(''), () => guests.clear(), () => address.setValue(null)];
    room.valueChanges.subscribe(pick(effects, choice));
  },
  async submit({ form }) {
    const [model, { valid }] = [form.toModel(), form];
    let saved: Booking | undefined;
    agree('submit', await form.submit((it) => (saved = it)), valid);
    agree('saved', saved, valid ? model : undefined);
  },
};

function checkScreen({ form, page, material }: Scene) {
  const model = form.toModel();
  const { address, guests } = model;
  const unreadable = form.issues().filter(({ source }) => source === 'input');
  const shown = (label: string) => boxes(page, label).map(({ value }) => value);
  // Text that cannot be read stays in its box, and the model has nothing for it.
  const readable = (label: string) => shown(label).map((text) => (/x|0020/.test(text) ? '' : text));
  const all = [...NUMBER_LABELS, 'Arrival'].flatMap(shown);
  agree('unreadable', unreadable.length, all.filter((text) => /x|0020/.test(text)).length);

  const written = (...values: unknown[]) =>
    values.filter((it) => it !== undefined).map((it) => String(it ?? ''));
  const expected = {
    Code: written(model.code),
    Again: written(model.again),
    Nights: written(model.nights),
    Arrival: [typedDay(String(toJson(model)['arrival'] ?? ''), material)],
    Plate: model.byCar ? written(model.plate) : [],
    Firm: written((model as FirmBooking).firm),
    City: written(address?.city),
    Zip: written(address?.zip),
    State: written((address as UsAddress | null)?.state),
    Name: written(...guests.map(({ name }) => name)),
    Age: written(...guests.map((it) => (it instanceof Child ? it.age : undefined))),
    Heads: written(guests.length),
  };
  for (const [label, texts] of Object.entries(expected)) agree(label, readable(label), texts);

  const ticked = (labels: string[]) => labels.filter((label) => page.input(label).checked);
  const inOrder = (all: string[], chosen: string[]) => all.filter((it) => chosen.includes(it));
  agree('By car', page.input('By car').checked, model.byCar);
  agree('View', ticked(VIEWS), [model.view]);
  agree('Extras', ticked(EXTRAS), inOrder(EXTRAS, model.extras));
  agree('Room', page.chosen('Room'), model.room);
  agree('Meals', page.chosen('Meals'), inOrder(MEALS, model.meals).join(', '));
}

function checkIssues({ form, page }: Scene) {
  const issues = form.issues();
  const unreadable = issues.filter(({ source }) => source === 'input').map(({ path }) => path);
  const expected = validate(form.toModel()).filter(({ path }) => !unreadable.includes(path));
  agree(
    'issues',
    issues.filter(({ source }) => source !== 'input'),
    expected,
  );
  agree(`valid, with ${brief(issues)}`, page.texts('output'), [String(!issues.length)]);

  const visible = issues.filter(({ path }) => form.get(path.replace(/\[(\d+)\]/g, '.$1'))?.touched);
  const messages = page.all('.mf-error:not(li), mat-error').map(textOf).join(' ');
  for (const { message } of visible) agree(message, messages.includes(message), true);
  if (!issues.length) agree('messages', [messages, page.texts('.mf-summary li')], ['', []]);
}

function checkChanges({ form, baseline }: Scene) {
  const model = form.toModel();
  const [before, after, patch] = [baseline, model, form.changes()].map((it) => toJson(it));
  const differing = Object.keys(after).filter((key) => !isEqual(after[key], before[key]));
  // A missing value and null are the same to a form.
  const changed = differing.filter((key) => (after[key] ?? before[key] ?? null) !== null);
  const isNewClass = model.address?.constructor !== baseline.address?.constructor;
  agree('changed', Object.keys(patch).sort(), changed.sort());
  for (const key of changed) {
    const isPart = key === 'address' && !isNewClass;
    const sent = isPart ? { ...(before[key] as object), ...(patch[key] as object) } : patch[key];
    agree(`change of ${key}`, sent, after[key]);
  }
  const hasChanges = changed.length > 0 || model.constructor !== baseline.constructor;
  agree('signals', [form.model(), form.hasChanges()], [model, hasChanges]);
  agree('value', form.value, form.getRawValue());
}

/** These need subscribers, `controls`, or literals that remember their class. */
const REACTIVE_ONLY = ['refuse', 'cascade', 'drag', 'resetToKept'];

const steps = fc.array(
  fc.record({
    op: fc.constantFrom(
      ...Object.keys(OPERATIONS),
      'typeText',
      'refuse',
      'tick',
      'tick',
      'choose',
      'press',
      'press',
    ),
    target: fc.nat(60),
    choice: fc.nat(60),
    booking: bookings,
  }),
  { maxLength: 20, size: 'max' },
);

describeEditors('a form', (material) => {
  it('shows what it saves, whatever a user and an app do', async () => {
    const property = fc.asyncProperty(bookings, steps, async (baseline, all) => {
      const scene: Scene = { ...(await edit(baseline)), material, baseline };
      const done: string[] = [JSON.stringify(baseline)];
      try {
        for (const step of all) {
          done.push(JSON.stringify(step));
          if (ON_SIGNAL_FORMS && REACTIVE_ONLY.includes(step.op)) continue;
          await OPERATIONS[step.op](scene, step);
          await scene.page.settle();
          [checkScreen, checkIssues, checkChanges].forEach((check) => check(scene));
        }
      } catch (error) {
        throw new Error([error, ...done].join('\n'), { cause: error });
      } finally {
        scene.page.fixture.destroy();
      }
    });
    await expectToHold(property, 20);
  });
});
