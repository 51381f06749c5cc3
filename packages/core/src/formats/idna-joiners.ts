import { lazyPattern } from './lazy-pattern.js';

// JavaScript has no escape for Joining_Type. These ranges give it as of Unicode 17, for the letters that a
// label may hold; they run freely over all other code points.
const JOINING =
  '\u0620\u0622-\u0673\u0679-\u06d5\u06ee-\u06ef\u06fa-\u06fc\u06ff-\u077f\u07ca-\u07ea' +
  '\u0840-\u0860\u0862-\u0865\u0867-\u0882\u0886\u0889-\u08ac\u08ae-\u08c8\u1820-\u1878' +
  '\u1887-\u18aa\ua840-\ua872\u{10ac0}-\u{10ac5}\u{10ac7}-\u{10aca}\u{10acd}-\u{10ae1}' +
  '\u{10ae4}\u{10b80}-\u{10b91}\u{10d00}-\u{10d23}\u{10ec2}-\u{10ec4}\u{10ec6}-\u{10ec7}' +
  '\u{10f30}-\u{10f44}\u{10f70}-\u{10fb0}\u{10fb2}-\u{10fb6}\u{10fb8}-\u{10fbf}' +
  '\u{10fc1}-\u{10fc4}\u{1e922}-\u{1e943}';
const JOINS_ONLY_BACKWARD =
  '\u0622-\u0625\u0627\u0629\u062f-\u0632\u0648\u0671-\u0673\u0688-\u0699\u06c0' +
  '\u06c3-\u06cb\u06cd\u06cf\u06d2-\u06ef\u0710\u0715-\u0719\u071e\u0728\u072a\u072c' +
  '\u072f-\u074d\u0759-\u075b\u076b-\u076c\u0771\u0773-\u0774\u0778-\u0779\u0840' +
  '\u0846-\u0847\u0849\u0854\u0856-\u0858\u0867\u0869-\u0882\u088e\u08aa-\u08ae' +
  '\u08b1-\u08b2\u08b9\u{10ac5}-\u{10aca}\u{10ace}-\u{10ad2}\u{10add}\u{10ae1}-\u{10ae4}' +
  '\u{10b81}\u{10b83}-\u{10b85}\u{10b89}\u{10b8c}\u{10b8e}-\u{10b8f}\u{10b91}\u{10d22}\u{10ec2}' +
  '\u{10f33}\u{10f74}-\u{10f75}\u{10fb4}-\u{10fb6}\u{10fb9}-\u{10fba}\u{10fbd}' +
  '\u{10fc2}-\u{10fc3}';
const JOINS_ONLY_FORWARD = '\ua872\u{10acd}\u{10ad7}\u{10d00}';
const TRANSPARENT = '[\\p{Mn}\u{1e94b}]';

const betweenJoiningLetters = lazyPattern(
  `(?<=(?![\\p{M}${JOINS_ONLY_BACKWARD}])[${JOINING}]${TRANSPARENT}*)\u200c` +
    `${TRANSPARENT}*(?![\\p{M}${JOINS_ONLY_FORWARD}])[${JOINING}]`,
  'uy',
);

/**
 * A virama has combining class 9, for which there is no escape either. Normalising sorts marks by
 * class, so it is the one that moves behind a mark of class 8 and ahead of a mark of class 10.
 */
function isVirama(char: string): boolean {
  return `\u05b0${char}\u3099`.normalize('NFD') === `\u3099${char}\u05b0` && !/[\u05b0\u3099]/.test(char);
}

/** RFC 5892, A.1 and A.2: each joiner follows a virama, or is a non-joiner between letters that join. */
export function joinersAreInContext(label: string): boolean {
  const pattern = betweenJoiningLetters();
  for (const { index } of label.matchAll(/\u200c|\u200d/g)) {
    pattern.lastIndex = index;
    const previous = [...label.slice(0, index)].pop();
    if (!previous || !(isVirama(previous) || pattern.test(label))) return false;
  }
  return true;
}
