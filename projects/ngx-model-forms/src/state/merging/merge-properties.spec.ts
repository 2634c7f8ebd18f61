import fc from 'fast-check';
import { Conflict, fromJson, rebase, restoreDraft, toDraft, toJson } from 'ngx-model-forms';
import { expectToHold } from '../../../testing/fuzzing';
import { create } from '../../../testing/page';
import { blueprints, ClassBlueprint } from '../../../testing/random-models/blueprints';
import { buildClass, Built } from '../../../testing/random-models/classes';
import { editFromCode } from '../../../testing/random-models/edits';
import { Facts, factsOf, idOf } from '../../../testing/random-models/facts';
import { agree, modelContentOf, savedOf } from '../../../testing/random-models/promises';
import {
  editedRecordOf,
  objectsIn,
  print,
  recordOf,
  storedRecordOf,
} from '../../../testing/random-models/records';
import { Dice } from '../../../testing/random-models/user';

const edits = fc.array(fc.record({ target: fc.nat(40), choice: fc.nat(40) }), { maxLength: 6 });

/** Strict options clear a value of their own accord, which is nobody's edit. */
const withoutLeaves = (names: RegExp) =>
  blueprints.map((blueprint) => JSON.parse(print(blueprint).replace(names, '"leaf":"text"')));
const SELF_CLEARING = /"leaf":"(strictColours?|lateColour|personId)"/g;
const NOT_IN_DRAFTS = /"leaf":"(strictColours?|lateColour|personId|password)"/g;

/** A generated class, its record, and a form in which I have edited that. */
class Case {
  readonly built: Built;
  readonly json: object;
  readonly form;

  constructor(
    readonly blueprint: ClassBlueprint,
    readonly seed: number,
    myEdits: Dice[],
    readonly laterEdits: Dice[],
  ) {
    this.built = buildClass(blueprint);
    this.json = recordOf(this.built, seed);
    this.form = this.open(this.json);
    this.edit(myEdits);
  }

  read(json: object) {
    return fromJson<object>(this.built.type, JSON.parse(print(json)), { roundTrip: true });
  }

  open(json: object) {
    return create(this.read(json));
  }

  edit(all: Dice[]) {
    for (const dice of all) editFromCode(this.built, this.form, dice);
  }

  saved(form = this.form) {
    return savedOf(this.built, form.toModel());
  }

  content(model: object) {
    return modelContentOf(this.built, model);
  }

  theirJson() {
    return editedRecordOf(this.built, this.json, this.seed);
  }
}

function holds(name: string, leftOut: RegExp, check: (it: Case) => unknown) {
  it(name, async () => {
    // Random annotations do not all fit.
    spyOn(console, 'warn');
    const cases = fc.tuple(withoutLeaves(leftOut), fc.nat(9999), edits, edits);
    const property = fc.asyncProperty(cases, async ([blueprint, ...rest]) => {
      let made: Case | undefined;
      try {
        made = new Case(blueprint, ...rest);
        await check(made);
      } catch (error) {
        const report = [Object(error).stack, print([blueprint, ...rest]), print(made?.json)];
        if (fc.PreconditionFailure.isFailure(error)) throw error;
        throw new Error([...report, print(made?.theirJson())].join('\n'), { cause: error });
      }
    });
    await expectToHold(property, 300);
  });
}

/** Whether a blueprint, or any part of it, has `@Ignore` on more than a single value. */
function ignoresObject(part): boolean {
  if (part?.traits?.includes('ignored') && part.type.kind !== 'leaf') return true;
  return typeof part === 'object' && Object.values(part ?? {}).some(ignoresObject);
}

/** The address of all that a conflict is about. */
function addressOf({ path, mine, theirs }: Conflict, { addresses }: Facts): string {
  const steps = path.match(/[^.[\]]+/g) ?? [];
  if (mine !== undefined) return addresses.get(steps.join('.')) ?? 'none';
  const parent = addresses.get(steps.slice(0, -1).join('.'));
  return `${parent}${path.endsWith(']') ? `#${idOf(Object(theirs))}` : steps.at(-1)}/`;
}

/** What a server that follows RFC 7396 stores. */
function mergePatched(stored, patch) {
  if (patch?.constructor !== Object) return patch;
  const result = stored?.constructor === Object ? { ...stored } : {};
  for (const [key, value] of Object.entries(patch)) {
    if (value === null) delete result[key];
    else result[key] = mergePatched(result[key], value);
  }
  return result;
}

/** JSON in one order of keys, without the nulls and empty lists that say nothing. */
function normalised(json) {
  if (Array.isArray(json)) return json.length ? json.map(normalised) : null;
  if (json?.constructor !== Object) return json;
  const entries = Object.keys(json).map((key) => [key, normalised(json[key])]);
  return entries.filter(([, value]) => value !== null).sort();
}

describe('edits to a random model', () => {
  holds('survive a rebase, which takes or reports each of theirs', SELF_CLEARING, (it) => {
    const { built, form } = it;
    const theirJson = it.theirJson();
    const [base, theirs] = [it.json, theirJson].map((json) => factsOf(built, it.open(json)).values);
    const mine = factsOf(built, form).values;
    const newObjects = () => objectsIn(built, form.toModel()).filter((at) => !idOf(at.instance));
    const [hadChanges, added] = [form.hasChanges(), newObjects().map(({ path }) => form.get(path))];
    const conflicts = rebase(form, it.read(theirJson));
    const facts = factsOf(built, form);
    const reported = conflicts.map((conflict) => addressOf(conflict, facts));
    if (!hadChanges) agree('Conflicts without an edit of mine', reported, []);
    // Where both have added the same object, mine has taken their id, and so another address.
    const isJoined = added.some((control) => control?.toModel?.() && idOf(control.toModel()));

    for (const address of new Set([base, mine, theirs].flatMap((all) => [...all.keys()]))) {
      const [old, my, their, merged] = [base, mine, theirs, facts.values].map((all) =>
        all.get(address),
      );
      const isReported = reported.some((start) => address.startsWith(start));
      if (isJoined) continue;
      if (my !== old) agree(`My edit at ${address}`, merged, my);
      const hasLostEdit = my !== old && their !== old && my !== their;
      if (!isReported && (their !== old || my === old)) {
        agree(`Their value at ${address}, beside ${reported}`, merged, hasLostEdit ? '?' : their);
      }
    }
    agree('hasChanges()', form.hasChanges(), it.saved() !== it.saved(it.open(theirJson)));
    form.reset();
    agree('After a reset', it.saved(), it.saved(it.open(theirJson)));
  });

  holds('that are made during a save stay, and no row is doubled', SELF_CLEARING, async (it) => {
    const { built, form } = it;
    const sent = form.toModel();
    const json = storedRecordOf(built, sent, it.json);
    it.edit(it.laterEdits);
    const mine = it.content(form.toModel());
    const answer = it.read(json);
    // JSON cannot tell every empty value from another.
    fc.pre(it.content(answer) === it.content(sent));
    agree('Conflicts', rebase(form, answer, { from: sent }), []);
    agree('The model', it.content(form.toModel()), mine);
    if (!it.laterEdits.length) agree('Without later edits', it.saved(), savedOf(built, answer));
    agree('hasChanges()', form.hasChanges(), it.saved() !== savedOf(built, answer));
  });

  holds('are all saved, though a refetch comes before the answer', SELF_CLEARING, async (it) => {
    const { built, form } = it;
    // Most random values break some rule, and a disabled form is not validated.
    form.disable();
    const ran = await form.submit((sent) => {
      fc.pre(!rebase(form, it.read(it.theirJson())).length);
      // The server has applied my edits to theirs, and a colleague has saved once more.
      const stored = storedRecordOf(built, form.toModel(), it.theirJson());
      fc.pre(it.content(it.read(stored)) === it.content(form.toModel()));
      const answer = editedRecordOf(built, stored, it.seed + 1);
      agree('Conflicts', rebase(form, it.read(answer), { from: sent }), []);
      agree('The model', it.saved(), savedOf(built, it.read(answer)));
      agree('hasChanges()', form.hasChanges(), false);
    });
    fc.pre(ran);
  });

  holds('come back from a draft', NOT_IN_DRAFTS, (it) => {
    // The JSON may differ: an object from a draft has a key for each property, even one that came without.
    const stateOf = (model: object) => ({
      content: it.content(model),
      readBack: it.content(it.read(toJson(model))),
      ids: objectsIn(it.built, model)
        .map(({ path, instance }) => `${path} ${idOf(instance)}`)
        .sort(),
    });
    // A draft lacks an ignored instance, which a change of its owner's class may have replaced.
    fc.pre(!ignoresObject(it.blueprint));
    const draft = JSON.parse(JSON.stringify(toDraft(it.form)));
    const same = it.open(it.json);
    agree('Conflicts on the same record', restoreDraft(same, draft), []);
    agree('On the same record', stateOf(same.toModel()), stateOf(it.form.toModel()));

    // A draft lacks an ignored object, which a row that they have removed cannot get back.
    if (print(it.blueprint).includes('"ignored"')) return;
    const newer = it.open(it.theirJson());
    const paths = (conflicts: Conflict[]) => conflicts.map(({ path }) => path).sort();
    const expected = paths(rebase(it.form, it.read(it.theirJson())));
    agree('Conflicts on a newer record', paths(restoreDraft(newer, draft)), expected);
    agree('On a newer record', stateOf(newer.toModel()), stateOf(it.form.toModel()));
  });

  holds('are all applied by patchValue(changes())', SELF_CLEARING, (it) => {
    const other = it.open(it.json);
    other.patchValue(it.form.changes());
    agree('The model', it.saved(other), it.saved());
  });

  holds('are all applied by a server that takes a JSON Merge Patch', SELF_CLEARING, (it) => {
    const patch = toJson(it.form.changes(), { mergePatch: true });
    // Reading fills in each missing key, and keeps any key that should have gone.
    const meaningOf = (json) =>
      normalised(toJson(fromJson(it.built.type, json, { unknown: 'keep' })));
    const whole = mergePatched({}, toJson(it.form.toModel()));
    agree(`After ${print(patch)}`, meaningOf(mergePatched(it.json, patch)), meaningOf(whole));
  });
});
