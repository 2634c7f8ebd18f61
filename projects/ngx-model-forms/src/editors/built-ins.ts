import { LazyComponent, registryOf } from 'ngx-model-forms/private/core';
import { BuiltIns, lazy } from 'ngx-model-forms/private/fields';
import { Affixes } from './built-in/affixes';
import { BooleanEditor } from './built-in/boolean-editor';
import { ChoiceGroupEditor } from './built-in/choice-group-editor';
import { FieldWrapper } from './built-in/field-wrapper';
import { GroupWrapper } from './built-in/group-wrapper';
import { ListEditor } from './built-in/list-editor';
import { ObjectEditor } from './built-in/object-editor';
import { SelectEditor } from './built-in/select-editor';
import { HiddenEditor, MultilineEditor, TextEditor } from './built-in/text-editors';
import { TextField } from './built-in/text-field';

let made: BuiltIns | undefined;

function lazyEditor(name: keyof typeof import('./built-in/lazy-editors')): LazyComponent {
  return lazy(async () => (await import('./built-in/lazy-editors'))[name]);
}

/** The default editors, by the names that `withEditors` can take over. */
export function builtIns(): BuiltIns {
  return (made ??= {
    fieldWrapper: (editor, isPlain) =>
      editor === TextEditor && isPlain ? TextField : FieldWrapper,
    groupWrapper: GroupWrapper,
    affixes: Affixes,
    editors: registryOf({
      text: TextEditor,
      password: TextEditor,
      email: TextEditor,
      tel: TextEditor,
      url: TextEditor,
      number: TextEditor,
      integer: TextEditor,
      currency: TextEditor,
      percent: TextEditor,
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
      object: ObjectEditor,
      list: ListEditor,
      file: lazyEditor('FileEditor'),
      classRadio: lazyEditor('ClassEditor'),
      classSelect: lazyEditor('ClassEditor'),
      table: lazyEditor('TableEditor'),
      search: lazyEditor('SearchEditor'),
      tags: lazyEditor('SearchEditor'),
      suggest: lazyEditor('SearchEditor'),
      json: lazyEditor('JsonEditor'),
      anyOf: lazyEditor('AnyOfEditor'),
      dictionary: lazyEditor('DictionaryEditor'),
    }),
  });
}
