import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { AngularNodeAppEngine, isMainModule, writeResponseToNodeResponse } from '@angular/ssr/node';

if (isMainModule(import.meta.url)) {
  const engine = new AngularNodeAppEngine();
  const server = createServer(async (request, response) => {
    const [file, type] = /[\w-]+\.(js|css)$/.exec(request.url ?? '') ?? [];
    if (file) {
      response.setHeader('content-type', type === 'js' ? 'text/javascript' : 'text/css');
      response.end(readFileSync(new URL(`../browser/${file}`, import.meta.url)));
      return;
    }
    const page = await engine.handle(request);
    await writeResponseToNodeResponse(page ?? new Response(null, { status: 404 }), response);
  });
  server.listen(0, '127.0.0.1', () => console.log((server.address() as AddressInfo).port));
}
