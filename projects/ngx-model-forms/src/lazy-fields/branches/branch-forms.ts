import { signal, untracked } from '@angular/core';
import {
  ANY_OF,
  Branch,
  Branches,
  BranchSetting,
  Finding,
  isEmpty,
  isError,
  sameAs,
  sameValue,
  Wording,
} from 'ngx-model-forms/private';
import {
  EnteredValue,
  FieldFinding,
  FieldNode,
  InnerForm,
  isCollection,
  isPending,
  issueOf,
  labelOf,
  resolveFor,
} from 'ngx-model-forms/private/core';
import { blankOf, constantOf, isBox } from './branch-kinds';

// A value of `@AnyOf` is one control. Its chosen branch is edited in an inner form, whose model is
// the branch's holder. Each change there is entered in the control at once, and whatever makes the
// inner form invalid or pending makes the control so too. A value that code sets goes the other way.

/** The branch that is being edited. */
export interface Chosen {
  readonly branch: Branch;
  readonly form: InnerForm;
}

const known = /* @__PURE__ */ new WeakMap<FieldNode, BranchForms>();

export function heldIn({ root }: InnerForm): FieldNode | undefined {
  return root.child('value');
}

/** The fields at and below a node whose search or tags box has text that waits. Tracked. */
function waitingIn(node: FieldNode | undefined): FieldNode[] {
  if (!node) return [];
  return [...(node.input.waiting ? [node] : []), ...node.children.flatMap(waitingIn)];
}

/** Stands for text that waits inside an object, and that no value of the whole can say. */
const UNTAKEN: Finding = { key: 'anyOf', severity: 'error', source: 'input', error: true };

/** The inner forms of one node. They outlast its editor, as the text in any box does. */
export class BranchForms {
  readonly chosen = signal<Chosen | undefined>(undefined);
  /** A branch that the user has left keeps what was entered there, until code sets the value. */
  private readonly forms = new Map<Branch, InnerForm>();
  /** The inner form's rules read this and not the node, which they would then invalidate in turn. */
  private readonly isRequired = signal(false);
  /** The value that the node and the chosen form last agreed on, and the node's count of writes then. */
  private agreed?: { readonly value: unknown; readonly writes: number };
  private isQuiet = false;
  private problem?: { readonly finding: Finding; readonly source: Finding };

  private constructor(
    private readonly node: FieldNode,
    readonly branches: Branches,
  ) {}

  static of(node: FieldNode, branches: Branches): BranchForms {
    const old = known.get(node);
    const forms = old?.branches === branches ? old : new BranchForms(node, branches);
    known.set(node, forms);
    return forms;
  }

  /** What the user has entered, or else the control's value. Tracked. */
  get value(): unknown {
    const { input, value } = this.node;
    return (input.uncommitted ? input.uncommitted.value : value) ?? null;
  }

  /** Brings the inner form up to date with the node. For an effect. */
  follow(): void {
    const isStale = this.isStale();
    const { required } = this.node;
    untracked(() => {
      this.isRequired.set(required);
      if (isStale) this.load();
    });
    const form = this.chosen()?.form;
    this.quietly(() => form?.follow());
    // Typing such text changes no status, so only this effect hears of it.
    waitingIn(form?.root);
    // This waits for a microtask, as rendering must never change validity.
    queueMicrotask(() => this.passOnState());
  }

  /** Changes the branch as the user. With none, the value becomes null. */
  choose(branch: Branch | undefined): void {
    const form = branch && (this.forms.get(branch) ?? this.create(branch, blankOf(branch)));
    this.chosen.set(branch && form && { branch, form });
    this.quietly(() => form?.follow());
    this.passOn();
  }

  private isStale(): boolean {
    const { agreed, node, value } = this;
    return agreed?.writes !== node.input.writes || !sameAs(ANY_OF, agreed.value, value);
  }

  private load(): void {
    const { node, value } = this;
    const branch = node.runInContext(() => this.branchFor(value));
    const kept = branch && this.forms.get(branch);
    this.forms.clear();
    this.agreed = { value, writes: node.input.writes };
    this.problem = undefined;
    if (!branch) return this.chosen.set(undefined);
    const form = kept ?? this.create(branch, value);
    this.forms.set(branch, form);
    if (kept) this.quietly(() => kept.load(branch.holder(value, this.settingFor(branch))));
    this.chosen.set({ branch, form });
  }

  /** The branch on the page stays while the value is at home there, as after a save. */
  private branchFor(value: unknown): Branch | undefined {
    const { branches, node } = this;
    const current = this.chosen()?.branch;
    if (value === null) return current && isBox(current) ? current : branches.all.find(isBox);
    const circumstances = { conventions: node.property.conventions, scenario: node.scenario };
    const best = branches.of(value, circumstances);
    const staysHome =
      current &&
      best &&
      current.distanceTo(value) <= best.distanceTo(value) &&
      !current.findingsFor(value, circumstances).some(isError);
    return staysHome ? current : best;
  }

  private settingFor(branch: Branch): BranchSetting {
    const { node } = this;
    const isNamedByPlace = (): boolean => isCollection(node.parent);
    return {
      // The inner field translates its label.
      label: () =>
        isNamedByPlace()
          ? labelOf(node, node.setup.config.wording())
          : (resolveFor(node, node.property.label) ?? ''),
      prompt: () => resolveFor(node, node.property.prompt) ?? '',
      readOnly: () => node.readOnly,
      required: () => this.isRequired() && !constantOf(branch.property()),
    };
  }

  private create(branch: Branch, value: unknown): InnerForm {
    const form = this.node.createForm(branch.holder(value, this.settingFor(branch)), () => {
      if (!this.isQuiet && this.chosen()?.form === form && !this.isStale()) this.passOn();
    });
    this.forms.set(branch, form);
    return form;
  }

  /** Runs a change of the inner form that is not the user's. */
  private quietly(change: () => void): void {
    this.isQuiet = true;
    try {
      change();
    } finally {
      this.isQuiet = false;
    }
  }

  /** A box that was emptied holds no value. Blank text is one only as it was loaded, or as a constant. */
  private innerValue(): unknown {
    const chosen = this.chosen();
    const held = chosen && heldIn(chosen.form);
    const value = held?.snapshot() ?? null;
    return isEmpty(value) && held?.dirty ? null : value;
  }

  private passOn(): void {
    const { node } = this;
    untracked(() =>
      node.batch(() => {
        const value = this.innerValue();
        const isEdit = !sameAs(ANY_OF, value, this.value);
        if (isEdit) {
          this.agreed = { value, writes: node.input.writes };
          node.enter({ value });
        }
        this.passOnState();
        if (this.problem?.source.source === 'input') node.setDirty(true);
      }),
    );
  }

  /** The inner error that the control's own rules would not find, if there is one. */
  private innerProblem(): FieldFinding | undefined {
    const { node, value } = this;
    const found = this.chosen()?.form.root.findings('all') ?? [];
    const errors = found.filter(({ finding }) => isError(finding));
    const isRule = ({ finding }: FieldFinding): boolean =>
      ['rule', 'model'].includes(finding.source);
    if (node.exempt || !errors.length) return undefined;
    if (!errors.every(isRule)) return errors.find((it) => !isRule(it));
    // The value may be valid in another branch than the one that the user sees.
    const circumstances = { conventions: node.property.conventions, scenario: node.scenario };
    const judged = node.runInContext(() =>
      this.branches.of(value, circumstances)?.findingsFor(value, circumstances),
    );
    return judged && !judged.some(isError) ? errors[0] : undefined;
  }

  private findingFor(inner: FieldFinding): Finding {
    const { key, source, error } = inner.finding;
    const word = (wording: Wording, label: string): string =>
      this.branches.quote(wording, label, issueOf(inner, wording, inner.node.root).message);
    return { key, source, error, severity: 'error', isOfBranch: true, word };
  }

  private passOnState(): void {
    const { node } = this;
    if (node.isRemoved || known.get(node) !== this || this.isStale()) return;
    const inner = this.innerProblem();
    if (inner?.finding !== this.problem?.source) {
      this.problem = inner && { source: inner.finding, finding: this.findingFor(inner) };
    }
    const root = this.chosen()?.form.root;
    const problem = this.problem?.finding;
    const isLoading = !!root && isPending(root);
    const text = waitingIn(root).at(0)?.input.waiting?.text;
    const isOpen = !!problem || isLoading || text !== undefined;
    const { entered, take } = this;
    const waiting = isOpen ? { text: text ?? '', problem, isLoading, entered, take } : undefined;
    if (!sameValue(waiting, node.input.waiting)) node.setWaitingText(waiting);
    node.input.onEditEnd(this.take);
  }

  /** What taking the text that waits in the inner form would enter. */
  private readonly entered = (): EnteredValue | undefined => {
    const form = this.chosen()?.form;
    for (const inner of waitingIn(form?.root)) {
      const entered = inner.input.waiting?.entered();
      if (entered)
        return inner.parent === form?.root ? entered : { value: null, unreadable: UNTAKEN };
    }
    return undefined;
  };

  /** Called as the node takes its input: when the user leaves the editor, submits or changes a class. */
  private readonly take = (): void => {
    if (this.isStale()) return;
    const form = this.chosen()?.form;
    form?.takeInput();
    // Only when the change is over is it known whether the node shows its errors now.
    queueMicrotask(() => {
      const { touched, input } = this.node;
      if (touched || input.submitted) form?.root.markSubmitted();
      input.onEditEnd(this.take);
    });
  };
}
