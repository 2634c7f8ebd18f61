import { readFileSync } from 'node:fs';
import { createServer, IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { AngularNodeAppEngine, writeResponseToNodeResponse } from '@angular/ssr/node';

type Api = (request: IncomingMessage) => Promise<{ status: number; body: object } | undefined>;

/** Serves the app's files, its rendered pages and what `api` answers, and prints the port. */
export function serve(api?: Api) {
  const engine = new AngularNodeAppEngine();
  const server = createServer(async (request, response) => {
    const [file, type] = /[\w-]+\.(js|css)$/.exec(request.url ?? '') ?? [];
    if (file) {
      response.setHeader('content-type', type === 'js' ? 'text/javascript' : 'text/css');
      response.end(readFileSync(new URL(`../browser/${file}`, import.meta.url)));
      return;
    }
    const answer = await api?.(request);
    const page = answer
      ? Response.json(answer.body, { status: answer.status })
      : await engine.handle(request);
    await writeResponseToNodeResponse(page ?? new Response(null, { status: 404 }), response);
  });
  server.listen(0, '127.0.0.1', () => console.log((server.address() as AddressInfo).port));
}
