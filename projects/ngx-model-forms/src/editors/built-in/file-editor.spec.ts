import { DataType, List } from 'ngx-model-forms';
import { edit } from '../../../testing/page';
import { describeEditors } from '../../../testing/editor-sets';

describeEditors('a file', () => {
  it('holds a chosen file, and is empty after a reset', async () => {
    class Model {
      @DataType('file') scan: File | null = null;
      @List('file') photos: File[] = [];
    }
    const { form, page } = await edit(new Model());
    const file = new File(['x'], 'a.png');
    for (const label of ['Scan', 'Photos']) {
      const transfer = new DataTransfer();
      transfer.items.add(file);
      page.input(label).files = transfer.files;
      await page.fire(page.input(label), 'change');
    }
    expect({
      scanIsFile: form.value.scan === file,
      photos0IsFile: form.toModel().photos[0] === file,
      filesLength: page.input('Scan').files?.length,
    }).toEqual({ scanIsFile: true, photos0IsFile: true, filesLength: 1 });
    form.reset();
    await page.settle();
    expect({
      formValue: form.value,
      scanValue: page.input('Scan').value,
      photosValue: page.input('Photos').value,
    }).toEqual({
      formValue: { scan: null, photos: [] },
      scanValue: '',
      photosValue: '',
    });
  });
});
