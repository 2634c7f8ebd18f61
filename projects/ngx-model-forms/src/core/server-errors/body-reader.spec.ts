import { ErrorHandler, inject, LOCALE_ID } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { DerivedTypes, JsonName, List, Nested, withServerErrorReader } from 'ngx-model-forms';
import { configure, create, edit } from '../../../testing/page';

@DerivedTypes(() => ({ hall: Venue }))
class Venue {
  cityName = 'Oslo';
}
class Talk {
  description = 'First talk';
  roomSeats = 10;
}
class Event {
  title = 'Spring fair';
  hostName = 'Example Org';
  body = '';
  @JsonName('@meta.version') version = '1';
  @Nested(() => Venue) venue = new Venue();
  @Nested(() => Venue) fallback = new Venue();
  @List(() => Talk) talks = [new Talk(), new Talk()];
  @List('text') topics = ['x y', 'z'];
}

const UNREAD = '=The server could not accept this. Please try again.';
const [HOST, CITY, SEATS] = [
  'hostName=No host',
  'venue.cityName=No city',
  'talks[1].roomSeats=Few',
];
const SHUT = '=We are shut';

function answered(body: unknown) {
  const form = create(new Event());
  form.setServerErrors(body);
  const issues = form.issues().map(({ path, message }) => `${path}=${message}`);
  return { form, issues };
}

function expectEach(bodies: Record<string, [unknown, ...string[]]>, { blocks }) {
  for (const [name, [body, ...expected]] of Object.entries(bodies)) {
    it(name, async () => {
      const { form, issues } = answered(body);
      expect(issues).toEqual(jasmine.arrayWithExactContents(expected));
      expect(await form.submit(() => undefined)).toBe(!blocks);
    });
  }
}

describe('a body whose keys are paths', () => {
  expectEach(
    {
      'with lists': [{ HostName: ['No host'], '': ['We are shut'] }, HOST, SHUT],
      'with texts': [{ title: 'No title', 'talks[1].room_seats': 'Few' }, 'title=No title', SEATS],
      'nested, with a map for each row': [
        { venue: { 'city-name': ['No city'] }, talks: [{}, { room_seats: ['Few'] }] },
        CITY,
        SEATS,
      ],
      'with rows whose field is named like a message': [
        { talks: [null, { description: 'Too long' }] },
        'talks[1].description=Too long',
      ],
      'with fields that the form lacks, named like the parts of an error': [
        {
          talks: [{ path: ['Is long'] }],
          original_fee: ['Is due'],
          errors: { title: 'No title', code: 'Is odd', detail: 'We are shut' },
        },
        'talks[0].path=Is long',
        'original_fee=Is due',
        'title=No title',
        'code=Is odd',
        SHUT,
      ],
      'with positions as keys, or as gaps': [
        { talks: { 1: { roomSeats: ['Few'] } }, topics: [null, 'Odd'] },
        SEATS,
        'topics[1]=Odd',
      ],
      'with keys for an object as a whole': [
        {
          non_field_errors: ['We are shut'],
          venue: { __all__: ['Far'] },
          topics: ['Many'],
          fee: ['Is due'],
        },
        SHUT,
        'venue=Far',
        'topics=Many',
        'fee=Is due',
      ],
      'under any word for errors': [
        { Message: 'Not valid', ModelState: { 'dto.HostName': ['No host'] } },
        HOST,
      ],
      'beside general ones': [
        { formErrors: ['We are shut'], fieldErrors: { hostName: ['No host'] } },
        SHUT,
        HOST,
      ],
      'under a key that says nothing': [
        { ok: false, message: 'Not valid', data: { host_name: ['No host'] } },
        HOST,
      ],
      'with a list of errors at each level': [
        { errors: { _errors: [], talks: { _errors: [], 1: { roomSeats: { _errors: ['Few'] } } } } },
        SEATS,
      ],
      'as a tree of properties and items': [
        {
          errors: ['We are shut'],
          properties: {
            talks: {
              errors: [],
              items: [null, { properties: { roomSeats: { errors: ['Few'] } } }],
            },
          },
        },
        SHUT,
        SEATS,
      ],
      'with codes for messages': [
        { errors: { host_name: [{ error: 'blank' }], base: [{ error: 'We are shut' }] } },
        'hostName=blank',
        SHUT,
      ],
      'with messages by rule': [{ errors: { hostName: { notEmpty: 'No host' } } }, HOST],
      'with errors that repeat their path': [
        { errors: { hostName: { msg: 'No host', path: 'hostName', value: '' } } },
        HOST,
      ],
      'with a message among them': [
        { errors: { hostName: 'No host', message: 'We are shut' } },
        HOST,
        SHUT,
      ],
      'beside the data that was sent': [
        {
          details: [{ path: ['hostName'], message: 'No host' }],
          sent: { title: 'Old', topics: ['x y'] },
        },
        HOST,
      ],
    },
    { blocks: true },
  );
});

describe('a body of objects that each describe an error', () => {
  const one = (error: object): [unknown, string] => [{ errors: [error] }, SEATS];
  expectEach(
    {
      'by a property name': [
        [{ propertyName: 'HostName', errorMessage: 'No host', attemptedValue: 'title' }],
        HOST,
      ],
      'by steps': one({ path: ['talks', 1, 'roomSeats'], message: 'Few', code: 'title' }),
      'by steps that are objects': one({
        path: [{ key: 'talks' }, { key: 1 }, { key: 'roomSeats' }],
        message: 'Few',
      }),
      'by steps from the request’s body, though the form has such a field': [
        {
          detail: [
            { loc: ['body', 'talks', 1, 'room_seats'], msg: 'Few', type: 'int' },
            { loc: ['body'], msg: 'We are shut', input: { topics: ['a b'] } },
          ],
        },
        SEATS,
        SHUT,
      ],
      'by a pointer into a document': one({
        source: { pointer: '/data/attributes/talks/1/room-seats' },
        title: 'Not valid',
        detail: 'Few',
      }),
      'beside a path in the schema': one({
        schemaPath: '#/title',
        instancePath: '/talks/1/roomSeats',
        message: 'Few',
      }),
      'at the object that lacks a property': one({
        instancePath: '/talks/1',
        params: { missingProperty: 'roomSeats' },
        message: 'Few',
      }),
      'by a name': [{ 'invalid-params': [{ name: 'hostName', reason: 'No host' }] }, HOST],
      'under keys that nobody listed': [
        { outcome: 'no', faults: [{ fieldKey: 'HostName', explanation: 'No host' }] },
        HOST,
      ],
      'with only a code': [{ errors: [{ field: 'title', code: 'taken' }] }, 'title=taken'],
      'that a summary repeats': [
        {
          detail: 'hostName: No host',
          violations: [{ propertyPath: 'hostName', title: 'No host' }],
        },
        HOST,
      ],
      'as a tree with constraints': [
        {
          statusCode: 400,
          message: [
            {
              property: 'talks',
              constraints: { arrayMaxSize: 'Many' },
              children: [
                {
                  property: '1',
                  children: [{ property: 'roomSeats', constraints: { min: 'Few' } }],
                },
              ],
            },
          ],
        },
        'talks=Many',
        SEATS,
      ],
      'inside one error': [
        {
          error: {
            code: 'E1',
            message: 'Two',
            details: [{ target: 'hostName', message: 'No host' }],
          },
        },
        HOST,
      ],
      'as the whole body': [{ message: 'No host', param: 'host_name' }, HOST],
      'as JSON in a message': [
        { error: { message: JSON.stringify([{ path: ['hostName'], message: 'No host' }]) } },
        HOST,
      ],
    },
    { blocks: true },
  );
});

describe('a server’s path', () => {
  const at = (path: string, message: string) => ({ errors: { [path]: [message] } });
  expectEach(
    {
      'may start with a parameter': [at('create.event.talks[1].roomSeats', 'Few'), SEATS],
      'may be in brackets': [at('event[venue][city_name]', 'No city'), CITY],
      'may start with the body': [at('body.hostName', 'No host'), HOST],
      'may have the tag of a class': [at('venue.hall.cityName', 'No city'), CITY],
      'may be a @JsonName': [at('@meta.version', 'Stale'), 'version=Stale'],
    },
    { blocks: true },
  );

  it('is not shortened past a part of the record', () => {
    expect(answered(at('venue.title', 'Odd')).issues).toEqual(['venue.title=Odd']);
    const { venue, talks } = create(new Event()).controls;
    venue.setServerErrors({ errors: { 'venue.cityName': ['Own'], 'fallback.cityName': ['Not'] } });
    talks.at(0).setServerErrors(at('talks[1].roomSeats', 'Not'));
    expect({ errors: venue.controls.cityName.errors, valid: talks.valid }).toEqual({
      errors: { server: 'Own' },
      valid: true,
    });
  });

  it('does not block where only some paths of a body have the prefix', async () => {
    const { form } = answered({ errors: { 'sponsor.title': ['Odd'], hostName: ['No host'] } });
    form.controls.hostName.setValue('Another');
    expect(await form.submit(() => undefined)).toBeTrue();
  });
});

describe('an error that names no field for certain', () => {
  expectEach(
    {
      'is placed by its first word': [
        {
          statusCode: 400,
          message: ['talks.1.roomSeats is low', '"hostName" is bad', 'We are shut'],
        },
        'talks[1].roomSeats=talks.1.roomSeats is low',
        'hostName="hostName" is bad',
        SHUT,
      ],
      'is not placed on an object by an ordinary word': [
        { message: ['Talks must not overlap'] },
        '=Talks must not overlap',
      ],
      'is parted from the path of its object': [
        { message: ['venue.Name the city', 'talks.1.Book a room', 'Sorry.We are shut'] },
        'venue=Name the city',
        'talks[1]=Book a room',
        '=Sorry.We are shut',
      ],
      'is placed by a pointer in a headline': [
        { error: 'Bad Request', message: 'body/host_name is bad, body/talks/1 is odd, too' },
        'hostName=body/host_name is bad',
        'talks[1]=body/talks/1 is odd, too',
      ],
      'is placed by a key that nobody listed': [[{ about: 'hostName', why: 'No host' }], HOST],
      'stands beside a headline, where a value might': [
        { message: 'We are shut', hostName: 'Missing', title: 'Spring fair' },
        SHUT,
        'hostName=Missing',
      ],
      'has a code and a description': [[{ code: 'title', description: 'We are shut' }], SHUT],
      'has the URL as its path': [{ error: 'We are shut', path: '/api/talks/1' }, SHUT],
      'has an operation as its path': [
        {
          errors: [{ message: 'We are shut', locations: [], path: ['venue'] }],
          data: { venue: null },
        },
        SHUT,
      ],
      'comes with facts, a stack and another version of the record': [
        {
          message: 'We are shut',
          details: { orderId: '7', hostName: 'Example Org' },
          stack: ['at a b'],
          current: { title: 'Autumn fair', topics: ['a b'], talks: [{ description: 'New one' }] },
        },
        SHUT,
      ],
      'is embedded': [
        { message: 'Bad', _embedded: { errors: [{ message: 'We are shut' }] } },
        SHUT,
      ],
      'is in a row that is not named': [{ 'talks.room_seats': ['Few'] }, 'talks.room_seats=Few'],
      'is long text': ['Long. '.repeat(100), `=${'Long. '.repeat(100).trim()}`],
      'starts with a bracket': ['[E7] We are shut', '=[E7] We are shut'],
      'has a stack trace': ['We are shut\n   at Shop.Open()', SHUT],
      'is JSON that was cut short': ['{"errors":{"tit', UNREAD],
    },
    { blocks: false },
  );

  it('lands on a field called message, where that is the only key', async () => {
    class Note {
      message = '';
      title = '';
    }
    const form = create(new Note());
    form.setServerErrors({ message: ['Is needed', 'title is odd'] });
    expect(form.issues().map(({ path }) => path)).toEqual(['message', 'title']);
    expect(await form.submit(() => undefined)).toBeTrue();
  });

  it('shows a key in the summary only where that says what the message is about', async () => {
    const { form, page } = await edit(new Event());
    form.setServerErrors({
      non_field_errors: ['One'],
      _schema: ['Two'],
      DuplicateSlug: ['That slug is in use'],
      fee: ['is due'],
    });
    await page.settle();
    expect(page.texts('.mf-summary li')).toEqual(
      jasmine.arrayWithExactContents(['One', 'Two', 'That slug is in use', 'fee: is due']),
    );
  });
});

describe('a body past the limits', () => {
  it('gives what was read, and the general message for the rest', () => {
    const loop = { errors: {} };
    loop.errors = { a: loop, b: loop };
    const many = { errors: { title: Array.from({ length: 150_000 }, (_, n) => `No ${n}`) } };
    expect(answered(loop).issues).toContain(UNREAD);
    const { issues } = answered(many);
    expect({
      issues0: issues[0],
      issues: issues.at(-1),
      issuesLength: issues.length <= 100_000,
    }).toEqual({
      issues0: 'title=No 0',
      issues: UNREAD,
      issuesLength: true,
    });
    expect(answered('a'.repeat(3000)).issues).toEqual([`=${'a'.repeat(2000)}…`]);
  });
});

describe('withServerErrorReader', () => {
  it('is asked first, last provided first, with the parsed body, and may inject', () => {
    configure(
      withServerErrorReader((body: { bad?: string[][] }) =>
        body.bad?.map(([path, message]) => ({ path, message })),
      ),
      withServerErrorReader((body) =>
        body === '<no/>' ? [{ message: inject(LOCALE_ID) }] : undefined,
      ),
    );
    const bad = [['event.talks.1.room_seats', 'Few']];
    expect(answered(JSON.stringify({ bad, message: 'Not read' })).issues).toEqual([SEATS]);
    expect(answered('<no/>').issues).toEqual(['=en-US']);
    expect(answered({ bad: [], message: 'We are shut' }).issues).toEqual([SHUT]);
    expect(answered([]).issues).toEqual([]);
  });

  it('loses no message when it throws', () => {
    configure(withServerErrorReader((body) => JSON.parse(String(body))));
    const reported = spyOn(TestBed.inject(ErrorHandler), 'handleError');
    expect(answered({ message: 'We are shut' }).issues).toEqual([SHUT]);
    expect(reported).toHaveBeenCalledOnceWith(jasmine.any(SyntaxError));
  });
});
