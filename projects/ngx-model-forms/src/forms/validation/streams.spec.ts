import { AbstractControl, FormControl, FormGroup, StatusChangeEvent } from '@angular/forms';
import fc from 'fast-check';
import { annotate, ModelFormGroup, Remote, Required, validate } from 'ngx-model-forms';
import { Subject } from 'rxjs';
import { Booking, bookings, Child, FirmBooking } from '../../../testing/booking';
import { expectToHold, pick, treeOf } from '../../../testing/fuzzing';
import { create } from '../../../testing/page';
import { brief, make } from '../../../testing/people';

// Angular has no rules that read other fields, and so is no oracle for them. These must hold anyway.

/** The answers that checks and asynchronous validators are waiting for. */
let questions: (() => void)[] = [];

function later<T>(answer: T) {
  const answers = new Subject<T>();
  questions.push(() => (answers.next(answer), answers.complete()));
  return answers;
}

class CheckedBooking extends FirmBooking {}
annotate(CheckedBooking, {
  firm: [Remote('taken', (firm, model) => later(firm !== model.code), { debounce: 0 })],
  again: [Required({ on: 'strict' })],
});

interface Scene {
  form: ModelFormGroup<Booking>;
  scenario: string | null;
  reactionsLeft: number;
}

const OPERATIONS: Record<string, (scene: Scene, step) => unknown> = {
  type({ form }, { target, booking }) {
    const name = pick(['code', 'again', 'byCar', 'plate', 'firm', 'guests.0.name'], target) ?? '';
    form.get(name)?.setValue(booking[name] ?? booking.code);
  },
  patch: ({ form }, { booking: { code, byCar, extras } }) =>
    (form.root as FormGroup).patchValue({ form: { code, byCar, extras } }),
  load: ({ form }, { booking }) => form.load(booking),
  setValue: ({ form }, { booking }) => form.setValue(booking),
  reset: ({ form }) => form.root.reset(),
  resetToRaw: ({ form }) => form.reset(form.getRawValue()),
  changeType: ({ form }, { target }) => form.changeType(target % 3 ? CheckedBooking : Booking),
  add: ({ form }, { booking }) => form.controls.guests.add(make(Child, { name: booking.code })),
  remove: ({ form }) => form.controls.guests.removeAt(0),
  handMade: ({ form }, { booking }) =>
    (form as FormGroup).setControl('code', new FormControl(booking.code)),
  scenario(scene, { target }) {
    scene.scenario = target % 2 ? 'strict' : null;
    scene.form.setScenario(scene.scenario);
  },
  asyncValidator({ form }, { target }) {
    const control = pick(treeOf(form.root), target) as AbstractControl;
    control.addAsyncValidators(() => later(null));
    control.updateValueAndValidity();
  },
  answer: (_, { target }) => questions.splice(target % (questions.length || 1), 1)[0]?.(),
  subscribe(scene, { target, booking }) {
    const control = pick(treeOf(scene.form), target) as AbstractControl;
    const op = pick(['type', 'add', 'remove', 'load', 'changeType', 'scenario'], target >> 2) ?? '';
    const stream = target % 2 ? control.valueChanges : control.statusChanges;
    stream.subscribe(() => scene.reactionsLeft-- > 0 && OPERATIONS[op](scene, { target, booking }));
  },
};

/** Follows every control, and gives what is wrong with what they last emitted. */
function watcher(root: AbstractControl) {
  const last = new Map<AbstractControl, Record<string, unknown>>();
  const stateOf = ({ value, status }) => ({ value: JSON.stringify(value), status, event: status });
  return () =>
    treeOf(root).flatMap((control, index) => {
      const emitted = last.get(control);
      if (emitted) {
        const [said, is] = [emitted, stateOf(control)].map((it) => JSON.stringify(it));
        return said === is ? [] : `control ${index} said ${said}\nand is ${is}`;
      }
      const state = stateOf(control);
      last.set(control, state);
      control.valueChanges.subscribe((value) => (state.value = JSON.stringify(value)));
      control.statusChanges.subscribe((status) => (state.status = status));
      control.events.subscribe(
        (it) => it instanceof StatusChangeEvent && (state.event = it.status),
      );
      return [];
    });
}

async function flush() {
  for (let turn = 0; turn < 4; turn++) await Promise.resolve();
}

const steps = fc.array(
  fc.record({
    op: fc.constantFrom(...Object.keys(OPERATIONS), 'type', 'type', 'answer'),
    target: fc.nat(200),
    booking: bookings,
  }),
  { maxLength: 25, size: 'max' },
);

describe('a form whose rules read each other', () => {
  it('emits its present state last, agrees with validate, and always settles', async () => {
    const property = fc.asyncProperty(steps, async (all) => {
      questions = [];
      const form = create<Booking>(new CheckedBooking());
      const outer = new FormGroup({ form });
      const scene: Scene = { form, scenario: null, reactionsLeft: 0 };
      const staleStreams = watcher(outer);
      const done: string[] = [];
      const check = (faults: unknown[]) => {
        if (faults.length) throw new Error([...faults, ...done].join('\n'));
      };
      staleStreams();
      for (const step of all) {
        done.push(JSON.stringify(step));
        scene.reactionsLeft = 2;
        OPERATIONS[step.op](scene, step);
        await flush();
        check(staleStreams());
        const found = brief(form.issues().filter(({ source }) => source !== 'remote'));
        const expected = brief(validate(form.toModel(), { scenario: scene.scenario }));
        if (String(found) !== String(expected)) check([`has ${found}, expected ${expected}`]);
      }
      scene.reactionsLeft = 0;
      for (; questions.length; await flush()) questions.shift()?.();
      check(staleStreams());
      const status = form.issues().length ? 'INVALID' : 'VALID';
      if (outer.status !== status) check([`ends ${outer.status}, expected ${status}`]);
    });
    await expectToHold(property, 150);
  });
});
