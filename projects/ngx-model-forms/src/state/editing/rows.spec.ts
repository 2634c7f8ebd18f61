import { create } from '../../../testing/page';
import { brief, customer, email, phone } from '../../../testing/people';
import { itOnReactiveForms } from '../../../testing/reactive-only';

describe('a model array', () => {
  itOnReactiveForms('takes back a removed row, and rows of another form', () => {
    const form = create(customer());
    const { contacts } = form.controls;
    const row = contacts.at(0);
    contacts.removeAt(0);
    contacts.push(row);
    contacts.push(create(phone('x')) as never);
    row.controls.value.setValue('x');
    expect(brief(form.issues())).toEqual(['contacts[1].value:email', 'contacts[2].value:phone']);
  });

  itOnReactiveForms('sets any number of items, and refuses a bad position', () => {
    const { tags, contacts } = create(customer()).controls;
    tags.setValue(['a', 'b', 'c']);
    expect(tags.value).toEqual(['a', 'b', 'c']);
    expect(() => tags.move(0, 3)).toThrowError(/Customer\w*\.tags has no position 3.*0 to 2/);
    expect(() => contacts.add(email(''), -1)).toThrowError(/no position -1/);
    expect(() => contacts.load('x' as never)).toThrowError(/contacts must be an array/);
  });
});
