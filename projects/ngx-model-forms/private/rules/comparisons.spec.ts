import {
  AllowedValues,
  Compare,
  DataType,
  DeniedValues,
  List,
  Options,
  Range,
  validate,
} from 'ngx-model-forms/model';
import { brief, make } from '../../testing/people';

describe('listed values', () => {
  const towns = [{ id: 1, name: 'One' }];
  class Trip {
    @Options(towns) @AllowedValues(towns) town = { id: 1, name: 'One' };
    @Options(towns) @DeniedValues(towns) avoided = { id: 2, name: 'Two' };
    @List('text') @AllowedValues(['a', 'b']) tags = ['b', 'a'];
    @List('text') @DeniedValues(['x', 'y']) words = ['a'];
  }

  it('compare objects by content, and judge a list item by item', () => {
    expect(validate(new Trip())).toEqual([]);
    const bad = make(Trip, {
      town: { id: 2, name: 'One' },
      avoided: { id: 1, name: 'One' },
      tags: ['a', 'c'],
      words: ['a', 'y'],
    });
    expect(validate(bad).map(({ message }) => message)).toEqual([
      'Town must be one of: One.',
      'Avoided cannot be One.',
      'Tags must be one of: a, b.',
      'Words cannot be y.',
    ]);
  });
});

describe('a day', () => {
  const utc = new Date('2026-03-04');
  const afternoon = new Date(2026, 2, 4, 15);
  class Stay {
    @DataType('date') from: Date | string = utc;
    @DataType('date') @Compare('from') same: Date | string = '';
    @DataType('date') @AllowedValues([utc]) allowed: Date | string = '';
    @DataType('date') @Range(afternoon, afternoon) within: Date | string = '';
  }

  it('is compared as a day, whichever moment or text stands for it', () => {
    const verdicts = (day: Date | string) =>
      brief(validate(make(Stay, { same: day, allowed: day, within: day })));
    for (const day of [utc, new Date(2026, 2, 4), new Date(2026, 2, 4, 23), '2026-03-04']) {
      expect(verdicts(day)).withContext(String(day)).toEqual([]);
    }
    expect(verdicts('2026-03-05')).toEqual([
      'same:compare',
      'allowed:allowedValues',
      'within:range',
    ]);
  });
});
