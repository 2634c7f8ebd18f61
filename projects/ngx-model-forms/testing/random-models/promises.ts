import { ModelField, ValidationIssue } from 'ngx-model-forms';
import { Built, BuiltType, GETTER } from './classes';
import { toJson, validateAsync } from './injection';
import { objectsIn, print } from './records';
import { Scene } from './scene';
import { wholeScreenOf } from './screen';
import { boxesOn, isSearchBox, leave } from './user';

// What a form promises on any model. Each function throws where its promise is broken.

export function agree(what: string, actual: unknown, expected: unknown) {
  if (print(actual) === print(expected)) return;
  throw new Error(`${what}: ${print(actual)}, expected ${print(expected)}`);
}

const stepsOf = (path: string) =>
  Array.from(path.matchAll(/\["(.*?)"\]|[^.[\]]+/g), ([step, quoted]) => quoted ?? step);

export const isStrict = ({ metadata }: ModelField) =>
  metadata.rules.some(({ key }) => key === 'options');

export async function checkVerdict({ form, page, scenario }: Scene) {
  const issues = form.issues();
  const unreadable = issues.filter(({ source }) => source === 'input').map(({ path }) => path);
  const controlAt = (path: string) => (path ? form.get(stepsOf(path)) : form);
  const holderOf = (path: string) =>
    stepsOf(path).length > 1 ? form.get(stepsOf(path).slice(0, -1)) : form;
  const isComparable = ({ path, rule, source }: ValidationIssue) => {
    if (source === 'input') return false;
    // As in Angular, a disabled control runs no validator. The rules of what holds it still do.
    if (rule === 'unique') return !!holderOf(path)?.enabled;
    if (rule === 'whole' || rule === 'requiredAny')
      return !!holderOf(path)?.enabled && !unreadable.length;
    // As in Angular, a container is checked asynchronously only while all that it holds is valid.
    const isAsynchronous = rule === 'remote' || rule === 'options';
    if (isAsynchronous && controlAt(path)?.invalid) return false;
    return !unreadable.includes(path) && !!controlAt(path)?.enabled;
  };
  const words = (all: ValidationIssue[]) =>
    all.filter(isComparable).map(({ path, message }) => `${path}: ${message}`);
  const expected = await validateAsync(form.toModel(), { scenario });
  agree('Issues', words(issues).sort(), words(expected).sort());
  for (const { path, rule } of issues.filter(({ source }) => source !== 'input')) {
    agree(
      `${rule} at ${path}`,
      true,
      expected.some((it) => it.path === path && it.rule === rule),
    );
  }
  const isInvalid = issues.some(({ severity }) => severity === 'error');
  agree('Invalid', form.invalid, isInvalid && form.enabled);
  agree('Status on the page', page.texts('output'), [form.status]);
}

export function checkTypesAndGetters({ form, built }: Scene) {
  for (const { instance, path } of objectsIn(built, form.toModel()).filter(
    (it) => it.built.hasGetter,
  )) {
    const at = [...path, GETTER];
    // An ignored object has no controls.
    if (form.get(at)) agree(`Getter at ${at}`, form.get(at)?.value, instance[GETTER]);
  }
}

/** What a value holds. A list that is null holds the same as one that is empty. */
export function contentOf(type: BuiltType, value: unknown): unknown {
  const isEmptyList = Array.isArray(value) && !value.length;
  if (value == null || (isEmptyList && !(type.kind === 'leaf' && type.leaf.keepsEmptyList)))
    return null;
  if (type.kind === 'leaf') return [value, [value].flat().map((it) => it instanceof File)];
  if (type.kind === 'object') {
    const index = type.members.findIndex((it) => it.type === value.constructor);
    return [index, type.members[index].properties.map((it) => contentOf(it.type, value[it.name]))];
  }
  const keys = Object.keys(value).sort();
  return keys.map((key) => [key, contentOf(type.of, value[key])]);
}

/** Each `id` in some JSON, with its path. A new object's 0 is no id. */
function idsIn(json: unknown, path = ''): string[] {
  if (!json || typeof json !== 'object') return [];
  const ids = Object.entries(json).flatMap(([key, value]) =>
    key === 'id' && value ? `${path} ${value}` : idsIn(value, `${path}/${key}`),
  );
  return ids.sort();
}

/** A model's values, without its ids. */
export function modelContentOf(built: Built, model: object): string {
  return print(contentOf({ kind: 'object', members: [built], isTagged: false }, model));
}

/** All that saving a model would tell a server. */
export function savedOf(built: Built, model: object): string {
  return modelContentOf(built, model) + print(idsIn(toJson(model)));
}

const differsFromLoaded = ({ built, loaded }: Scene, model: object) =>
  savedOf(built, model) !== savedOf(built, loaded);

export function checkHasChanges(scene: Scene) {
  const { form, page } = scene;
  const hasUnmatchedText = form.issues().some(({ rule }) => rule === 'search');
  if (hasUnmatchedText) return agree('hasChanges() beside unmatched text', form.hasChanges(), true);
  // While something may be held back, only a submit tells what there is to save.
  const focused = document.activeElement ?? document.body;
  const isTyping = form.updateOn === 'blur' ? page.element.contains(focused) : isSearchBox(focused);
  if (isTyping || scene.mayHoldInput || form.updateOn === 'submit') return;
  agree('hasChanges()', form.hasChanges(), differsFromLoaded(scene, form.toModel()));
}

/** Submits from code, and checks what was saved against what the user saw. */
export async function checkSubmit(scene: Scene) {
  const { form, page, built } = scene;
  const hadChanges = form.hasChanges();
  const waiting = boxesOn(page).filter((box) => isSearchBox(box) && box.value);
  const typed = waiting.map((box) => ({ box, parts: box.value.split(', ') }));
  let saved: object | undefined;
  const succeeded = await form.submit((model) => (saved = model));
  scene.mayHoldInput = false;
  await scene.settle();
  agree('The submit succeeded', succeeded, !form.invalid);

  // Strict options may clear a choice that another edit has taken off their list.
  const mayBeCleared = (box: Element) =>
    !box.isConnected || scene.fields().some((it) => it.id === box.id && isStrict(it));
  const kept = typed.filter(({ box }) => !mayBeCleared(box));
  const screen = kept.length ? (await wholeScreenOf(scene)).join(' ') : '';
  for (const { parts } of kept) {
    agree(
      'Text that vanished',
      parts.filter((part) => !screen.includes(part)),
      [],
    );
  }
  if (!saved) return;

  agree('hasChanges() before the submit', hadChanges, differsFromLoaded(scene, saved));
  agree('The model after the submit', savedOf(built, form.toModel()), savedOf(built, saved));
  leave();
  await scene.settle();
  const fresh = await Scene.open(built, JSON.parse(print(toJson(saved))));
  const reloaded = await wholeScreenOf(fresh);
  fresh.close();
  agree('A fresh form shows', reloaded, await wholeScreenOf(scene));
}

const isLocked = (field: ModelField) =>
  field.hidden() || field.readOnly() || field.disabled() || field.metadata.hint === 'hidden';

/** Notes the values that a user cannot edit. The result checks that those still locked are the same. */
export function watchLockedValues(scene: Scene): () => void {
  // The rows of a list that one editor shows whole are watched through their list.
  const isRowWithoutEditor = ({ control, id }: ModelField) =>
    Array.isArray(control.parent?.controls) && !document.getElementById(id);
  const isWatched = (it: ModelField) =>
    isLocked(it) &&
    !isRowWithoutEditor(it) &&
    it.metadata.name !== GETTER &&
    it.metadata.kind !== 'object' &&
    it.children().every(({ metadata }) => metadata.kind === 'value');
  // What the user entered in a row before it was locked may still be held back there.
  const shownBy = (field: ModelField) => {
    const rows = field.children();
    return print(rows.every(isRowWithoutEditor) ? field.value() : rows.map((row) => row.value()));
  };
  const before = scene
    .fields()
    .filter(isWatched)
    .map((field) => ({ field, value: shownBy(field) }));
  return () => {
    const present = new Set(scene.fields().filter(isWatched));
    for (const { field, value } of before.filter((it) => present.has(it.field))) {
      agree(`The locked ${field.metadata.name}`, shownBy(field), value);
    }
  };
}
