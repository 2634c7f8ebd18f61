import {
  DataType,
  Dictionary,
  DerivedTypes,
  fromJson,
  Hidden,
  List,
  ReadOnly,
  toFormData,
  toJson,
} from 'ngx-model-forms/model';
import { make } from '../../../testing/people';

describe('toJson with naming', () => {
  @DerivedTypes(() => ({ page: Page }), { key: 'typeTag' })
  class Page {
    _id = 1;
    homeURL = 2;
    line2Text = 3;
    userIDs = 4;
  }

  it('spells the keys of properties, and leaves a discriminator as it is declared', () => {
    const keys = (naming) => Object.keys(toJson(new Page(), { naming })).join(' ');
    expect(keys('snake_case')).toBe('typeTag _id home_url line2_text user_ids');
    expect(keys('kebab-case')).toBe('typeTag _id home-url line2-text user-ids');
    expect(keys('PascalCase')).toBe('typeTag _Id HomeURL Line2Text UserIDs');
    expect(keys((name) => `${name}!`)).toBe('typeTag _id! homeURL! line2Text! userIDs!');
    for (const naming of ['snake_case', 'kebab-case', 'PascalCase'] as const) {
      const page = make(Page, { _id: 5, homeURL: 6, line2Text: 7, userIDs: 8 });
      expect(fromJson(Page, toJson(page, { naming }), { unknown: 'reject' })).toEqual(page);
    }
  });

  it('spells a discriminator that is also a property', () => {
    @DerivedTypes(() => ({ page: Tagged }), { key: 'typeTag' })
    class Tagged {
      typeTag = 'page';
    }
    expect(toJson(new Tagged(), { naming: 'snake_case' })).toEqual({ type_tag: 'page' });
  });

  it('spells the keys that an initial literal has, and none that are data', () => {
    class Site {
      topBar = { backColour: 'red' };
      navRows = [{ linkText: 'a' }];
      wordCounts: object = {};
    }
    const site = make(Site, { wordCounts: { iPhone: { perDay: 1 } } });
    expect(toJson(site, { naming: 'snake_case' })).toEqual({
      top_bar: { back_colour: 'red' },
      nav_rows: [{ link_text: 'a' }],
      word_counts: { iPhone: { perDay: 1 } },
    });
    expect(toJson({ aB: [{ cD: 1 }, { eF: 2 }] }, { naming: 'kebab-case' })).toEqual({
      'a-b': [{ 'c-d': 1 }, { 'e-f': 2 }],
    });
  });

  it('refuses an option that it does not know, and a spelling that would lose a value', () => {
    const write = (options) => () => toJson(new Page(), options);
    expect(write({ naming: 'snake' })).toThrowError(/naming cannot be "snake".*snake_case/);
    expect(write({ omit: ['null'] })).toThrowError(/omit cannot be "null".*empty/);
    expect(write({ naming: () => 'x' })).toThrowError(/two properties with the key "x"/);
  });
});

describe('toJson with omit', () => {
  class Guest {
    @ReadOnly() number = 1;
    isAdult = false;
    @Hidden((guest: Guest) => !guest.isAdult) drink = 'wine';
  }
  class Booking {
    note = ' ';
    nights = 0;
    voucher = null;
    extras = [];
    names = ['', null];
    @List(() => Guest) guests = [new Guest(), make(Guest, { isAdult: true })];
  }

  it('leaves out hidden and read-only properties, as each row’s conditions say', () => {
    expect(toJson(new Booking(), { omit: ['hidden', 'readOnly'] })['guests']).toEqual([
      { isAdult: false },
      { isAdult: true, drink: 'wine' },
    ]);
  });

  it('leaves out empty properties, but no zero and no item of a list', () => {
    expect(toJson(make(Booking, { guests: [] }), { omit: ['empty'] })).toEqual({
      nights: 0,
      names: ['', null],
    });
  });
});

describe('a model with files', () => {
  const scan = new File(['a'], 'scan.png');
  const terms = new File(['b'], 'terms.pdf');
  class Receipt {
    paidOn = new Date('2027-05-06T07:00:00Z');
    @DataType('file') scanFile: File | null = scan;
  }
  class Claim {
    isUrgent = true;
    rate = 0.0000001;
    note = null;
    labels = ['a', 'b'];
    unmarked = terms;
    @List('file') papers = [scan, terms];
    @List(() => Receipt) receipts = [new Receipt()];
  }
  const partsOf = (body: FormData) => {
    const parts: string[] = [];
    body.forEach((part, name) => parts.push(`${name}=${part instanceof File ? part.name : part}`));
    return parts;
  };

  it('gives toFormData a part for each value and file', () => {
    const warn = spyOn(console, 'warn');
    expect(partsOf(toFormData(new Claim()))).toEqual([
      'isUrgent=true',
      'rate=0.0000001',
      'note=',
      'labels=a',
      'labels=b',
      'papers=scan.png',
      'papers=terms.pdf',
      'receipts[0].paidOn=2027-05-06T07:00:00.000Z',
      'receipts[0].scanFile=scan.png',
      'unmarked=terms.pdf',
    ]);
    expect(warn).not.toHaveBeenCalled();
  });

  it('names the parts with brackets, and takes the options of toJson', () => {
    const claim = make(Claim, { papers: [terms], labels: [] });
    const body = toFormData(claim, { paths: 'brackets', naming: 'snake_case', omit: ['empty'] });
    expect(partsOf(body).slice(2, 5)).toEqual([
      'papers[]=terms.pdf',
      'receipts[0][paid_on]=2027-05-06T07:00:00.000Z',
      'receipts[0][scan_file]=scan.png',
    ]);
  });

  it('names the keys of a dictionary as each style of server binds them', () => {
    class Plan {
      @Dictionary('integer') limits = { 'example.com': 2 };
    }
    class Plans extends Plan {
      rows = [new Plan()];
    }
    const namesIn = (paths) => partsOf(toFormData(new Plans(), { paths })).join(' ');
    expect([undefined, 'brackets', 'django'].map(namesIn)).toEqual([
      'limits[example.com]=2 rows[0].limits[example.com]=2',
      'limits[example.com]=2 rows[0][limits][example.com]=2',
      'limits.example.com=2 rows[0]limits.example.com=2',
    ]);
  });

  it('writes booleans as digits when asked', () => {
    const body = toFormData({ on: true, off: false }, { booleansAsDigits: true });
    expect(partsOf(body)).toEqual(['on=1', 'off=0']);
  });

  it('writes a date that came as an array in one part', () => {
    const receipt = fromJson(Receipt, { PaidOn: [2027, 5, 6, 7, 0] }, { roundTrip: true });
    expect(partsOf(toFormData(receipt))).toEqual(['PaidOn=2027-05-06T07:00:00']);
  });

  it('makes toJson warn once, with the place and the mend', () => {
    const warn = spyOn(console, 'warn');
    toJson(make(Receipt, { scanFile: null }));
    toJson(new Claim());
    expect(warn).toHaveBeenCalledOnceWith(
      jasmine.stringMatching(/Claim\w*\.papers\[0\].*toFormData/),
    );
    toJson({ terms });
    expect(warn).toHaveBeenCalledTimes(2);
  });
});
