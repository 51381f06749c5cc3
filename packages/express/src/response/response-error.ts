/**
 * For a response that does not fit its declaration. It is no `ValidationError`, which would be answered as the
 * client's fault. Outside production, Express sends the stack of an unhandled error to the client, so all the
 * particulars are in `cause`.
 */
export function responseError(site: string, status: number, cause: unknown): Error {
  const error = new Error(`${site} tried to send a ${status} response that does not fit its responses`, {
    cause,
  });
  return Object.assign(error, {
    name: 'ResponseError',
    status: 500,
    stack: `ResponseError: ${error.message}`,
  });
}
