import { ChangeDetectionStrategy, Component, input, model } from '@angular/core';
import { FileExtensions, MaxLength, Pattern, Range, UIHint, withEditors } from 'ngx-model-forms';
import { configure, edit } from '../../testing/page';
import { itOnReactiveForms } from '../../testing/reactive-only';

@Component({
  selector: 'model-test-limited',
  template: '<input [attr.maxlength]="maxLength()" [attr.pattern]="pattern()[0]?.source" />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Limited {
  readonly value = model('');
  readonly maxLength = input<number>();
  readonly pattern = input<readonly (RegExp | undefined)[]>([]);
}

class Message {
  isShort = false;
  @UIHint('limited')
  @MaxLength(3, { on: 'sms' })
  @MaxLength(5, { when: (message: Message) => message.isShort })
  @Pattern(/a+/, { severity: 'warning' })
  text = '';
  @FileExtensions(['png'], { on: 'sms' }) picture: File | null = null;
  @Range(new Date(2026, 0, 1), null) sent: Date | null = null;
}

describe('the limits of an input', () => {
  beforeEach(() => configure(withEditors({ limited: Limited })));

  it('are those of the rules in force, and none of a warning', async () => {
    const { form, page } = await edit(new Message());
    const limits = async () => {
      await page.settle();
      const [, text, picture] = page.all('input');
      return { maxLength: text.maxLength, pattern: text.pattern, accept: picture.accept };
    };
    expect(await limits()).toEqual({ maxLength: -1, pattern: '', accept: '' });
    form.patchValue({ isShort: true });
    expect(await limits()).toEqual({ maxLength: 5, pattern: '', accept: '' });
    form.setScenario('sms');
    expect(await limits()).toEqual({ maxLength: 3, pattern: '', accept: '.png' });
  });

  itOnReactiveForms('go when the app removes the rules', async () => {
    const { form, page } = await edit(new Message());
    expect(page.input('Sent').min).toBe('2026-01-01T00:00');
    form.controls.sent.clearValidators();
    form.controls.sent.updateValueAndValidity();
    await page.settle();
    expect(page.input('Sent').min).toBe('');
  });
});
