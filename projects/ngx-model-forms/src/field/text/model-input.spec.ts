import { DataType, Display, Email, ReadOnly, UIHint } from 'ngx-model-forms';
import { edit } from '../../../testing/page';
import { Sender } from '../../../testing/people';
import { describeEditors } from '../../../testing/editor-sets';
import { itOnReactiveForms } from '../../../testing/reactive-only';

describeEditors('a text box', (material) => {
  it('edits text, and follows the control', async () => {
    const { form, page } = await edit(new Sender());
    expect({
      fullNameTagName: page.input('Full name').tagName,
      addressLineOneTagName: page.input('Address Line One').tagName,
      matFormFieldLength: page.all('mat-form-field').length,
    }).toEqual({
      fullNameTagName: 'INPUT',
      addressLineOneTagName: 'TEXTAREA',
      matFormFieldLength: material ? 2 : 0,
    });
    await page.type('Full name', 'Al');
    expect({ fullName: form.value.fullName, dirty: form.dirty, touched: form.touched }).toEqual({
      fullName: 'Al',
      dirty: true,
      touched: false,
    });
    form.controls.fullName.setValue('Bo', { emitEvent: false });
    form.controls.fullName.disable({ emitEvent: false });
    await page.settle();
    expect({
      fullNameValue: page.input('Full name').value,
      disabled: page.input('Full name').disabled,
    }).toEqual({ fullNameValue: 'Bo', disabled: true });
  });

  it('gives inputs their type, inputmode, placeholder and read-only state', async () => {
    class Model {
      @Email() @Display({ prompt: 'you@example.com' }) mail = '';
      @DataType('password') @ReadOnly() secret = '';
      @DataType('integer') count = 1;
      @DataType('currency') price = 1;
      @DataType('time') at = '09:30';
      @DataType('datetime') moment = new Date(2026, 2, 4, 9, 30);
      @UIHint('hidden') id = 1;
    }
    const { page } = await edit(new Model());
    expect(page.all('input').map((it) => `${it.type} ${it.inputMode} ${it.value}`)).toEqual([
      'email email ',
      'password  ',
      'text numeric 1',
      'text decimal 1',
      'time  09:30',
      'datetime-local  2026-03-04T09:30',
      'hidden  1',
    ]);
    expect({
      placeholder: page.input('Mail').placeholder,
      readOnly: page.input('Secret').readOnly,
      idIncludes: page.texts('label').includes('Id'),
    }).toEqual({ placeholder: 'you@example.com', readOnly: true, idIncludes: false });
  });

  it('holds text while it is composed, and takes it when focus leaves', async () => {
    const { form, page } = await edit(new Sender());
    await page.fire(page.input('Full name'), 'compositionstart');
    await page.type('Full name', 'にほ');
    expect({ fullName: form.value.fullName, fullNameValue: page.input('Full name').value }).toEqual(
      { fullName: '', fullNameValue: 'にほ' },
    );
    await page.fire(page.input('Full name'), 'blur');
    expect(form.value.fullName).toBe('にほ');
  });

  itOnReactiveForms('follows updateOn', async () => {
    const blur = await edit(new Sender(), { updateOn: 'blur' });
    await blur.page.type('Full name', 'Al');
    expect({ fullName: blur.form.value.fullName, dirty: blur.form.dirty }).toEqual({
      fullName: '',
      dirty: false,
    });
    await blur.page.fire(blur.page.input('Full name'), 'blur');
    expect({ fullName: blur.form.value.fullName, dirty: blur.form.dirty }).toEqual({
      fullName: 'Al',
      dirty: true,
    });

    const { form, page } = await edit(new Sender(), { updateOn: 'submit' });
    await page.fill('Full name', 'Al');
    expect(form.value.fullName).toBe('');
    await page.fire(page.all('form')[0], 'submit');
    expect(page.fixture.componentInstance.submitted).toEqual([{ fullName: 'Al', address1: '' }]);
    expect(page.described('Address Line One')).toBe('Address Line One is required.');
  });
});
