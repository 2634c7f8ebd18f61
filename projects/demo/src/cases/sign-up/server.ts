/** Answers as Laravel does. */
export function signUp(json: unknown): {
  status: number;
  body: object;
} {
  const { email } = Object(json).account;
  if (email !== 'taken@example.com')
    return { status: 201, body: Object(json) };
  const message = 'This email already has an account.';
  return {
    status: 422,
    body: {
      message,
      errors: { 'account.email': [message] },
    },
  };
}
