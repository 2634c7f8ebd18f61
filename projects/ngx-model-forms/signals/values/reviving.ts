import {
  classOf,
  copyInstance,
  describeInside,
  describeItem,
  isObject,
  isPlain,
  MAX_DEPTH,
  memberTaggedIn,
  Property,
  standsFor,
  Values,
} from 'ngx-model-forms/private';
import { SignalNode } from '../controls/signal-control';
import { fromBoundInput } from './bound-inputs';
import { copiesOf, owners } from './copies';
import { mirrorOf } from './mirror';
import { publishedOf } from './published';
import { matchRows } from './row-matching';
import { unshielded } from './shielding';

/**
 * Where a value was written: to the app's own signal, or to one of Angular's fields. A value that is
 * loaded is another record, and takes nothing from the one that is there.
 */
export type Source = 'signal' | 'field' | 'load';

/** Whether a literal stands for the instance that a node holds, and not for a value of another class. */
function isSpreadOf(given: Values, { value, type, property }: SignalNode): boolean {
  if (!isPlain(given) || !isObject(value) || isPlain(value)) return false;
  const member = memberTaggedIn(property, given);
  if (member) return member.type === type;
  return !property || !!property.type || Object.keys(given).some((key) => key in value);
}

/**
 * Turns what was written back into model values. A spread, as in `{ ...order, paid: true }`, loses
 * its class, and may hold parts of the mirror. The node that is there says what it stands for.
 */
class Reviver {
  private readonly ancestors: object[] = [];

  constructor(
    private readonly top: SignalNode,
    private readonly source: Source,
  ) {}

  /** `node` is the node that holds the value's predecessor, if any does. */
  revive(given: unknown, property: Property | undefined, node: SignalNode | undefined): unknown {
    if (node && this.source === 'field' && Object.is(given, mirrorOf(node)))
      return publishedOf(node);
    if (!isObject(given)) return given;
    const original = standsFor.get(given);
    if (original) return original;
    if (property?.kind === 'value') {
      return unshielded(node && this.source === 'field' ? fromBoundInput(node, given) : given);
    }
    // Planning reports a value that is too deep, and leaves out a reference back to a parent.
    if (this.ancestors.length > MAX_DEPTH || this.ancestors.includes(given)) return given;
    if (node && given === publishedOf(node)) return given;
    this.ancestors.push(given);
    const revived = Array.isArray(given)
      ? this.reviveList(given, property, node)
      : this.reviveObject(given, property, node?.kind === 'object' ? node : undefined);
    this.ancestors.pop();
    return revived;
  }

  private reviveList(
    given: readonly unknown[],
    property: Property | undefined,
    node: SignalNode | undefined,
  ): unknown {
    if (property?.kind !== 'list') return given;
    const rows = node?.kind === 'list' ? matchRows(node, given) : [];
    const items = Array.from(given, (item, index) => {
      const row = rows[index];
      const revived = this.revive(item, describeItem(property, item), row);
      if (row && isObject(revived)) owners.set(revived, copiesOf(row).slot);
      return revived;
    });
    return items.every((item, index) => Object.is(item, given[index])) ? given : items;
  }

  private reviveObject(
    given: Values,
    property: Property | undefined,
    node: SignalNode | undefined,
  ): unknown {
    if (node && isSpreadOf(given, node))
      return this.reviveSpread(given, node, Object(publishedOf(node)));

    // In another class, a property of the same name may hold another kind of value.
    const predecessor = node?.type === classOf(given) ? node : undefined;
    const { conventions } = this.top.context.services.config;
    const changed = describeInside(property, given, conventions).properties.flatMap((child) => {
      const { name, derived } = child;
      if (derived) return [];
      // It is read once, as a getter may give a new object each time.
      const old = given[name];
      const value = this.revive(old, child, predecessor?.child(name));
      return Object.is(value, old) ? [] : [[name, value] as const];
    });
    const hasSymbols = this.source === 'field' && Object.getOwnPropertySymbols(given).length > 0;
    if (!changed.length && !hasSymbols) return given;
    if (isPlain(given)) return Object.fromEntries([...Object.entries(given), ...changed]);
    return Object.assign(copyInstance(given), Object.fromEntries(changed));
  }

  /** A copy of the node's instance, with what the literal says differently. */
  private reviveSpread(given: Values, node: SignalNode, held: Values): Values {
    const spreadFrom: Values = Object(this.source === 'field' ? mirrorOf(node) : held);
    const instance = copyInstance(held, () => node.withAncestors().map(({ value }) => value));
    // What has no field, such as an ignored id, is kept where the literal leaves it out.
    for (const { key } of node.children) if (!Object.hasOwn(given, key)) delete instance[key];
    const tagKey = memberTaggedIn(node.property, given)?.key;
    for (const [key, value] of Object.entries(given)) {
      const child = node.child(key);
      const isUnchanged = key in spreadFrom && Object.is(value, spreadFrom[key]);
      const isTag = key === tagKey && !(key in held);
      if (isUnchanged || isTag || key === '__proto__' || child?.property?.derived) continue;
      instance[key] = child ? this.revive(value, child.property, child) : unshielded(value);
    }
    return instance;
  }
}

/** The model value that `given` stands for, as the new content of `node`. */
export function revive(node: SignalNode, given: unknown, source: Source): unknown {
  return new Reviver(node, source).revive(
    given,
    node.property,
    source === 'load' ? undefined : node,
  );
}
