// RFC 3492, for the labels of host names: lower case, and at most 63 characters.

const DIGITS = 'abcdefghijklmnopqrstuvwxyz0123456789';
const BASE = 36;
const FIRST_BIAS = 72;
const FIRST_CODE = 0x80;

/** A digit below this ends a number. */
function threshold(place: number, bias: number): number {
  return Math.min(Math.max(place * BASE - bias, 1), 26);
}

function nextBias(delta: number, length: number, isFirst: boolean): number {
  let rest = Math.floor(delta / (isFirst ? 700 : 2));
  rest += Math.floor(rest / length);
  let bias = 0;
  for (; rest > 455; bias += BASE) rest = Math.floor(rest / 35);
  return bias + Math.floor((BASE * rest) / (rest + 38));
}

/** The text that `encoded` (what follows `xn--`) stands for, or `undefined` when it is not Punycode. */
export function decodePunycode(encoded: string): string | undefined {
  const chars = [...encoded.slice(0, Math.max(encoded.lastIndexOf('-'), 0))];
  const asciiCount = chars.length;
  let [code, index, bias] = [FIRST_CODE, 0, FIRST_BIAS];
  for (let at = asciiCount && asciiCount + 1; at < encoded.length;) {
    let delta = 0;
    for (let place = 1, weight = 1; ; place++) {
      const digit = DIGITS.indexOf(encoded[at++] ?? '-');
      if (digit < 0) return undefined;
      delta += digit * weight;
      if (digit < threshold(place, bias)) break;
      weight *= BASE - threshold(place, bias);
    }
    const length = chars.length + 1;
    bias = nextBias(delta, length, chars.length === asciiCount);
    code += Math.floor((index + delta) / length);
    if (code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff)) return undefined;
    index = (index + delta) % length;
    chars.splice(index++, 0, String.fromCodePoint(code));
  }
  return chars.join('');
}

/** How many characters `label` takes as Punycode, without `xn--`. */
export function punycodeLength(label: string): number {
  const codes = Array.from(label, (char) => char.codePointAt(0) as number);
  const asciiCount = codes.filter((code) => code < FIRST_CODE).length;
  let length = asciiCount && asciiCount + 1;
  let [current, delta, bias, done] = [FIRST_CODE, 0, FIRST_BIAS, asciiCount];
  for (; done < codes.length; current++, delta++) {
    const next = Math.min(...codes.filter((code) => code >= current));
    delta += (next - current) * (done + 1);
    current = next;
    for (const code of codes) {
      if (code < current) delta++;
      if (code !== current) continue;
      let place = 1;
      for (let rest = delta; rest >= threshold(place, bias); place++) {
        rest = Math.floor((rest - threshold(place, bias)) / (BASE - threshold(place, bias)));
      }
      length += place;
      bias = nextBias(delta, done + 1, done === asciiCount);
      delta = 0;
      done++;
    }
  }
  return length;
}
