import {
  assignOwn,
  classOf,
  construct,
  copyInstance,
  defaultsOf,
  describe,
  discriminatorKeysOf,
  isA,
  isObject,
  lineageOf,
  ModelClass,
  passMemory,
  Property,
  resolve,
  Rule,
  sameValue,
  Values,
  withParent,
} from 'ngx-model-forms/private';
import { Blanks, meansTheSame, wrongKindError } from 'ngx-model-forms/private/core';
import { changeWhole } from '../loading/refill';
import { FormNode } from '../tree/form-node';
import { UpdateOptions } from '../tree/node-control';
import { modelOf } from '../values/callbacks';
import { differs } from '../values/changes';
import { snapshotOfObject } from '../values/snapshot';
import { takeInput } from './entering';

/**
 * For an instance that a change of class made: what its object held in each earlier class, the
 * latest first. A load puts in another instance, which has no such history.
 */
const histories = /* @__PURE__ */ new WeakMap<object, readonly Values[]>();

/**
 * Whether a property is hidden and has one allowed value. It takes no value from another class,
 * which the user could not mend.
 */
function isConstant({ hint, rules }: Property): boolean {
  const allowsOne = ({ key, params: { values } }: Rule): boolean =>
    key === 'allowedValues' && Array.isArray(values) && values.length === 1;
  return hint === 'hidden' && rules.some(allowsOne);
}

/** Whether the user has no way to edit a property. One without metadata has no field. */
function isUneditable(property: Property | undefined, model: object): boolean {
  if (!property) return true;
  const { hint, hidden, readOnly } = property;
  return hint === 'hidden' || !!resolve(hidden, model) || !!resolve(readOnly, model);
}

function commonBaseOf(a: object, b: object): ModelClass | undefined {
  return lineageOf(classOf(a)).find((base) => base !== Object && isA(classOf(b), base));
}

/** The names of all that a blank instance holds, also behind an annotated accessor. */
function namesIn(blank: object, { conventions }: Blanks): string[] {
  const stored = describe(blank, conventions).all.filter(({ derived }) => !derived);
  return [...Object.keys(blank), ...stored.map(({ name }) => name)];
}

/** The names that may take another class's value. A discriminator says which class this is, and may not. */
function openNamesOf(node: FormNode, blanks: Blanks): string[] {
  const unionKeys = node.property?.union?.map(({ key }) => key) ?? [];
  const tagKeys = [...discriminatorKeysOf(classOf(blanks.to)), ...unionKeys];
  const fixed = describe(blanks.to, blanks.conventions)
    .all.filter((it) => isConstant(it) || tagKeys.includes(it.jsonName ?? it.name))
    .map(({ name }) => name);
  return namesIn(blanks.to, blanks).filter((name) => ![...fixed, ...tagKeys].includes(name));
}

/** The names that both classes inherit and start alike, as they do an id. */
function sharedNamesOf(blanks: Blanks): string[] {
  const { from, to } = blanks;
  const base = commonBaseOf(from, to);
  // An initial value that differs each time, such as a random id, is not the class's own choice.
  const another = construct(classOf(to));
  const startsAlike = (name: string): boolean =>
    isObject(to[name]) || to[name] === from[name] || to[name] !== another[name];
  return base ? namesIn(defaultsOf(base), blanks).filter(startsAlike) : [];
}

/**
 * A copy of `target`, with those of the node's values that mean the same there. `old` holds those
 * values. With `isUndoing`, `target` is what the node held last, and takes only what was edited since.
 */
function keepSharedValues(node: FormNode, old: Values, target: Values, isUndoing = false): Values {
  const { conventions } = node.context.services.config;
  const blanks = { from: defaultsOf(classOf(old)), to: defaultsOf(classOf(target)), conventions };
  const givesWay = (name: string, child: FormNode | undefined): boolean => {
    if (!child) return sameValue(old[name], blanks.from[name]);
    if (child.property?.derived) return true;
    if (differs(child, Object(node.value)[name])) return false;
    return isUndoing || (child.control.pristine && !differs(child, blanks.from[name]));
  };

  const kept: Values = {};
  for (const name of openNamesOf(node, blanks)) {
    const child = node.child(name);
    if (givesWay(name, child)) continue;
    const [value, other] = [old[name], target[name]];
    // A function made in the old class's constructor belongs to the old class.
    if (value === undefined || typeof value === 'function') continue;
    if (child?.structure.extra || meansTheSame(value, name, blanks)) kept[name] = value;
    else if (child?.kind === 'object' && commonBaseOf(Object(value), Object(other))) {
      kept[name] = keepSharedValues(child, Object(value), Object(other));
    }
  }

  const withKept = (): Values =>
    withParent(assignOwn(passMemory(old, copyInstance(target)), kept), () => modelOf(node));
  // A value that the user cannot edit, in the old class or the new, is kept only if both classes
  // inherit it.
  const shared = sharedNamesOf(blanks);
  const trial = withKept();
  for (const name of Object.keys(kept).filter((it) => !shared.includes(it))) {
    const property = describe(blanks.to, conventions).property(name);
    if (isUneditable(node.child(name)?.property, old) || isUneditable(property, trial))
      delete kept[name];
  }
  return withKept();
}

/** The instance that a node's object becomes in another class. */
export function convertToClass(node: FormNode, type: ModelClass): object {
  takeInput(node);
  const { value: source } = node;
  if (!isObject(source)) return construct(type);
  const old = withParent(snapshotOfObject(node, source), () => modelOf(node));
  const history = histories.get(source) ?? [];
  const earlier = history.find((it) => classOf(it) === type);
  const next = node.context.runInContext(() =>
    keepSharedValues(node, old, earlier ?? construct(type), !!earlier && earlier === history[0]),
  );
  histories.set(next, [old, ...history.filter((it) => it !== earlier)]);
  return next;
}

/** Lets a change of class still be undone after `next` has taken the place of a node's object. */
export function passHistory(node: FormNode, next: object): void {
  const history = histories.get(Object(node.value));
  // `next` has edits that were made since the change, so changing back is more than an undo.
  if (history) histories.set(next, [{}, ...history]);
}

export function changeType(node: FormNode, type: ModelClass, options?: UpdateOptions): void {
  if (typeof type !== 'function')
    throw wrongKindError(`The new type of ${node.place()}`, 'a class');
  if (type === node.type) return;
  const beforeEvents = (): void => node.control.markAsDirty(options);
  changeWhole(node, convertToClass(node, type), { mode: 'edit', options, beforeEvents });
}
