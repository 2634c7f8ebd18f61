import { Component, input, isSignal } from '@angular/core';
import { List, ModelField, Required, UIHint, withEditors } from 'ngx-model-forms';
import { configure, edit } from '../../testing/page';

let fields: ModelField<string>[];

@Component({ selector: 'model-test-editor', template: '{{ keep() }}' })
class Editor {
  readonly field = input.required<ModelField<string>>();

  keep() {
    if (!fields.includes(this.field())) fields.push(this.field());
  }
}

class Row {
  @UIHint('own') @Required() name = '';
}
class Sheet {
  @List(() => Row) rows = [new Row(), new Row()];
}

describe('the field of an app’s editor', () => {
  beforeEach(() => {
    fields = [];
    configure(withEditors({ own: Editor }));
  });

  it('is made of real signals', async () => {
    await edit(new Row());
    const names =
      'value label description prompt issues messages invalid required disabled readOnly touched pending describedBy hint params locale group hidden notes allIssues children editor wrapper';
    const plain = names.split(' ').filter((name) => !isSignal(fields[0][name as keyof ModelField]));
    expect(plain).toEqual([]);
  });

  it('has issues whose path follows its row', async () => {
    const { form, page } = await edit(new Sheet());
    const paths = () => fields.map((field) => field.issues()[0].path);
    form.markAllAsTouched();
    expect(paths()).toEqual(['rows[0].name', 'rows[1].name']);
    form.controls.rows.move(0, 1);
    await page.settle();
    expect(paths()).toEqual(['rows[1].name', 'rows[0].name']);
  });
});
