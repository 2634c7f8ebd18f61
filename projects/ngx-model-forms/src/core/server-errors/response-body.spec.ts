import { HttpErrorResponse } from '@angular/common/http';
import { of, throwError } from 'rxjs';
import { create, pause } from '../../../testing/page';
import { make } from '../../../testing/people';
import { Order } from '../../../testing/records';

const body = { errors: { Title: ['Taken: größe'] } };
const text = JSON.stringify(body);
const bytes = new TextEncoder().encode(`\ufeff${text}`);
const fetched = (status = 400) => new Response(text, { status });
const angular = (error: unknown) => new HttpErrorResponse({ status: 422, error });
const axios = (data: unknown, status = 400) =>
  Object.assign(new Error('Request failed'), {
    isAxiosError: true,
    response: { status, headers: {}, data },
  });

const messagesOf = (form) => form.issues().map(({ path, message }) => `${path}=${message}`);
const TAKEN = ['title=Taken: größe'];

/** A response whose body comes when the test says. */
function slowResponse() {
  const { readable, writable } = new TransformStream();
  const finish = async () => {
    await new Blob([text]).stream().pipeTo(writable);
    await pause(20);
  };
  return { response: new Response(readable, { status: 400 }), finish };
}

describe('a submit that is refused', () => {
  const actions: Record<string, () => unknown> = {
    'with a Response that it returns': () => fetched(),
    'with a promise of one': async () => fetched(422),
    'with an observable of one': () => of(fetched()),
    'with one that it throws': () => Promise.reject(fetched()),
    'with an error that holds one': () =>
      Promise.reject(Object.assign(new Error('No'), { response: fetched() })),
    'by axios': () => Promise.reject(axios(body)),
    'by axios, with a Blob': () => Promise.reject(axios(new Blob([text]))),
    'with text': () => throwError(() => angular(text)),
    'with text that HttpClient took for bad JSON': () =>
      throwError(() => angular({ error: new SyntaxError(), text })),
    'with a Blob': () => throwError(() => angular(new Blob([bytes]))),
    'with an ArrayBuffer': () => throwError(() => angular(bytes.buffer)),
  };
  for (const [name, action] of Object.entries(actions)) {
    it(`${name} has its errors in place when it ends`, async () => {
      const form = create(new Order());
      expect({
        submitted: await form.submit(action),
        messages: messagesOf(form),
        valid: form.valid,
      }).toEqual({
        submitted: false,
        messages: TAKEN,
        valid: false,
      });
    });
  }

  it('with no reason still says so', async () => {
    for (const empty of [new Response(null, { status: 400 }), Response.json([], { status: 400 })]) {
      const form = create(new Order());
      expect({ submitted: await form.submit(() => empty), messages: messagesOf(form) }).toEqual({
        submitted: false,
        messages: ['=The server could not accept this. Please try again.'],
      });
    }
  });

  it('leaves the Response for the app to read, and keeps what the app made of one', async () => {
    const response = fetched();
    await create(new Order()).submit(() => response);
    const form = create(new Order());
    await form.submit(async () => (form.setServerErrors(await response.json()), response));
    expect(messagesOf(form)).toEqual(TAKEN);
  });
});

describe('a submit with another status', () => {
  it('succeeds if it is ok, and rejects with the Response or the error if not', async () => {
    const form = create(new Order());
    expect(await form.submit(async () => fetched(201))).toBeTrue();
    expect(await form.submit(() => ({ ok: false, status: 500 }))).toBeTrue();
    const [down, conflict] = [fetched(500), axios(body, 409)];
    await expectAsync(form.submit(async () => down)).toBeRejectedWith(down);
    await expectAsync(form.submit(() => Promise.reject(conflict))).toBeRejectedWith(conflict);
    expect({ issues: form.issues(), submitting: form.submitting() }).toEqual({
      issues: [],
      submitting: false,
    });
  });
});

describe('a body that has to be waited for', () => {
  it('lands on the rows as they stood, and fails the submit that set it', async () => {
    const form = create(new Order());
    const refusal = Response.json({ errors: { 'lines[0].name': ['No'] } }, { status: 409 });
    expect(await form.submit(() => form.setServerErrors(refusal))).toBeFalse();
    form.controls.lines.move(0, 2);
    while (!form.issues().length) await pause();
    expect(messagesOf(form)).toEqual(['lines[2].name=No']);
  });

  it('is dropped after a load or a newer response', async () => {
    const interruptions = [
      (form) => form.load(make(Order, { title: 'Next' })),
      (form) => form.setServerErrors([]),
    ];
    for (const interrupt of interruptions) {
      const form = create(new Order());
      const { response, finish } = slowResponse();
      form.setServerErrors(response);
      interrupt(form);
      await finish();
      expect(form.issues()).toEqual([]);
    }
  });
});
