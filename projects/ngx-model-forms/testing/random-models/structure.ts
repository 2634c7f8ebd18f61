import { pick } from '../fuzzing';
import { textOf } from '../page';
import { BuiltType } from './classes';
import { idOf } from './facts';
import { agree, contentOf, isStrict, savedOf } from './promises';
import { objectsIn, print } from './records';
import { Scene } from './scene';
import { changeClassWith, classChangersOn, Dice, duplicateButtonsOn } from './user';
import { weightOf } from './weight';

// What a change of class and a duplicated row promise.

function meaningOf(type: BuiltType): string {
  if (type.kind === 'leaf') return type.leaf.meaning;
  if (type.kind === 'object') return 'object';
  const meaning = `${type.kind} of ${meaningOf(type.of)}`;
  return { 'list of text': 'texts', 'list of file': 'files' }[meaning] ?? meaning;
}

/**
 * Changes an object's class with a button or a picker. A property that means something else there must
 * hold what that class starts with, or had. Every other time it changes back, which restores all.
 */
export async function checkClassChange(scene: Scene, { target, choice }: Dice) {
  const { form, page, built } = scene;
  const button = pick(classChangersOn(page), target);
  button?.focus();
  await scene.settle();
  if (!button?.isConnected || button.disabled) return;
  const groupOf = (changer: Element) =>
    changer.closest('.mf-class-picker') ?? changer.closest('fieldset');
  const group = groupOf(button);
  const model = form.toModel();
  const before = objectsIn(built, model);
  const hadStrictOptions = scene.fields().some(isStrict);
  await changeClassWith(page, button, () => true);
  await scene.settle();

  const after = objectsIn(built, form.toModel());
  const position = after.findIndex(
    (it, at) => it.built !== before[at]?.built || `${it.path}` !== `${before[at].path}`,
  );
  // The click takes input that was held back, which may make the object read-only or hide it.
  if (position < 0)
    return agree(
      'What did nothing can still be used',
      classChangersOn(page).includes(button),
      false,
    );
  // A picker also makes an object where there was null.
  if (`${after[position].path}` !== `${before[position]?.path}`) return;
  const [old, changed] = [before[position], after[position]];
  const isFirstVisit = !scene.visited.has(changed.built);
  scene.visited.add(old.built);
  for (const { name, type } of isFirstVisit ? changed.built.properties : []) {
    const namesake = old.built.properties.find((it) => it.name === name);
    if (namesake && meaningOf(namesake.type) === meaningOf(type)) continue;
    // Strict options may have cleared it, and an empty collection means nothing.
    if (!weightOf(changed.instance[name])) continue;
    agree(
      `The new class's ${name}`,
      contentOf(type, changed.instance[name]),
      contentOf(type, new changed.built.type()[name]),
    );
  }

  const isOldClass = (name: string) => name.endsWith(` ${old.index}`);
  const back = classChangersOn(page).find(
    (it) =>
      groupOf(it) === group &&
      (it.matches('select, mat-select') || isOldClass(textOf(it.labels?.[0] ?? it))),
  );
  // The change takes input that was held back, and strict options may clear a value.
  const mayHaveEdited =
    form.updateOn === 'submit' ||
    scene.mayHoldInput ||
    hadStrictOptions ||
    scene.fields().some(isStrict);
  if (choice % 2 || !back || mayHaveEdited) return;
  await changeClassWith(page, back, isOldClass);
  await scene.settle();
  agree('After changing back', savedOf(built, form.toModel()), savedOf(built, model));
}

/** Presses a Duplicate button. The copy follows its source, holds the same, and has no `id`. */
export async function checkDuplicate(scene: Scene, { target }: Dice) {
  const { form, page, built } = scene;
  const button = pick(duplicateButtonsOn(page), target);
  button?.focus();
  await scene.settle();
  if (!button?.isConnected || button.disabled) return;
  // An ignored object has no controls, and is copied with its id.
  const idsNow = () =>
    objectsIn(built, form.toModel())
      .filter(({ path }) => !path.length || form.get(path))
      .flatMap(({ instance }) => idOf(instance) ?? []);
  const [ids, old] = [idsNow(), new Set(scene.fields())];
  button.click();
  await scene.settle();

  agree('The ids after a row was duplicated', idsNow(), ids);
  const list = scene.fields().find((it) => it.children().some((row) => !old.has(row)));
  const rows = list?.children() ?? [];
  const position = rows.findIndex((row) => !old.has(row));
  agree('The copy follows a row', position > 0, true);
  // Only the copy's controls have the input that was held back, and strict options may clear a value.
  if (form.updateOn === 'submit' || scene.mayHoldInput || scene.fields().some(isStrict)) return;
  const [source, copy] = [position - 1, position].map((at) =>
    print(rows[at].value()).replace(/"serial":\d+/g, ''),
  );
  agree('The copy holds', copy, source);
}
