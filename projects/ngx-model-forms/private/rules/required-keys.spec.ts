import { DataType, Display, RequiredAny, RequiredWith, validate } from 'ngx-model-forms';
import { describeEditors } from '../../testing/editor-sets';
import { edit } from '../../testing/page';

@RequiredAny(['mail', ['street', 'city']], { exclusive: true })
class Delivery {
  @Display('E-mail') mail = '';
  street = '';
  city = '';
  @DataType('integer') floor: number | null = null;
  @RequiredWith('floor') bell = '';
}

const issuesOf = (values: Partial<Delivery>, options = {}) =>
  validate(Object.assign(new Delivery(), values), options).map((it) => `${it.path}: ${it.message}`);

describe('@RequiredAny and @RequiredWith', () => {
  it('put their issue where the user can mend it', () => {
    const message = 'Fill in E-mail or Street and City.';
    expect(issuesOf({})).toEqual([`mail: ${message}`]);
    expect(issuesOf({ street: 'A' })).toEqual([`city: ${message}`]);
    expect(issuesOf({ street: 'A', city: 'B' })).toEqual([]);
    expect(issuesOf({ mail: 'a', street: 'A', city: 'B' })).toEqual([
      'street: Fill in only one of these: E-mail or Street and City.',
    ]);
    expect(issuesOf({ mail: 'a', floor: 0 })).toEqual(['bell: Bell is required.']);
  });

  it('list the labels in the language of the messages', () => {
    const wording = { locale: 'de', messages: { requiredAny: 'Bitte {labels}.' } };
    expect(issuesOf({}, wording)).toEqual(['mail: Bitte E-mail oder Street und City.']);
  });

  it('name a property that the class lacks', () => {
    class Wrong {
      @RequiredWith('other' as never) own = '';
    }
    expect(() => validate(new Wrong())).toThrowError(/Wrong\.other/);
  });
});

describeEditors('@RequiredAny and @RequiredWith', () => {
  it('follow the other fields as they are typed in', async () => {
    const { form, page } = await edit(new Delivery());
    await page.fill('E-mail', '');
    expect(page.described('E-mail')).toBe('Fill in E-mail or Street and City.');
    await page.fill('Street', 'A');
    await page.fill('City', 'B');
    expect(form.valid).toBeTrue();
    await page.fill('Floor', '2');
    expect([page.input('Bell').ariaRequired, form.valid]).toEqual(['true', false]);
  });
});
