import {
  HttpErrorResponse,
  HttpInterceptorFn,
  HttpRequest,
  HttpResponse,
} from '@angular/common/http';
import { defer } from 'rxjs';
import type { WorkshopServer } from '../cases/conflicts/server';

/** How long a save of the workshop takes, in milliseconds, so that there is time to type on. */
const SLOW_SAVE = 1500;

let workshops: WorkshopServer | undefined;

async function answer(request: HttpRequest<unknown>): Promise<{ status: number; body: object }> {
  const { method, url, body } = request;
  if (url === 'api/orders') return (await import('../cases/server/server')).placeOrder(body);
  if (url === 'api/accounts') return (await import('../cases/sign-up/server')).signUp(body);
  if (url.startsWith('api/workshops')) {
    workshops ??= new (await import('../cases/conflicts/server')).WorkshopServer();
    if (method === 'PUT') await new Promise((resolve) => setTimeout(resolve, SLOW_SAVE));
    return workshops.answer(method, body);
  }
  return (await import('../cases/invoice/server')).answer(request);
}

/** Runs the servers in the browser, so the demo needs none. With `?server=http` it uses a real one. */
export const standInServer: HttpInterceptorFn = (request, next) => {
  const real = new URLSearchParams(location.search).get('server') === 'http';
  if (real || !request.url.startsWith('api/')) return next(request);
  return defer(async () => {
    const { status, body } = await answer(request);
    if (status >= 400) throw new HttpErrorResponse({ status, error: body });
    return new HttpResponse({ status, body });
  });
};
