import { text } from 'node:stream/consumers';
import { isMainModule } from '@angular/ssr/node';
import { serve } from '../serve';
import { answer } from './demo/server';

const REFUSAL = { status: 422, body: { errors: { 'Lines[0].Item': ['No longer sold.'] } } };

if (isMainModule(import.meta.url)) {
  serve(async (request) => {
    const { pathname, searchParams: params } = new URL(request.url ?? '', 'http://127.0.0.1');
    if (!pathname.startsWith('/api/')) return undefined;
    const sent = await text(request);
    if (pathname === '/api/files') return { status: 201, body: { name: params.get('name') } };
    if (sent.includes('Fax machine')) return REFUSAL;
    const body = sent && JSON.parse(sent);
    return answer({ method: request.method, url: pathname.slice(1), params, body } as never);
  });
}
