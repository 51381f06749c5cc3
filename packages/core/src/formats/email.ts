import { isAsciiName, isIdnHostname } from './hostname.js';
import { lazyPattern } from './lazy-pattern.js';
import { isIpv4, isIpv6 } from './stock-formats.js';

// RFC 5321, 4.5.3.1, in octets. They also keep every pattern here away from long input.
const MAX_LOCAL_PART = 64;
const MAX_ADDRESS = 254;

/** Nearly every real address. Within 64 characters, no part of one can be too long. */
const COMMON_ADDRESS = /^\w+(?:[.+-]\w+)*@[a-z\d]+(?:[.-][a-z\d]+)*$/;
const LOCAL_PART = /^(?:[\w!#$%&'*+/=?^`{|}~-]+(?:\.[\w!#$%&'*+/=?^`{|}~-]+)*|"(?:[ !#-[\]-~]|\\[ -~])*")$/;
const ADDRESS_LITERAL = /^\[(IPv6:)?(.*)\]$/i;
const nonAscii = lazyPattern('[^\\0-\\x7f\\p{Cs}]', 'gu');

function isAddressLiteral(domain: string): boolean {
  const [, tag, address = ''] = ADDRESS_LITERAL.exec(domain) ?? [];
  return tag ? isIpv6(address) : isIpv4(address);
}

function isLocalPart(text: string): boolean {
  return text.length <= MAX_LOCAL_PART && LOCAL_PART.test(text);
}

/** RFC 5321 `Mailbox`, without the fast path. */
export function isMailbox(text: string): boolean {
  if (text.length > MAX_ADDRESS) return false;
  const at = text.lastIndexOf('@');
  const domain = text.slice(at + 1);
  return at > 0 && isLocalPart(text.slice(0, at)) && (isAsciiName(domain) || isAddressLiteral(domain));
}

export function isEmail(text: string): boolean {
  return (text.length <= MAX_LOCAL_PART && COMMON_ADDRESS.test(text)) || isMailbox(text);
}

/** RFC 6531 lets any character beyond ASCII stand as a letter, so each of its UTF-8 octets becomes one. */
function asOctets(text: string): string {
  return text.replace(nonAscii(), (char) => 'a'.repeat(char.length > 1 ? 4 : char > '\u07ff' ? 3 : 2));
}

/** RFC 6531 `Mailbox`. The domain is normalised first, as it is for a look-up (RFC 5891, 5.2). */
export function isIdnEmail(text: string): boolean {
  if (isEmail(text)) return true;
  const at = text.lastIndexOf('@');
  if (at < 0 || text.length > MAX_ADDRESS || asOctets(text).length > MAX_ADDRESS) return false;
  const [local, domain] = [text.slice(0, at), text.slice(at + 1)];
  return (
    isLocalPart(asOctets(local)) &&
    // A backslash quotes only ASCII, and only the ASCII full stop parts the labels of a mail domain.
    !/\\[\x80-\uffff]/.test(local.replaceAll('\\\\', '')) &&
    !/[\u3002\uff0e\uff61]/.test(domain) &&
    (isAsciiName(domain) || isAddressLiteral(domain) || isIdnHostname(domain.normalize('NFC')))
  );
}
