import {
  DataType,
  Dictionary,
  fromJson,
  Key,
  List,
  Nested,
  OneOf,
  restoreDraft,
  toDraft,
  Value,
} from 'ngx-model-forms';
import { create } from '../../../testing/page';
import { make } from '../../../testing/people';

// Users have drafts like these in their browsers. Never edit one: add one for the next version.

class Stop {
  @Key() id = 0;
  place = '';
}
class ByRail {
  coach = 1;
}
class ByAir {
  seat = '';
}
class Trip {
  @Key() id = 0;
  name = '';
  @DataType('password') pin = '';
  @DataType('date') day: Date | null = null;
  @DataType('datetime') leaves: Date | null = null;
  @DataType('integer') serial = 0n;
  @List(() => Stop) stops: Stop[] = [];
  @Nested(() => Stop) home: Stop | null = null;
  @OneOf(() => ({ rail: ByRail, air: ByAir })) travel: ByRail | ByAir = new ByRail();
  @Dictionary('integer') costs: Record<string, number> = {};
  @Value() style: object = {};
}

const RECORD = {
  id: 3,
  name: 'Old',
  stops: [
    { id: 1, place: 'Oslo' },
    { id: 2, place: 'Bern', etag: 'a' },
  ],
  home: { id: 9, place: 'Rome' },
  costs: { bed: 1 },
};

const edited = () =>
  make(Trip, {
    id: 3,
    name: 'New',
    day: new Date(2026, 2, 4),
    leaves: new Date('2026-03-04T09:30:00Z'),
    serial: 12345678901234567890n,
    stops: [make(Stop, { id: 2, place: 'Basel' }), make(Stop, { place: 'Lyon' })],
    travel: make(ByAir, { seat: '4A' }),
    costs: { food: 2 },
    style: { sizes: [1, null] },
  });

const VERSION_1 = {
  format: 'ngx-model-forms draft',
  version: 1,
  record: '3',
  base: {
    class: 'Trip',
    properties: {
      name: { data: 'Old' },
      day: { data: null },
      leaves: { data: null },
      serial: { data: { bigint: '0' } },
      stops: {
        rows: [
          { key: '1', properties: { id: { data: 1 }, place: { data: 'Oslo' } } },
          {
            key: '2',
            unknown: { etag: 'a' },
            properties: { id: { data: 2 }, place: { data: 'Bern' } },
          },
        ],
      },
      home: { properties: { id: { data: 9 }, place: { data: 'Rome' } } },
      travel: { tag: 'rail', properties: { coach: { data: 1 } } },
      costs: { entries: { bed: { data: 1 } } },
      style: { properties: {} },
    },
  },
  mine: {
    class: 'Trip',
    properties: {
      name: { data: 'New' },
      day: { data: { day: '2026-03-04' } },
      leaves: { data: { moment: '2026-03-04T09:30:00.000Z' } },
      serial: { data: { bigint: '12345678901234567890' } },
      stops: {
        rows: [
          {
            key: '2',
            was: 1,
            unknown: { etag: 'a' },
            properties: { id: { data: 2 }, place: { data: 'Basel' } },
          },
          { properties: { id: { data: 0 }, place: { data: 'Lyon' } } },
        ],
      },
      home: { data: null },
      travel: { tag: 'air', properties: { seat: { data: '4A' } } },
      costs: { entries: { food: { data: 2 } } },
      style: { properties: { sizes: { rows: [{ data: 1 }, { data: null }] } } },
    },
  },
};

const withClassName = (draft: object, name: string) =>
  JSON.parse(JSON.stringify(draft).replaceAll('"Trip"', `"${name}"`));

describe('a stored draft', () => {
  const open = () => create(fromJson(Trip, RECORD, { roundTrip: true }));

  it('of version 1 is restored whole, also by a build that names the class otherwise', () => {
    for (const draft of [VERSION_1, withClassName(VERSION_1, 't')]) {
      const form = open();
      expect(restoreDraft(form, draft)).toEqual([]);
      expect(form.toModel()).toEqual(edited());
    }
  });

  it('is still written as version 1', () => {
    const form = open();
    const { stops, ...others } = edited();
    form.controls.stops.removeAt(0);
    form.controls.stops.at(0).patchValue({ place: 'Basel' });
    form.controls.stops.add(stops[1]);
    for (const [name, value] of Object.entries({ ...others, pin: '1234' })) {
      form.controls[name].setValue(value);
    }
    expect(toDraft(form)).toEqual(withClassName(VERSION_1, Trip.name));
  });
});
