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
    expect([
      form.value.scan === file,
      form.toModel().photos[0] === file,
      page.input('Scan').files?.length,
    ]).toEqual([true, true, 1]);
    form.reset();
    await page.settle();
    expect([form.value, page.input('Scan').value, page.input('Photos').value]).toEqual([
      { scan: null, photos: [] },
      '',
      '',
    ]);
  });
});
