import { Dictionary, Nested, OneOf } from 'ngx-model-forms';
import { create } from '../../../testing/page';

class Place {
  city = '';
}
class ByEmail {
  email = '';
  subject = '';
}
class BySms {
  phone = '';
}
class Booking {
  name = '';
  seats = 1;
  @Nested(() => Place) place = new Place();
  @OneOf(() => ({ email: ByEmail, sms: BySms })) contact: ByEmail | BySms = new ByEmail();
  @Dictionary('integer') limits: Record<string, number> = { 'text/html': 1 };
}

function expectIssues(bodies: Record<string, [unknown, ...string[]]>) {
  for (const [name, [body, ...expected]] of Object.entries(bodies)) {
    it(name, () => {
      const form = create(new Booking());
      form.setServerErrors(body);
      expect(form.issues().map(({ path, message }) => `${path}=${message}`)).toEqual(expected);
    });
  }
}

const SEATS = 'seats=Too few';

describe('a GraphQL response', () => {
  const booking = { id: '1', name: 'An old name', place: { city: 'New York' } };
  const userErrors = [{ field: ['input', 'seats'], message: 'Too few' }];
  const errors = [{ message: 'We are shut', locations: [{ line: 1 }], path: ['save'] }];
  const thrown = (values: object) => Object.assign(new Error('Failed'), values);
  expectIssues({
    'has its record beside its errors': [{ data: { save: { booking, userErrors } } }, SEATS],
    'is given as its data': [{ save: { booking, errors: userErrors } }, SEATS],
    'is given as its payload': [{ booking, userErrors }, SEATS],
    'has errors beside partial data': [{ data: { save: { booking } }, errors }, '=We are shut'],
    'is thrown with `errors`': [thrown({ errors, data: { save: booking } }), '=We are shut'],
    'is thrown with `graphQLErrors`': [thrown({ graphQLErrors: errors }), '=We are shut'],
  });
});

describe('a path', () => {
  const pydantic = (...loc: string[]) => ({ detail: [{ loc: ['body', ...loc], msg: 'Bad' }] });
  const odata = (target: string) => ({ error: { details: [{ message: 'Bad', target }] } });
  expectIssues({
    'has a tag that is also a field': [
      pydantic('contact', 'email', 'subject'),
      'contact.subject=Bad',
    ],
    'has that tag and that field': [pydantic('contact', 'email', 'email'), 'contact.email=Bad'],
    'has that field alone': [pydantic('contact', 'email'), 'contact.email=Bad'],
    'has slashes between its steps': [odata('Place/City'), 'place.city=Bad'],
    'has a slash in a key': [odata('limits.text/html'), 'limits.text/html=Bad'],
  });
});

describe('the details of a Google API', () => {
  const detail = (type: string, values: object) => ({
    '@type': `type.googleapis.com/google.rpc.${type}`,
    ...values,
  });
  const info = detail('ErrorInfo', { reason: 'NO_SEATS', metadata: { name: 'A service' } });
  const violation = detail('BadRequest', {
    fieldViolations: [{ field: 'seats', description: 'Too few' }],
  });
  const body = (...details: object[]) => ({ error: { code: 400, message: 'Not valid', details } });
  expectIssues({
    'show a violation, and no code': [body(info, violation), SEATS],
    'leave the message where there are only codes': [body(info), '=Not valid'],
  });
});
