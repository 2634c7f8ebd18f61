import {
  choiceFinder,
  choicesOf,
  dataOf,
  defaultsOf,
  isEmpty,
  OptionList,
  Property,
  sameValue,
} from 'ngx-model-forms/private';
import { SILENTLY } from '../tree/angular-control';
import { ModelNode } from '../tree/node';
import { inherits, resolveFor } from '../values/live-value';
import { snapshotOf } from '../values/snapshot';

/** The field as it was when the user began an edit of another. */
interface Start {
  readonly editor: ModelNode;
  readonly value: unknown;
  /** The options then, if any had come. */
  readonly list: OptionList | undefined;
  /** What the edit has left of `value` so far, and how often code had set the field by then. */
  left: unknown;
  writes: number;
}

/**
 * Clears a field with strict options when the user's edit of another field takes its value off the
 * list. The "2" on the way to "20" must cost no choice. So the clearing waits until a text box is
 * left. Other inputs do not say whether more is to come, so there it happens at once, and is undone
 * if the same edit brings the option back.
 */
export class Clearing {
  /** The edit that the options were last asked for by, and how often code had set the value then. */
  private cause?: { readonly editor: ModelNode; readonly writes: number };
  private start?: Start;
  /** The last list that came. */
  private list?: OptionList;
  /** Whether `list` is the answer for what the model holds now. */
  private isCurrent = false;

  constructor(private readonly node: ModelNode) {}

  /** The field whose edit may yet clear this one. A value that code has set since is left alone. */
  get editor(): ModelNode | undefined {
    return this.cause?.writes === this.node.input.writes ? this.cause.editor : undefined;
  }

  /** The options are about to be asked for again. */
  noteCause(): void {
    const { form, input } = this.node;
    const editor = form.editedByUser;
    const isByUser = editor && editor !== this.node && form.holds.isEmpty;
    this.cause = isByUser ? { editor, writes: input.writes } : undefined;
    this.isCurrent = false;
  }

  cancel(): void {
    this.cause = undefined;
  }

  /** The options have come. */
  follow(list: OptionList): void {
    const { editor, node } = this;
    const value = editor && snapshotOf(node);
    const { start } = this;
    const { writes } = node.input;
    const isSameEdit =
      start?.editor === editor && start?.writes === writes && sameValue(start.left, value);
    if (!isSameEdit) this.start = editor && { editor, value, list: this.list, left: value, writes };
    this.list = list;
    this.isCurrent = true;
    if (editor && mayTakeSteps(editor)) editor.input.onEditEnd(this.endEdit);
    else return this.endEdit();
    if (!editor.input.isTyping) this.clear();
  }

  private readonly endEdit = (): void => {
    if (!this.isCurrent) return;
    this.clear();
    this.start = undefined;
  };

  private clear(): void {
    const { editor, node, start, list = [] } = this;
    this.cause = undefined;
    if (!editor || !start || !node.property || isLocked(node)) return;
    start.left = withoutWithdrawn(node, node.property, start, list);
    if (sameValue(start.left, snapshotOf(node))) return;
    node.form.asUser(editor, () => {
      node.form.emits = true;
      node.control.markAsDirty();
      node.control.setValue(start.left, SILENTLY);
      node.form.queue.add(node, 'value');
      start.writes = node.input.writes;
    });
  }
}

/** Whether an edit of a field may pass through values that are not meant, unlike a pick or a tick. */
function mayTakeSteps({ property, kind, value, entries }: ModelNode): boolean {
  return !!entries || (kind === 'value' && !property?.options && typeof value !== 'boolean');
}

/** The user could neither see nor undo the loss of such a value. */
function isLocked(node: ModelNode): boolean {
  const isHidden = inherits(node, 'hidden') || resolveFor(node, node.property?.hint) === 'hidden';
  return isHidden || inherits(node, 'readOnly') || node.control.disabled;
}

/** Leaves out what was on offer and no longer is. What never was stays, with its error. */
function withoutWithdrawn(
  node: ModelNode,
  property: Property,
  start: Start,
  list: OptionList,
): unknown {
  const { value } = start;
  const isOffered = choiceFinder(choicesOf(list, property), property);
  const wasOffered = start.list && choiceFinder(choicesOf(start.list, property), property);
  const isWithdrawn = (data: unknown): boolean =>
    !isEmpty(data) && !isOffered(data) && (!wasOffered || !!wasOffered(data));
  const data = dataOf(property, value);
  if (![data].flat().some(isWithdrawn) || isOffered(data)) return value;
  if (Array.isArray(value) && Array.isArray(data)) {
    return value.filter((_, index) => !isWithdrawn(data[index]));
  }
  return typeof defaultsOf(node.parent?.type ?? Object)[node.key] === 'string' ? '' : null;
}
