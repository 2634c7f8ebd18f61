import { AbstractControl } from '@angular/forms';
import { DataType, Options, UIHint } from 'ngx-model-forms';
import { describeEditors, typedDay } from '../../testing/editor-sets';
import { edit } from '../../testing/page';

class Choices {
  text = 'kept';
  count = 1;
  @DataType('date') day = '2026-03-04';
  flag = false;
  @Options(['a', 'b']) one = 'a';
  @Options(['c', 'd']) many = ['c'];
  @Options(['e', 'f']) @UIHint('radio') radio = 'e';
  @Options(['g', 'h']) @UIHint('checkboxes') boxes = ['g'];
  @DataType('file') scan: File | null = null;
}

describeEditors('an edit that a subscriber refuses', (material) => {
  const timings = { 'at once': (undo) => undo(), 'a moment later': (undo) => queueMicrotask(undo) };
  for (const [when, schedule] of Object.entries(timings)) {
    it(`is taken off the screen, ${when}`, async () => {
      const { form, page } = await edit(new Choices());
      for (const control of Object.values<AbstractControl>(form.controls)) {
        const kept = control.getRawValue();
        control.valueChanges.subscribe(() =>
          schedule(() => control.setValue(kept, { emitEvent: false })),
        );
      }
      await page.type('Text', 'x');
      await page.type('Count', '2');
      await page.type('Day', typedDay('2026-05-06', material));
      for (const label of ['Flag', 'f', 'g', 'h']) await page.click(page.input(label));
      await page.choose('One', 'b');
      await page.choose('Many', 'd');
      const transfer = new DataTransfer();
      transfer.items.add(new File([], 'a.png'));
      await page.fire(Object.assign(page.input('Scan'), { files: transfer.files }), 'change');

      expect(form.toModel()).toEqual(new Choices());
      expect(['Text', 'Count', 'Day', 'Scan'].map((label) => page.input(label).value)).toEqual([
        'kept',
        '1',
        typedDay('2026-03-04', material),
        '',
      ]);
      expect(['Flag', 'e', 'f', 'g', 'h'].filter((it) => page.input(it).checked)).toEqual([
        'e',
        'g',
      ]);
      expect({ oneChosen: page.chosen('One'), manyChosen: page.chosen('Many') }).toEqual({
        oneChosen: 'a',
        manyChosen: 'c',
      });
    });
  }

  if (material) {
    it('is taken off the calendar', async () => {
      const { form, page } = await edit(new Choices());
      const { day } = form.controls;
      day.valueChanges.subscribe(() => day.setValue('2026-03-04', { emitEvent: false }));
      await page.click('Open calendar');
      await page.click(document.querySelector('[aria-label="March 9, 2026"]') as HTMLElement);
      await page.click('Open calendar');
      expect(document.querySelector('.mat-calendar-body-selected')?.textContent?.trim()).toBe('4');
    });
  }
});
