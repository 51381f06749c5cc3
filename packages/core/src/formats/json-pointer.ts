const BAD_TILDE = /~(?![01])/;
const RELATIVE_START = /^(?:0|[1-9]\d*)(?:#?$|\/)/;

/** RFC 6901. */
export function isJsonPointer(text: string): boolean {
  return (text === '' || text[0] === '/') && !BAD_TILDE.test(text);
}

/** A count of levels up, then `#` or a JSON Pointer. */
export function isRelativeJsonPointer(text: string): boolean {
  return RELATIVE_START.test(text) && !BAD_TILDE.test(text);
}
