import { Annotation, annotation } from '../annotations/annotation';
import { ruleArgumentError } from '../errors';
import { ANY_OF, Branch, Branches, Circumstances } from '../metadata/branches';
import { describeValueOrText } from '../metadata/describe';
import { Property } from '../metadata/property';
import { BuiltInDefinition, ruleEntry } from '../rules/active-rule';
import { Finding, isError, NO_FINDINGS } from '../validation/finding';
import { AnnotatedBranch, quotedIn } from './branch';
import { MISSING_KEY } from './kinds';

/** What a property keeps when it is narrowed to a branch: its name, its place and its conditions. */
const KEPT = [
  ...['name', 'label', 'itemLabel', 'description', 'order', 'group', 'span', 'column'],
  ...['jsonName', 'whenEmpty', 'hidden', 'readOnly', 'ignored', 'derived', 'isKey', 'isEntry'],
  'isEmptyOnlyIfNull',
];

const NO_FIT: Finding = {
  key: 'anyOf',
  severity: 'error',
  source: 'rule',
  error: true,
  defaultMessage: '{label} is not of a type that is allowed here.',
};

/**
 * The branches of a value's kind, the nearest first. A class that lacks some keys of a literal checks
 * nothing of them, so it counts only where no branch has them all.
 */
function candidatesFor(all: readonly Branch[], value: unknown): Branch[] {
  const ranked = all
    .map((branch) => ({ branch, distance: branch.distanceTo(value) }))
    .sort((a, b) => a.distance - b.distance);
  const limit = ranked[0].distance < MISSING_KEY ? MISSING_KEY : Infinity;
  return ranked.filter(({ distance }) => distance < limit).map(({ branch }) => branch);
}

class BranchList implements Branches {
  readonly quote = quotedIn;

  constructor(readonly all: readonly Branch[]) {}

  of(value: unknown, circumstances: Circumstances): Branch | undefined {
    const candidates = value == null ? [] : candidatesFor(this.all, value);
    const passes = (branch: Branch): boolean =>
      !branch.findingsFor(value, circumstances).some(isError);
    return (candidates.length > 1 && candidates.find(passes)) || candidates.at(0);
  }

  outline(): unknown {
    return this.all.map((branch) => {
      const { kind, dataType, type, union, options } = branch.property();
      return [kind, dataType, type, union, options];
    });
  }

  narrow(whole: Property, value: unknown): Property {
    const branch = this.of(value, whole);
    // A value of no branch's kind is written and shown as it is.
    const own = branch?.property(value, whole.conventions) ?? describeValueOrText(value);
    const kept = KEPT.map((name) => [name, Reflect.get(whole, name)]);
    const hint = whole.hint ? { hint: whole.hint, hintParams: whole.hintParams } : {};
    return {
      ...(own.content ?? own),
      ...Object.fromEntries(kept),
      ...hint,
      branch: branch && this.all.indexOf(branch),
    };
  }
}

/**
 * Lets a property, or in `@Each` an item, hold one of several kinds of value that no tag tells apart.
 * Each argument has the annotations of one kind. The value is one control, as under `@Value`.
 */
export function AnyOf<M, K = string>(
  ...branches: (Annotation<unknown, never> | readonly Annotation<unknown, never>[])[]
): Annotation<M, K> {
  if (branches.length < 2) throw ruleArgumentError('AnyOf', 'Give it two or more branches.');
  const list = new BranchList(branches.map((it) => new AnnotatedBranch(it)));
  const rule: BuiltInDefinition = {
    key: 'anyOf',
    message: '',
    checksEmpty: true,
    test: () => true,
    findings(value, { conventions }, scenario) {
      if (value == null) return NO_FINDINGS;
      const circumstances = { conventions, scenario };
      const found = list.of(value, circumstances)?.findingsFor(value, circumstances) ?? [NO_FIT];
      return found.map((finding) => ({ ...finding, isOfBranch: finding !== NO_FIT }));
    },
  };
  return annotation([
    { slot: 'branches', value: list, by: AnyOf },
    { slot: 'single', value: true, by: AnyOf },
    { slot: 'dataType', value: ANY_OF, by: AnyOf },
    ruleEntry(AnyOf, rule, {}),
  ]);
}
