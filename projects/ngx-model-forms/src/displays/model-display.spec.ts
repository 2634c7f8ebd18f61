import { Component, input, signal, Type } from '@angular/core';
import {
  Column,
  DataType,
  Display,
  DisplayFormat,
  Email,
  Hidden,
  ModelFormsModule,
  Nested,
  Options,
  Phone,
  PropertyMetadata,
  UIHint,
  Url,
  withDisplays,
  withLocale,
  withTypeDisplay,
} from 'ngx-model-forms';
import { configure, show } from '../../testing/page';
import { Address, Customer, email, make, Receiver, Sender, UsAddress } from '../../testing/people';

@Component({
  selector: 'model-test-view',
  imports: [ModelFormsModule],
  template: '<ng-container *modelDisplay="model(); property: property(); hint: hint()" />',
})
class View {
  readonly model = input<unknown>();
  readonly property = input<string>();
  readonly hint = input<string>();
}

@Component({
  selector: 'model-test-table',
  imports: [ModelFormsModule],
  template: '<model-table [items]="items()" [type]="type()" />',
})
class Table {
  readonly items = input<object[]>();
  readonly type = input<Type<object>>();
}

@Component({
  selector: 'model-test-badges',
  template: '{{ metadata().name }}: {{ value().join("+") }}',
})
class Badges {
  readonly value = input.required<string[]>();
  readonly metadata = input.required<PropertyMetadata>();
}

@Component({
  selector: 'model-test-card',
  imports: [ModelFormsModule],
  template: '[card]<ng-container *modelDisplay="value()" />',
})
class Card {
  readonly value = input.required<Address>();
}

describe('*modelDisplay', () => {
  it('formats by data type and locale', async () => {
    const locale = signal('en-US');
    configure(withLocale(locale));
    class Model {
      count = 1234.5678;
      @DataType('currency') @DisplayFormat({ format: { currency: 'EUR' } }) price = 5;
      @DataType('date') day = '2026-03-04';
      @DataType('date') utc = new Date('2026-03-04');
      @DataType('time') at = '14:30';
      done = false;
      @Options(async () => [{ value: 1, label: 'One' }]) pick = 1;
      @DisplayFormat({ nullText: 'None' }) nothing = null;
      @DisplayFormat({ format: (value: number) => `#${value}` }) id = 7;
      @DataType('password') @UIHint('text') secret = 'abc';
      markup = '<img src=x>';
      @Hidden() hidden = 'x';
    }
    const page = await show(View, { model: new Model() });
    expect(page.texts('dd')).toEqual([
      '1,234.5678',
      '€5.00',
      'Mar 4, 2026',
      'Mar 4, 2026',
      '2:30 PM',
      'No',
      'One',
      'None',
      '#7',
      '••••••••',
      '<img src=x>',
    ]);
    locale.set('de-DE');
    await page.settle();
    expect(page.texts('dd').slice(0, 5)).toEqual([
      '1.234,5678',
      '5,00 €',
      '04.03.2026',
      '04.03.2026',
      '14:30',
    ]);
  });

  it('links only with a safe scheme', async () => {
    configure();
    class Model {
      @Email() mail = 'a@b.example?bcc=c';
      @Phone() phone = '+1 (555) 010-0000 ext. 2';
      @Url() site = 'https://example.com/';
      @Url() script = 'javascript:alert(1)';
      @Phone() words = 'call me';
    }
    const page = await show(View, { model: new Model() });
    expect(page.all('a').map((it) => it.getAttribute('href'))).toEqual([
      'mailto:a@b.example%3Fbcc%3Dc',
      'tel:+15550100000;ext=2',
      'https://example.com/',
    ]);
  });

  it('shows nested objects and lists, a path, and a new model', async () => {
    configure();
    const model = make(Customer, {
      name: 'Al',
      address: make(UsAddress, { state: 'CA' }),
      contacts: [email('a@b')],
      tags: ['x', 'y'],
    });
    const page = await show(View, { model });
    expect({ dt: page.texts('dt'), li: page.texts('li') }).toEqual({
      dt: ['Name', 'Address', 'City', 'Zip', 'State', 'Contacts', 'Value', 'Tags'],
      li: ['Valuea@b', 'x', 'y'],
    });
    page.fixture.componentRef.setInput('property', 'contacts[0].value');
    page.fixture.detectChanges();
    expect(page.text).toBe('a@b');
    page.fixture.componentRef.setInput('model', null);
    page.fixture.detectChanges();
    expect(page.text).toBe('');
  });

  it('resolves by template hint, the subclass’s hint, and class', async () => {
    configure(withDisplays({ badges: Badges }), withTypeDisplay(Address, Card));
    class Base {
      titles = ['a', 'b'];
    }
    class Sub extends Base {
      @UIHint('badges') override titles = ['a', 'b'];
    }
    expect((await show(View, { model: new Sub(), property: 'titles' })).text).toBe('titles: a+b');
    expect(
      (await show(View, { model: new Sub(), property: 'titles', hint: 'list' })).texts('li'),
    ).toEqual(['a', 'b']);
    const page = await show(View, {
      model: make(Customer, { address: make(UsAddress, { city: 'Reno' }) }),
    });
    expect(page.texts('model-test-card')).toEqual(['[card]CityRenoZipState']);
  });

  it('names an unknown property, and a cycle', async () => {
    configure();
    class Loop {
      @Nested(() => Loop) next: Loop | null = null;
    }
    const loop = new Loop();
    loop.next = loop;
    await expectAsync(show(View, { model: new Address(), property: 'typo' })).toBeRejectedWithError(
      /Address\w* has no field "typo".*city, zip/,
    );
    await expectAsync(show(View, { model: loop })).toBeRejectedWithError(/next is a cycle/);
  });
});

describe('<model-table>', () => {
  beforeEach(() => configure());
  class Product {
    @Column() @Display('Item') name = '';
    note = '';
    @Column() price = 0;
  }

  it('takes marked columns, also with no rows or with literals', async () => {
    expect((await show(Table, { items: [], type: Product })).texts('th')).toEqual([
      'Item',
      'Price',
    ]);
    expect(
      (await show(Table, { items: [{ name: 'Pen', price: 1000 }], type: Product })).texts('td'),
    ).toEqual(['Pen', '1,000']);
  });

  it('otherwise takes the simple properties of the class that all rows share', async () => {
    expect((await show(Table, { items: [new Customer()] })).texts('th')).toEqual(['Name']);
    expect((await show(Table, { items: [new Sender()] })).texts('th')).toEqual([
      'Full name',
      'Address Line One',
    ]);
    expect((await show(Table, { items: [new Sender(), new Receiver()] })).texts('th')).toEqual([
      'Full name',
      'Address Line 1',
    ]);
    expect((await show(Table, { items: [new Address(), new Sender()] })).texts('th')).toEqual([
      'City',
      'Zip',
    ]);
  });
});
