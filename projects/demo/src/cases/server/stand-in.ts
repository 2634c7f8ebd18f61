import {
  HttpErrorResponse,
  HttpInterceptorFn,
  HttpResponse,
} from '@angular/common/http';
import { defer } from 'rxjs';

/** Runs the server in the browser, so the demo needs none. With `?server=http` it uses a real one. */
export const standInServer: HttpInterceptorFn = (
  request,
  next,
) => {
  const real =
    new URLSearchParams(location.search).get('server') ===
    'http';
  if (real || request.url !== 'api/orders')
    return next(request);
  return defer(async () => {
    const { placeOrder } = await import('./server');
    const { status, body } = await placeOrder(request.body);
    if (status >= 400)
      throw new HttpErrorResponse({ status, error: body });
    return new HttpResponse({ status, body });
  });
};
