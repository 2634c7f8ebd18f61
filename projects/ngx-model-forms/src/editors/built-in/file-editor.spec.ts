import { DataType, FileExtensions, List, ReadOnly, rebase, UIHint } from 'ngx-model-forms';
import { edit, Page } from '../../../testing/page';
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

function transferOf(...files: File[]) {
  const transfer = new DataTransfer();
  files.forEach((file) => transfer.items.add(file));
  return transfer;
}

function choose(page: Page, label: string, ...files: File[]) {
  return page.fire(
    Object.assign(page.input(label), { files: transferOf(...files).files }),
    'change',
  );
}

async function drop(page: Page, ...files: File[]) {
  const init = { dataTransfer: transferOf(...files), bubbles: true, cancelable: true };
  const event = new DragEvent('drop', init);
  page.all('.mf-file-box')[0].dispatchEvent(event);
  await page.settle();
  return event;
}

const PIXEL = 'data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==';

describeEditors('a stored file', () => {
  const ADDRESS = 'https://files.example.com/7/my%20cv.pdf?sig=a/b.c';
  class Person {
    @FileExtensions(['pdf']) cv: File | string | null = ADDRESS;
  }
  const fresh = new File(['x'], 'new.pdf');
  const names = (page: Page) => page.texts('.mf-file-name');

  it('is shown by its name, as a link, and does not block the save', async () => {
    const { form, page } = await edit(new Person());
    expect({
      links: page
        .all<HTMLAnchorElement>('.mf-file a')
        .map(({ href, text, target }) => [text, href, target]),
      buttons: page.texts('button'),
      described: page.described('Cv'),
      inputIsSeen: page.input('Cv').checkVisibility({ opacityProperty: true }),
      valid: form.valid,
    }).toEqual({
      links: [['my cv.pdf', ADDRESS, '_blank']],
      buttons: ['Replace Cv', 'Remove Cv'],
      described: 'my cv.pdf',
      inputIsSeen: false,
      valid: true,
    });
  });

  it('is no link unless it is on the web or the site', async () => {
    class Model {
      @List('file') files = [
        'javascript:alert(1)//a.pdf',
        'a#1.pdf',
        'store/b.pdf',
        'data:text/html,<b>',
        '/c%.pdf',
      ];
    }
    const { page } = await edit(new Model());
    expect({
      names: names(page),
      links: page.all('a').map((it) => it.getAttribute('href')),
    }).toEqual({
      names: ['a.pdf', 'a#1.pdf', 'b.pdf', 'Files', 'c%.pdf'],
      links: ['/c%.pdf'],
    });
  });

  it('comes back when its replacement or its removal is undone', async () => {
    const { form, page } = await edit(new Person());
    await choose(page, 'Cv', fresh);
    expect({
      cv: form.value.cv,
      described: page.described('Cv'),
      buttons: page.texts('button'),
    }).toEqual({
      cv: fresh,
      described: 'new.pdf Replaces my cv.pdf.',
      buttons: ['Replace Cv', 'Undo'],
    });
    await page.click('Undo');
    expect({ changes: form.changes(), files: page.input('Cv').files?.length }).toEqual({
      changes: {},
      files: 0,
    });
    await page.click('Remove Cv');
    expect({
      cv: form.value.cv,
      note: page.described('Cv'),
      focused: document.activeElement,
    }).toEqual({ cv: null, note: 'Removed: my cv.pdf.', focused: page.input('Cv') });
    await page.click('Undo');
    expect(form.value.cv).toBe(ADDRESS);
  });

  it('has nothing to undo once the replacement is saved', async () => {
    const { form, page } = await edit(new Person());
    await choose(page, 'Cv', fresh);
    const sent = form.toModel();
    rebase(form, sent, { from: sent });
    await page.settle();
    expect(page.texts('button')).toEqual(['Replace Cv', 'Remove Cv']);
    await choose(page, 'Cv', new File(['y'], 'newer.pdf'));
    form.reset(form.getRawValue(), { overwriteDefaultValue: true });
    await page.settle();
    expect(page.texts('button')).toEqual(['Replace Cv', 'Remove Cv']);
  });

  it('stays when the dialog is cancelled', async () => {
    const { form, page } = await edit(new Person());
    await choose(page, 'Cv', fresh);
    await choose(page, 'Cv');
    expect({ cv: form.value.cv, files: page.input('Cv').files?.length }).toEqual({
      cv: fresh,
      files: 1,
    });
  });

  it('is replaced by a dropped file, whose error shows at once', async () => {
    const { form, page } = await edit(new Person());
    const wrong = new File(['x'], 'a.pdf.exe');
    await drop(page, wrong, fresh);
    expect({
      name: Object(form.value.cv).name,
      errors: page.texts('.mf-file ~ .mf-messages'),
    }).toEqual({ name: wrong.name, errors: ['Cv must be one of these types: .pdf.'] });
  });

  it('can only be opened while it is read-only', async () => {
    class Locked extends Person {
      @ReadOnly() override cv = ADDRESS;
    }
    const { form, page } = await edit(new Locked());
    const { defaultPrevented } = await drop(page, fresh);
    expect({
      cv: form.value.cv,
      buttons: page.texts('button'),
      links: page.texts('a'),
      defaultPrevented,
    }).toEqual({ cv: ADDRESS, buttons: [], links: ['my cv.pdf'], defaultPrevented: true });
  });

  it('in a list stays beside added and dropped files, and is removed by itself', async () => {
    class Model {
      @List('file') papers: (File | string)[] = ['a.pdf', 'b.pdf'];
    }
    const { page } = await edit(new Model());
    page.input('Papers').addEventListener('click', (event) => event.preventDefault());
    await page.click('Add to Papers');
    await choose(page, 'Papers', fresh);
    await drop(page, new File([], 'dropped.pdf'));
    await page.click('Remove a.pdf');
    expect(names(page)).toEqual(['b.pdf', 'new.pdf', 'dropped.pdf']);
    await page.click('Replace Papers');
    await choose(page, 'Papers', fresh);
    expect(names(page)).toEqual(['new.pdf']);
    await page.click('Undo');
    expect(names(page)).toEqual(['a.pdf', 'b.pdf', 'new.pdf']);
  });

  it('has a preview if asked, whose URL is freed with its file or its editor', async () => {
    class Model {
      @DataType('file') @UIHint('file', { preview: true }) photo: File | string | null = PIXEL;
      @DataType('file') plain = PIXEL;
    }
    const freed = spyOn(URL, 'revokeObjectURL').and.callThrough();
    const bytes = await (await fetch(PIXEL)).blob();
    const picture = (name: string) => new File([bytes], name, { type: 'image/gif' });
    const { page } = await edit(new Model());
    const sources = () => page.all<HTMLImageElement>('img').map(({ src }) => src);
    expect(sources()).toEqual([PIXEL]);
    await choose(page, 'Photo', picture('a.gif'));
    const [first] = sources();
    expect(first).toMatch(/^blob:/);
    await choose(page, 'Photo', fresh);
    expect({ sources: sources(), freed: freed.calls.allArgs() }).toEqual({
      sources: [],
      freed: [[first]],
    });
    await choose(page, 'Photo', picture('b.gif'));
    const [second] = sources();
    page.fixture.destroy();
    expect(freed.calls.allArgs()).toEqual([[first], [second]]);
  });
});
