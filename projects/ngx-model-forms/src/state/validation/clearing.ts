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
import { FormNode } from '../tree/form-node';
import { SILENTLY } from '../tree/node-control';
import { inherits, resolveLive } from '../values/callbacks';
import { snapshotOf } from '../values/snapshot';

/** The field with strict options, as it was when the user began to edit another field. */
interface EditStart {
  readonly editedField: FormNode;
  readonly value: unknown;
  /** The field's options at that time, if they had loaded. */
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
  /**
   * The edit that last made the options load again, and how often code had set this field's value
   * by then.
   */
  private cause?: { readonly editedField: FormNode; readonly writes: number };
  private start?: EditStart;
  /** The options that loaded last. */
  private list?: OptionList;
  /** Whether `list` is the answer for what the model holds now. */
  private isCurrent = false;

  constructor(private readonly node: FormNode) {}

  /** The field whose edit may yet clear this one. A value that code has set since is left alone. */
  get editedField(): FormNode | undefined {
    return this.cause?.writes === this.node.input.writes ? this.cause.editedField : undefined;
  }

  /**
   * Called before the options load again. Notes whether a user's edit of another field is the
   * cause.
   */
  noteCause(): void {
    const { form, input } = this.node;
    const editedField = form.editedByUser;
    const isByUser = editedField && editedField !== this.node && form.guards.isEmpty;
    this.cause = isByUser ? { editedField, writes: input.writes } : undefined;
    this.isCurrent = false;
  }

  cancel(): void {
    this.cause = undefined;
  }

  /** Called when the options have loaded. Clears the field, now or when the edit ends. */
  follow(list: OptionList): void {
    const { editedField, node } = this;
    const value = editedField && snapshotOf(node);
    const { start } = this;
    const { writes } = node.input;
    const isSameEdit =
      start?.editedField === editedField &&
      start?.writes === writes &&
      sameValue(start.left, value);
    if (!isSameEdit)
      this.start = editedField && { editedField, value, list: this.list, left: value, writes };
    this.list = list;
    this.isCurrent = true;
    if (editedField && mayTakeSteps(editedField)) editedField.input.onEditEnd(this.endEdit);
    else return this.endEdit();
    if (!editedField.input.isTyping) this.clear();
  }

  private readonly endEdit = (): void => {
    if (!this.isCurrent) return;
    this.clear();
    this.start = undefined;
  };

  private clear(): void {
    const { editedField, node, start, list = [] } = this;
    this.cause = undefined;
    if (!editedField || !start || !node.property || isUneditable(node)) return;
    start.left = withoutDroppedOptions(node, node.property, start, list);
    if (sameValue(start.left, snapshotOf(node))) return;
    node.form.asUser(editedField, () => {
      node.form.emits = true;
      node.control.markAsDirty();
      node.control.setValue(start.left, SILENTLY);
      node.form.queue.add(node, 'value');
      start.writes = node.input.writes;
    });
  }
}

/** Whether an edit of a field may pass through values that are not meant, unlike a pick or a tick. */
function mayTakeSteps({ property, kind, value, entries }: FormNode): boolean {
  return !!entries || (kind === 'value' && !property?.options && typeof value !== 'boolean');
}

/**
 * Whether the field is hidden, read-only or disabled. The user could neither see nor undo the loss
 * of its value.
 */
function isUneditable(node: FormNode): boolean {
  const isHidden = inherits(node, 'hidden') || resolveLive(node, node.property?.hint) === 'hidden';
  return isHidden || inherits(node, 'readOnly') || node.control.disabled;
}

/**
 * The start value, without the choices that were among the options and no longer are. A value that
 * never was an option stays, with its error.
 */
function withoutDroppedOptions(
  node: FormNode,
  property: Property,
  start: EditStart,
  list: OptionList,
): unknown {
  const { value } = start;
  const isOffered = choiceFinder(choicesOf(list, property), property);
  const wasOffered = start.list && choiceFinder(choicesOf(start.list, property), property);
  const isDropped = (data: unknown): boolean =>
    !isEmpty(data) && !isOffered(data) && (!wasOffered || !!wasOffered(data));
  const data = dataOf(property, value);
  if (![data].flat().some(isDropped) || isOffered(data)) return value;
  if (Array.isArray(value) && Array.isArray(data)) {
    return value.filter((_, index) => !isDropped(data[index]));
  }
  return typeof defaultsOf(node.parent?.type ?? Object)[node.key] === 'string' ? '' : null;
}
