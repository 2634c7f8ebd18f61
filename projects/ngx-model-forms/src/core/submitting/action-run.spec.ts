import {
  HttpClient,
  HttpEvent,
  HttpEventType,
  HttpHeaderResponse,
  HttpResponse,
} from '@angular/common/http';
import { createEnvironmentInjector, EnvironmentInjector } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { ModelFormFactory } from 'ngx-model-forms';
import { of, Subject } from 'rxjs';
import { create, pause } from '../../../testing/page';
import { Order } from '../../../testing/records';

describe('a submit whose request gives events', () => {
  const BEFORE_THE_ANSWER: HttpEvent<unknown>[] = [
    { type: HttpEventType.Sent },
    { type: HttpEventType.UploadProgress, loaded: 1 },
    new HttpHeaderResponse({ status: 200 }),
    { type: HttpEventType.DownloadProgress, loaded: 1 },
  ];

  async function upload() {
    const events = new Subject<HttpEvent<unknown>>();
    const http = new HttpClient({ handle: () => events });
    const injector = createEnvironmentInjector([], TestBed.inject(EnvironmentInjector));
    const form = TestBed.inject(ModelFormFactory).create(new Order(), { injector });
    const outcome = form.submit(() => http.post('/', {}, { observe: 'events' }));
    await pause();
    for (const event of BEFORE_THE_ANSWER) events.next(event);
    return { events, injector, form, outcome };
  }

  it('has not saved if its page, its record or its stream ends before the answer', async () => {
    const ends = [
      ({ injector }) => injector.destroy(),
      ({ form }) => form.load(new Order()),
      ({ events }) => events.complete(),
    ];
    for (const end of ends) {
      const running = await upload();
      end(running);
      expect(await running.outcome).toBeFalse();
    }
  });

  it('has saved once the answer has come', async () => {
    const { events, injector, outcome } = await upload();
    events.next(new HttpResponse({ status: 200 }));
    injector.destroy();
    expect(await outcome).toBeTrue();
  });

  it('does not take a record with a `type` for an event', async () => {
    for (const type of [0, 1, 2, 3]) {
      expect(await create(new Order()).submit(() => of({ type, name: 'a' }))).toBeTrue();
    }
  });
});
