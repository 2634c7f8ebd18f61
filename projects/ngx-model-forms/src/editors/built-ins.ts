import { registryOf } from '../config/features';
import { BuiltIns } from '../editor/edited-field';
import { BooleanEditor, ChoiceGroupEditor, SelectEditor } from './choice-editors';
import { FieldWrapper } from './field-wrapper';
import { FileEditor } from './file-editor';
import { GroupWrapper } from './group-wrapper';
import { ListEditor } from './list-editor';
import { ObjectEditor } from './object-editor';
import { HiddenEditor, MultilineEditor, TextEditor } from './text-editors';

let made: BuiltIns | undefined;

/** The default editors, by the names that `withEditors` can take over. */
export function builtIns(): BuiltIns {
  return (made ??= {
    fieldWrapper: FieldWrapper,
    groupWrapper: GroupWrapper,
    editors: registryOf({
      text: TextEditor,
      password: TextEditor,
      email: TextEditor,
      tel: TextEditor,
      url: TextEditor,
      number: TextEditor,
      integer: TextEditor,
      currency: TextEditor,
      date: TextEditor,
      time: TextEditor,
      datetime: TextEditor,
      multiline: MultilineEditor,
      hidden: HiddenEditor,
      boolean: BooleanEditor,
      checkbox: BooleanEditor,
      select: SelectEditor,
      multiselect: SelectEditor,
      radio: ChoiceGroupEditor,
      checkboxes: ChoiceGroupEditor,
      file: FileEditor,
      object: ObjectEditor,
      list: ListEditor,
    }),
  });
}
