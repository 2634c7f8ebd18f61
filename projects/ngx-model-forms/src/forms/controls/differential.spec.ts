import { moveItemInArray } from '@angular/cdk/drag-drop';
import {
  AbstractControl,
  FormArray,
  FormControl,
  FormGroup,
  FormResetEvent,
  PristineChangeEvent,
  StatusChangeEvent,
  TouchedChangeEvent,
  ValidationErrors,
  Validators,
  ValueChangeEvent,
} from '@angular/forms';
import fc from 'fast-check';
import { Subject } from 'rxjs';
import {
  angularTwin,
  handMade,
  handMadeLine,
  holdsLines,
  modelTwin,
  Twin,
} from '../../../testing/angular-twin';
import { expectToHold, pick, treeOf } from '../../../testing/fuzzing';

// The same operations go to a model form and to Angular's own controls. They keep clear of the
// deliberate differences in docs/forms.md, each where a comment says so.

const EVENTS = {
  ValueChangeEvent,
  StatusChangeEvent,
  PristineChangeEvent,
  TouchedChangeEvent,
  FormResetEvent,
};
const MARKS = [
  'markAsTouched',
  'markAllAsTouched',
  'markAsUntouched',
  'markAsDirty',
  'markAllAsDirty',
  'markAsPristine',
  'markAsPending',
];
const noB = ({ value }: AbstractControl) =>
  /b/.test(JSON.stringify(value)) ? { noB: true } : null;
const VALIDATORS = [Validators.required, noB, [Validators.required, noB], Validators.minLength(2)];

const childrenOf = (control: AbstractControl): [string, AbstractControl][] =>
  Object.entries((control as FormGroup).controls ?? {});

interface Step {
  op: string;
  target: number;
  choice: number;
  text: string;
  options?: { onlySelf?: boolean; emitEvent?: boolean; overwriteDefaultValue?: boolean };
  then?: Step;
}

/** Runs steps on one twin, and writes down all that an app could see. */
class Trial {
  readonly trace: string[] = [];
  readonly top: AbstractControl;
  private readonly ids = new Map<AbstractControl, number>();
  /** Controls that are out of the tree, each with the place that it can go back to. */
  readonly removed: { parent: AbstractControl; name: string; control: AbstractControl }[] = [];
  /** Controls that `setControl` or the like put in. */
  readonly replacements = new Set<AbstractControl>();
  readonly questions: Subject<ValidationErrors | null>[] = [];
  /** How often subscribers may still act in this step, which ends their loops. */
  reactionsLeft = 0;
  /** While it is set, no control comes or goes. */
  shapeFrozen = false;

  readonly asyncValidator = (control: AbstractControl) => {
    this.log('asked', control);
    return this.questions[this.questions.push(new Subject()) - 1];
  };

  constructor(
    readonly twin: Twin,
    enclosed: boolean,
  ) {
    const { root } = twin;
    this.top = enclosed ? new FormGroup({ root, beside: new FormControl('') }) : root;
    this.watchAll();
  }

  step(step: Step) {
    this.reactionsLeft = 3;
    this.trace.push(`--- ${JSON.stringify(step)}`);
    this.apply(step);
    this.watchAll();
    for (const control of treeOf(this.top)) {
      const { value, status, errors, pristine, touched, parent, updateOn } = control;
      const validators = VALIDATORS.flat().map((it) => control.hasValidator(it));
      const state = [value, control.getRawValue(), status, sorted(errors), pristine, touched];
      const links = [parent && this.ids.get(parent), updateOn, validators];
      this.log('is', control, state, links, control.hasAsyncValidator(this.asyncValidator));
    }
  }

  apply(step: Step) {
    const { fits = () => true, run } = OPERATIONS[step.op];
    const control = pick(treeOf(this.top).filter(fits), step.target);
    const { shapeFrozen } = this;
    try {
      if (control) run(control, step, this);
    } catch (error) {
      this.trace.push(`threw ${error}`);
    }
    this.shapeFrozen = shapeFrozen;
  }

  log(what: string, control: AbstractControl, ...details: unknown[]) {
    this.trace.push(`${what} #${this.ids.get(control)} ${JSON.stringify(details)}`);
  }

  private watchAll() {
    for (const control of treeOf(this.top).filter((it) => !this.ids.has(it))) {
      this.ids.set(control, this.ids.size);
      control.valueChanges.subscribe((value) => this.log('value', control, value));
      control.statusChanges.subscribe((status) => this.log('status', control, status));
      control.events.subscribe((event) => {
        const [name] = Object.entries(EVENTS).find(([, type]) => event instanceof type) ?? ['?'];
        this.log(name, control, { ...event, source: this.ids.get(event.source) });
      });
    }
  }
}

const sorted = (errors: ValidationErrors | null) => errors && Object.entries(errors).sort();

/** A value of the control's present shape. `leaf` may give undefined to leave a field out. */
function valueFor(control: AbstractControl, leaf: (field: AbstractControl) => unknown): unknown {
  if (control instanceof FormArray) return control.controls.map((it) => valueFor(it, leaf));
  if (!(control instanceof FormGroup)) return leaf(control);
  const entries = childrenOf(control).map(([name, child]) => [name, valueFor(child, leaf)]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** Gives another number each time, from the bits of `choice`. */
function digitsOf(choice: number, base: number) {
  let rest = choice;
  return () => {
    const digit = rest % base;
    rest = Math.floor(rest / base) || choice;
    return digit;
  };
}

const isGroup = (control: AbstractControl) => control instanceof FormGroup;
const isList = (control: AbstractControl) => control instanceof FormArray;
const hasRows = (control: AbstractControl) => control instanceof FormArray && control.length > 0;
const nameIn = (group: FormGroup, choice: number) =>
  pick([...Object.keys(group.controls), 'own', 'ownGroup', 'ownList'], choice) as string;
const rowFor = (list: FormArray, text: string) =>
  holdsLines(list) ? handMadeLine(text) : handMade('tag', text);

function replacement(trial: Trial, name: string, text: string) {
  const control = handMade(name, text);
  treeOf(control).forEach((it) => trial.replacements.add(it));
  return control;
}

interface Operation {
  fits?: (control: AbstractControl) => boolean;
  run(control, step: Step, trial: Trial): void;
}

const OPERATIONS: Record<string, Operation> = {
  setValue: {
    // A list takes any number of items, so no subscriber may change its rows meanwhile.
    run(control, { text, options }, trial) {
      if (!treeOf(control).every((it) => !isGroup(it) || childrenOf(it).length)) return;
      trial.shapeFrozen = true;
      control.setValue(
        valueFor(control, () => text),
        options,
      );
    },
  },
  patchValue: {
    run(control, { text, choice, options }) {
      const next = digitsOf(choice, 2);
      const given = (field) => (next() || !isGroup(field.parent) ? text : undefined);
      control.patchValue(valueFor(control, given) ?? text, options);
    },
  },
  reset: {
    run(control, { text, choice, options }, trial) {
      const next = digitsOf(choice, 5);
      const forms = [text, null, { value: text, disabled: true }, { value: text, disabled: false }];
      // A property that is left out returns to what was loaded, not to its new control's default.
      const given = (field) => forms[next() % (trial.replacements.has(field) ? 4 : 5)];
      const { reactionsLeft } = trial;
      // Subscribers cannot change what a group or list is being reset to.
      if (!(control instanceof FormControl)) trial.reactionsLeft = 0;
      // Lists are given in full, as without a value they return to the rows that were loaded.
      control.reset(valueFor(control, given), options);
      if (!(control instanceof FormControl)) trial.reactionsLeft = reactionsLeft;
    },
  },
  update: { run: (control, { options }) => control.updateValueAndValidity(options) },
  disable: { run: (control, { options }) => control.disable(options) },
  enable: { run: (control, { options }) => control.enable(options) },
  mark: { run: (control, { choice, options }) => control[pick(MARKS, choice) as string](options) },
  setErrors: {
    run: (control, { text, options }) => control.setErrors(text ? { own: text } : null, options),
  },
  addValidators: { run: (control, { choice }) => control.addValidators(pick(VALIDATORS, choice)) },
  setValidators: { run: (control, { choice }) => control.setValidators(pick(VALIDATORS, choice)) },
  removeValidators: {
    run: (control, { choice }) => control.removeValidators(pick(VALIDATORS, choice)),
  },
  clearValidators: { run: (control) => control.clearValidators() },
  assignValidator: { run: (control, { text }) => (control.validator = text ? noB : null) },
  composeValidator: {
    run: (control) => control.setValidators(Validators.compose([control.validator, noB])),
  },
  asyncValidators: {
    run(control, { choice }, { asyncValidator }) {
      const method = pick(['add', 'add', 'set', 'remove', 'clear'], choice);
      control[`${method}AsyncValidators`](asyncValidator);
    },
  },
  answer: {
    run(_, { choice, text }, { questions }) {
      const open = questions.filter(({ observed }) => observed);
      const question = pick(open, choice);
      question?.next(text ? null : { refused: true });
      question?.complete();
    },
  },
  addControl: {
    fits: isGroup,
    run(group, { choice, text, options }, trial) {
      if (trial.shapeFrozen) return;
      const name = nameIn(group, choice);
      group.addControl(name, replacement(trial, name, text), options);
    },
  },
  registerControl: {
    fits: isGroup,
    run(group, { choice, text }, trial) {
      if (trial.shapeFrozen) return;
      const name = nameIn(group, choice);
      group.registerControl(name, replacement(trial, name, text));
    },
  },
  setControl: {
    fits: (control) => isGroup(control) && !control.get('root'),
    run(group, { choice, text, options }, trial) {
      if (trial.shapeFrozen) return;
      const name = nameIn(group, choice);
      group.setControl(name, replacement(trial, name, text), options);
    },
  },
  removeControl: {
    fits: (control) => isGroup(control) && !control.get('root'),
    run(group, { choice, options }, trial) {
      if (trial.shapeFrozen) return;
      const name = nameIn(group, choice);
      const control = group.controls[name];
      if (control) trial.removed.push({ parent: group, name, control });
      group.removeControl(name, options);
    },
  },
  putBack: {
    run(_, { choice, options }, trial) {
      const { removed, top } = trial;
      const gone = pick(removed, choice);
      if (!gone || trial.shapeFrozen || !treeOf(top).includes(gone.parent)) return;
      removed.splice(removed.indexOf(gone), 1);
      const { parent, name, control } = gone;
      treeOf(control).forEach((it) => trial.replacements.add(it));
      if (parent instanceof FormArray) parent.insert(0, control, options);
      else (parent as FormGroup).setControl(name, control, options);
    },
  },
  push: {
    fits: isList,
    run(list, { text, choice, options }, trial) {
      if (trial.shapeFrozen) return;
      list.push(choice % 2 ? rowFor(list, text) : [rowFor(list, text), rowFor(list, '')], options);
    },
  },
  insert: {
    fits: isList,
    run: (list, { text, choice, options }, { shapeFrozen }) =>
      shapeFrozen || list.insert((choice % 5) - 2, rowFor(list, text), options),
  },
  setRow: {
    fits: hasRows,
    run: (list, { text, choice, options }, { shapeFrozen }) =>
      shapeFrozen || list.setControl(choice % list.length, rowFor(list, text), options),
  },
  removeAt: {
    fits: hasRows,
    run(list, { choice, options }, { removed, shapeFrozen }) {
      if (shapeFrozen) return;
      const index = (choice % (list.length + 1)) - 1;
      removed.push({ parent: list, name: '', control: list.at(index) });
      list.removeAt(index, options);
    },
  },
  clear: {
    fits: isList,
    run: (list, { options }, { shapeFrozen }) => shapeFrozen || list.clear(options),
  },
  add: {
    // A row that is added to a disabled list is disabled too.
    fits: (control) => isList(control) && control.enabled,
    run: (list, { text, choice }, { twin, shapeFrozen }) =>
      shapeFrozen || twin.add(list, text, choice % (list.length + 1)),
  },
  move: {
    fits: hasRows,
    run: (list, { target, choice }, { twin }) =>
      twin.move(list, target % list.length, choice % list.length),
  },
  moveItemInArray: {
    fits: hasRows,
    run(list, { target, choice, options }) {
      moveItemInArray(list.controls, target % list.length, choice % list.length);
      list.updateValueAndValidity(options);
    },
  },
  subscribe: {
    run(control, { choice, then }, trial) {
      const stream = pick(['valueChanges', 'statusChanges', 'events'], choice) as string;
      control[stream].subscribe(() => {
        if (!then || trial.reactionsLeft <= 0) return;
        trial.reactionsLeft--;
        trial.apply(then);
      });
    },
  },
};

const maybe = fc.constantFrom(undefined, true, false);
const plainStep = fc.record({
  op: fc.constantFrom('setValue', 'update', 'answer', ...Object.keys(OPERATIONS).slice(0, -1)),
  target: fc.nat(60),
  choice: fc.nat(100_000),
  text: fc.constantFrom('', 'a', 'b', 'abcd'),
  options: fc.option(
    fc.record({ onlySelf: maybe, emitEvent: maybe, overwriteDefaultValue: maybe }),
    { nil: undefined, freq: 2 },
  ),
});
const subscription = fc
  .tuple(plainStep, plainStep)
  .map(([step, then]): Step => ({ ...step, op: 'subscribe', then }));
const steps = fc.array(
  fc.oneof({ arbitrary: plainStep, weight: 6 }, { arbitrary: subscription, weight: 1 }),
  { maxLength: 40, size: 'max' },
);

describe('a model form and Angular’s own controls', () => {
  it('agree on every state and event, after any operations', async () => {
    const property = fc.asyncProperty(steps, fc.boolean(), async (all, enclosed) => {
      const [ours, angulars] = [modelTwin(), angularTwin()].map((twin) => {
        const trial = new Trial(twin, enclosed);
        all.forEach((step) => trial.step(step));
        return trial.trace;
      });
      const at = angulars.findIndex((line, index) => line !== ours[index]);
      if (at < 0 && ours.length === angulars.length) return;
      const context = ours.slice(0, at).filter((line) => line.startsWith('---'));
      throw new Error([...context, `ours:    ${ours[at]}`, `Angular: ${angulars[at]}`].join('\n'));
    });
    await expectToHold(property, 300);
  });
});
