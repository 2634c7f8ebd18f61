import {
  fromJson,
  ModelJsonError,
  validateAsync,
} from 'ngx-model-forms/model';
import { Order } from './model';

interface Problem {
  readonly path: string;
  readonly message: string;
}

/** What only a server can know. */
function checkRecords({
  items,
  reference,
}: Order): Problem[] {
  const problems = items.flatMap(({ product }, index) =>
    /kettle/i.test(product)
      ? {
          path: `items[${index}].product`,
          message: `${product} is sold out.`,
        }
      : [],
  );
  if (reference === 'A-100') {
    problems.push({
      path: '',
      message: 'This order was already placed.',
    });
  }
  return problems;
}

async function problemsOf(
  json: unknown,
): Promise<readonly Problem[]> {
  try {
    const order = fromJson(Order, json);
    const errors = (await validateAsync(order)).filter(
      ({ severity }) => severity === 'error',
    );
    return errors.length ? errors : checkRecords(order);
  } catch (error) {
    if (error instanceof ModelJsonError)
      return error.issues;
    throw error;
  }
}

/** Answers as ASP.NET does: ValidationProblemDetails, with PascalCase paths. */
export async function placeOrder(
  json: unknown,
): Promise<{ status: number; body: object }> {
  const problems = await problemsOf(json);
  if (!problems.length)
    return { status: 201, body: { orderNumber: 1042 } };
  const errors: Record<string, string[]> = {};
  for (const { path, message } of problems) {
    (errors[
      path.replace(/\b[a-z]/g, (first) =>
        first.toUpperCase(),
      )
    ] ??= []).push(message);
  }
  return {
    status: 400,
    body: {
      title: 'The order is not valid.',
      status: 400,
      errors,
    },
  };
}
