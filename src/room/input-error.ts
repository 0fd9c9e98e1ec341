/** Bad input from a user. Its message names the cause and what to do, and is shown as it is. */
export class InputError extends Error {
  override name = 'InputError';
}
