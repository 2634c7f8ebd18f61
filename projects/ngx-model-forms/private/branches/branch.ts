import { annotation, entriesOfAll, ModelText } from '../annotations/annotation';
import { Display, ReadOnly } from '../annotations/presentation';
import { annotate } from '../annotations/reuse';
import { Entry } from '../annotations/store';
import { Ignore } from '../annotations/structure';
import { skipScenariosOf } from '../doubts/scenarios';
import { Branch, BranchSetting, Circumstances, Holder } from '../metadata/branches';
import { describe } from '../metadata/describe';
import { mergeEntries } from '../metadata/merge';
import { Convention } from '../metadata/model-metadata';
import { Property, statedIn } from '../metadata/property';
import { Required } from '../rules/required';
import { Finding, isError } from '../validation/finding';
import { runRules } from '../validation/run-rules';
import { validate } from '../validation/validate';
import { wordMessage, Wording } from '../validation/wording';
import { distanceBetween } from './kinds';

declare const ngDevMode: unknown;

const NAME = 'value';

class BranchHolder implements Holder {
  /** Were it null, an editor would offer to clear the value, which is for the picker to do. */
  value: unknown = undefined;
  setting: BranchSetting = {};
}

/** The values that are being judged, as one may hold itself. */
const underWay = /* @__PURE__ */ new Set<unknown>();

/** An empty box is no value, so whether it must be filled in is for the whole property to say. */
function presenceEntries(own: readonly Entry[]): Entry[] {
  const { declaration, oneOf } = statedIn(own);
  if (declaration || oneOf) return [];
  const refusesBlank = own.some(({ by }) => by === Required);
  const when = ({ setting }: BranchHolder): boolean => setting.required?.() ?? refusesBlank;
  return own.some(({ key, by }) => key === 'required' && by !== Required)
    ? []
    : entriesOfAll(Required({ when }), '@AnyOf');
}

/** The branch's own annotations, between those that hand it the setting. */
function holderEntries(own: readonly Entry[]): Entry[] {
  const weaker = [
    Display<BranchHolder>({ prompt: ({ setting }) => setting.prompt?.() ?? '' }),
    ReadOnly<BranchHolder>(({ setting }) => setting.readOnly?.()),
  ];
  const label = Display<BranchHolder>(({ setting }) => setting.label?.() ?? '');
  return [own, entriesOfAll(label, '@AnyOf'), presenceEntries(own)].reduce<Entry[]>(
    mergeEntries,
    entriesOfAll(weaker, '@AnyOf'),
  );
}

export function quotedIn(wording: Wording, label: string, message: string): string {
  return message.includes(label)
    ? message
    : wordMessage(wording, ['anyOfPart'], '{label}: {message}', { label, message });
}

export class AnnotatedBranch implements Branch {
  readonly holderType: new () => BranchHolder;
  readonly label: ModelText | undefined;

  constructor(decorators: unknown) {
    const own = entriesOfAll(decorators, '@AnyOf');
    this.label = statedIn(own).label;
    // The class's name stands in errors and warnings about the branch.
    this.holderType = annotate(class AnyOf extends BranchHolder {}, {
      value: [annotation(holderEntries(own))],
      setting: [Ignore()],
    });
    if (typeof ngDevMode === 'undefined' || ngDevMode) skipScenariosOf(this.holderType);
  }

  holder(value: unknown, setting: BranchSetting = {}): Holder {
    return Object.assign(new this.holderType(), { value, setting });
  }

  property(value: unknown = null, conventions?: readonly Convention[]): Property {
    return describe(this.holder(value), conventions).all[0];
  }

  distanceTo(value: unknown): number {
    return distanceBetween(this.property(), value);
  }

  findingsFor(value: unknown, circumstances: Circumstances): readonly Finding[] {
    const property = this.property(value, circumstances.conventions);
    const own = runRules(property, value, this.holder(value), circumstances.scenario);
    if (property.kind === 'value' || underWay.has(value)) return own;
    underWay.add(value);
    try {
      return [...own, ...this.findingsInside(value, circumstances)];
    } finally {
      underWay.delete(value);
    }
  }

  /** The value has one control, so its first error inside stands for all. */
  private findingsInside(value: unknown, { conventions, scenario }: Circumstances): Finding[] {
    const firstIssue = (
      wording?: Wording,
      label = '',
    ): ReturnType<typeof validate>[0] | undefined => {
      const holder = this.holder(value, { label: () => label });
      const issues = validate(holder, { ...wording, conventions, scenario }).filter(
        ({ path }) => path !== NAME,
      );
      return issues.find(isError) ?? issues.at(0);
    };
    const issue = firstIssue();
    if (!issue) return [];
    const word = (wording: Wording, label: string): string =>
      quotedIn(wording, label, (firstIssue(wording, label) ?? issue).message);
    const error = { path: issue.path.slice(NAME.length).replace(/^\./, ''), rule: issue.rule };
    return [{ key: 'anyOf', severity: issue.severity, source: 'rule', error, word }];
  }
}
