import multipart from '@fastify/multipart';
import Fastify from 'fastify';

const object = (properties, required) => ({
  type: 'object',
  additionalProperties: false,
  properties,
  required,
});

const LINE = object(
  {
    id: { type: 'integer' },
    product_name: { type: 'string', minLength: 1 },
    quantity: { type: 'integer', minimum: 1 },
    unit_price: { type: 'string', pattern: '^\\d+\\.\\d\\d$' },
  },
  ['product_name', 'quantity', 'unit_price'],
);

const ORDER = {
  row_version: { type: 'integer' },
  customer_name: { type: 'string', minLength: 1 },
  stage: { enum: ['draft', 'in_review'] },
  due_on: { type: 'string', format: 'date' },
  pick_up_at: { type: 'string', pattern: '^[\\d-]{10}T[\\d:]{8}$' },
  order_lines: { type: 'array', items: LINE },
};

/** Serves one order from `store`, and the app for any other path. */
export async function start(store, serveApp) {
  // By default it would mend a body that does not fit, and so hide that.
  const ajv = { customOptions: { coerceTypes: false, removeAdditional: false } };
  const app = Fastify({ ajv, forceCloseConnections: true });
  await app.register(multipart, { attachFieldsToBody: true });
  const url = '/api/orders/7';
  const save = async ({ body }) => store.save(body);
  app.get(url, async () => store.order);
  app.patch(url, { schema: { body: object(ORDER, []) } }, save);
  app.put(url, { schema: { body: object(ORDER, Object.keys(ORDER)) } }, save);
  app.post(url, async ({ body: { scan_file: file, ...parts } }) => {
    const fields = Object.entries(parts).map(([name, { value }]) => [name, value]);
    return store.upload(Object.fromEntries(fields), file.filename, await file.toBuffer());
  });
  app.setNotFoundHandler((request, reply) => serveApp(request.raw, reply.hijack().raw));
  return { url: await app.listen({ host: '127.0.0.1', port: 0 }), close: () => app.close() };
}
