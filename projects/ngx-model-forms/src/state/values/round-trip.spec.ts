import {
  DataType,
  DerivedTypes,
  Display,
  fromJson,
  Hidden,
  List,
  Nested,
  Options,
  toJson,
} from 'ngx-model-forms';
import { describeEditors } from '../../../testing/editor-sets';
import { Stage } from '../../../testing/notations';
import { create, edit } from '../../../testing/page';
import { make } from '../../../testing/people';

@DerivedTypes(() => ({ 1: Fare, 2: Hotel }), { key: 'costKind' })
class Cost {
  netAmount = 0;
  @DataType('date') paidOn: Date | null = null;
}
class Fare extends Cost {
  seatClass = '';
}
class Hotel extends Cost {
  roomCount = 1;
}
class Trip {
  tripName = '';
  isAbroad = false;
  @Hidden((trip: Trip) => !trip.isAbroad) visaNumber = '';
  @Options(Stage) stage = Stage.NotStarted;
  @DataType('datetime') startsAt: Date | null = null;
  @Nested(() => Cost) deposit: Cost | null = null;
  @List(() => Cost) costs: Cost[] = [];
}

const open = (data: object) => create(fromJson(Trip, data, { roundTrip: true }));
const fare = { cost_kind: '1', id: 8, net_amount: '10.50', paid_on: [2027, 5, 6] };
const newHotel = () => make(Hotel, { netAmount: 7, paidOn: new Date(2027, 5, 1) });

describe('a date-time that came without an offset', () => {
  const startsAt = (trip: object) => toJson(trip)['startsAt'];

  it('goes back as it was, without roundTrip too', () => {
    // The second is skipped by the clocks of Tonga, and the third by those of Hawaii.
    const times = ['2027-05-06T10:00:00.1234567', '2016-11-06T02:30:00', '1933-04-30T02:30:00'];
    for (const time of [...times, '0001-01-01T00:00:00']) {
      const trip = fromJson(Trip, { startsAt: time });
      const copies = [trip, create(trip).toModel(), Object.assign(new Trip(), trip)];
      expect(copies.map(startsAt)).toEqual([time, time, time]);
    }
  });

  it('has none after an edit either, while one that came with an offset is written in UTC', () => {
    const form = create(fromJson(Trip, { startsAt: '2027-05-06 10:00' }));
    expect(startsAt(form.toModel())).toBe('2027-05-06T10:00:00');
    const later = new Date(2027, 4, 6, 11, 30);
    form.controls.startsAt.setValue(later);
    expect([form.toModel(), form.changes()].map(startsAt)).toEqual(
      Array(2).fill('2027-05-06T11:30:00'),
    );
    form.load(fromJson(Trip, { startsAt: '2027-05-06T10:00:00+02:00' }));
    expect(startsAt(form.toModel())).toBe('2027-05-06T08:00:00.000Z');
    form.controls.startsAt.setValue(later);
    expect(startsAt(form.changes())).toBe(later.toISOString());
  });
});

describe('roundTrip', () => {
  it('leaves no trace on the model, and shares nothing with the JSON', () => {
    const data = { trip_name: 'a', audit: { by: ['x'] } };
    const trip = fromJson(Trip, data, { roundTrip: true });
    expect(Reflect.ownKeys(trip)).toEqual(Reflect.ownKeys(new Trip()));
    data.audit.by.push('y');
    (toJson(trip) as typeof data).audit.by.push('z');
    expect(toJson(trip)).toEqual({ trip_name: 'a', audit: { by: ['x'] } });
  });

  it('carries any key, and refuses a number that has lost digits', () => {
    const text =
      '{"$id":"abc","constructor":1,"__proto__":{"a":1},"toString":2,"_trip_name":3,"tripName":"b"}';
    expect(JSON.stringify(toJson(open(JSON.parse(text)).toModel()))).toBe(text);
    expect(() => open({ serial: 2 ** 60 })).toThrowError(/serial: .*too large/);
  });

  it('writes a key that did not come once it is edited, spelled like the others', () => {
    const form = open({ TripName: 'a', IsAbroad: 1, Costs: null });
    form.patchValue({ visaNumber: 'v' });
    form.controls.deposit.setValue(new Fare());
    expect(toJson(form.toModel())).toEqual({
      TripName: 'a',
      IsAbroad: 1,
      Costs: null,
      VisaNumber: 'v',
      Deposit: { costKind: 1, NetAmount: 0, PaidOn: null, SeatClass: '' },
    });
    form.reset();
    expect(toJson(form.toModel())).toEqual({ TripName: 'a', IsAbroad: 1, Costs: null });
  });

  it('leaves out an initial object or list that did not come, until something in it changes', () => {
    class Plan {
      token = crypto.randomUUID();
      cost = make(Fare, { paidOn: new Date() });
      steps = ['a'];
    }
    const plan = fromJson(Plan, {}, { roundTrip: true });
    expect(toJson(create(plan).toModel())).toEqual({});
    plan.cost.netAmount = 1;
    plan.steps.push('b');
    expect(Object.keys(toJson(plan))).toEqual(['cost', 'steps']);
  });

  it('lets a new row follow its neighbours, without their unknown keys', () => {
    const form = open({ costs: [fare] });
    const added = { cost_kind: '2', net_amount: '7.00', paid_on: [2027, 6, 1], room_count: 1 };
    form.controls.costs.add(newHotel(), 0);
    expect(toJson(form.toModel())).toEqual({ costs: [added, fare] });
    form.controls.costs.removeAt(1);
    expect(toJson(form.changes())).toEqual({ costs: [added] });
  });

  it('keeps the unknown keys and the notation of an object that becomes another class', () => {
    const form = open({ deposit: { ...fare, seat_class: 'a' }, costs: [{ 1: { id: 9 } }] });
    form.controls.deposit.changeType(Hotel);
    form.controls.costs.at(0).changeType(Hotel);
    expect(toJson(form.changes())).toEqual({
      deposit: { ...fare, cost_kind: '2', room_count: 1 },
      costs: [{ 2: { id: 9, room_count: 1 } }],
    });
  });

  it('keeps more precision than the notation has', () => {
    const form = open({ startsAt: '2027-05-06T10:00+02:00', deposit: fare });
    form.patchValue({
      startsAt: new Date('2027-05-06T08:00:05.5Z'),
      deposit: { netAmount: 0.125 },
    });
    expect(toJson(form.changes())).toEqual({
      startsAt: '2027-05-06T10:00:05.500+02:00',
      deposit: { cost_kind: '1', net_amount: '0.125' },
    });
  });

  it('writes a value that came as null like the others of its kind', () => {
    const form = open({ deposit: { paid_on: null }, costs: [fare] });
    form.patchValue({ deposit: { paidOn: new Date(2027, 0, 2) } });
    expect(toJson(form.changes())).toEqual({ deposit: { paid_on: [2027, 1, 2] } });
  });

  it('spells an enum’s name by the rest of the record, where one word leaves it open', () => {
    class Task {
      @Options({ Open: 0, OnHold: 1 }) taskState = 0;
    }
    for (const [key, name] of Object.entries({ task_state: 'on_hold', taskState: 'onHold' })) {
      const task = fromJson(Task, { [key]: 'open' }, { roundTrip: true });
      task.taskState = 1;
      expect(toJson(task)).toEqual({ [key]: name });
    }
  });

  it('gives a getter’s key back as it came, until the getter gives something else', () => {
    class Taxed extends Cost {
      @Display('Gross') get grossAmount() {
        return this.netAmount * 2;
      }
    }
    const data = { net_amount: '1.00', gross_amount: '2.01' };
    const form = create(fromJson(Taxed, data, { roundTrip: true }));
    expect(toJson(form.toModel())).toEqual(data);
    form.patchValue({ netAmount: 3 });
    expect(toJson(form.toModel())).toEqual({ net_amount: '3.00', gross_amount: '6.00' });
    expect(toJson(form.toModel(), { omit: ['readOnly'] })).toEqual({ net_amount: '3.00' });
  });

  it('gives back [] for a map that is still empty', () => {
    class Settings {
      flags: Record<string, number> = {};
    }
    const settings = fromJson(Settings, { flags: [] }, { roundTrip: true });
    expect(toJson(create(settings).toModel())).toEqual({ flags: [] });
    settings.flags['a_b'] = 1;
    expect(toJson(settings)).toEqual({ flags: { a_b: 1 } });
  });

  it('writes references out, and leaves out those that lead back', () => {
    const shared = { $id: '3', Trip: { $ref: '1' }, Rate: { $id: '4', Of: { $values: [1] } } };
    const data = { $id: '1', Costs: { $id: '2', $values: [shared] }, Deposit: { $ref: '3' } };
    const cost = { Rate: { Of: [1] } };
    expect(toJson(open(data).toModel())).toEqual({ Costs: [cost], Deposit: cost });
  });

  it('uses naming only for keys that have no example', () => {
    const form = open({ TRIP_NAME: 'a' });
    form.patchValue({ isAbroad: true });
    expect(toJson(form.toModel(), { naming: 'kebab-case' })).toEqual({
      TRIP_NAME: 'a',
      'is-abroad': true,
    });
  });
});

describe('toJson of changes()', () => {
  it('has days as days, and the tag of each object in it', () => {
    const form = create(make(Trip, { deposit: new Fare() }));
    form.patchValue({ deposit: { paidOn: new Date(2027, 4, 6) } });
    expect(toJson(form.changes(), { naming: 'snake_case' })).toEqual({
      deposit: { costKind: 1, paid_on: '2027-05-06' },
    });
  });

  it('has the new tag of a root that has become another class', () => {
    const form = create<Cost>(make(Cost, { netAmount: 3 }));
    form.changeType(class extends Cost {});
    expect(form.hasChanges()).toBeTrue();
    form.changeType(Hotel);
    expect(toJson(form.changes())).toEqual({ costKind: 2, roomCount: 1 });
  });

  it('asks conditions about the whole record, and keeps a value that was cleared', () => {
    const form = create(make(Trip, { tripName: 'a', isAbroad: true }));
    const omit = ['hidden', 'empty'] as const;
    form.patchValue({ tripName: '', visaNumber: 'v' });
    const changes = form.changes();
    form.patchValue({ isAbroad: false });
    expect(toJson(changes, { omit })).toEqual({ tripName: '', visaNumber: 'v' });
    expect(toJson(form.changes(), { omit })).toEqual({ tripName: '', isAbroad: false });
  });

  it('has a value that returns to the initial one after a save', () => {
    const form = open({ trip_name: 'a', etag: 1 });
    form.patchValue({ isAbroad: true });
    form.reset(form.getRawValue(), { overwriteDefaultValue: true });
    form.patchValue({ isAbroad: false });
    expect(toJson(form.changes())).toEqual({ is_abroad: false });
    expect(toJson(form.toModel())).toEqual({ trip_name: 'a', etag: 1 });
  });
});

describeEditors('a record that came with roundTrip', () => {
  it('is changed by what is typed, and by nothing that is only shown', async () => {
    const data = {
      trip_name: 17,
      stage: 'IN_REVIEW',
      starts_at: '2027-05-06T10:00:00.123456',
      costs: [fare],
    };
    const { form, page } = await edit(fromJson(Trip, data, { roundTrip: true }));
    expect(toJson(form.toModel())).toEqual(data);
    await page.type('Trip name', '18');
    await page.type('Net amount', '4');
    expect(toJson(form.changes())).toEqual({
      trip_name: 18,
      costs: [{ ...fare, net_amount: '4.00' }],
    });
  });
});
