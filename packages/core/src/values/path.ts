/** The keys and indexes that lead from the root of a value to a part of it. */
export type Path = readonly (string | number)[];

const LONGEST_KEY = 48;
const LONGEST_PATH = 12;

/** Quotes text for a message: cut to a sane length, with nothing that a terminal or a log would act on. */
export function quote(text: string): string {
  const cut = text.length > LONGEST_KEY ? `${text.slice(0, LONGEST_KEY)}…` : text;
  return JSON.stringify(cut).replace(
    /[\u007f-\u009f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Writes a path as JavaScript would, `lines[3].sku`, leaving out the middle of a very long one. */
export function formatPath(path: Path): string {
  if (path.length > LONGEST_PATH) {
    return `${formatPath(path.slice(0, LONGEST_PATH / 2))}…${formatPath(path.slice(-LONGEST_PATH / 2))}`;
  }
  return path
    .map((key, index) => {
      if (typeof key === 'number') return `[${key}]`;
      if (key.length > LONGEST_KEY || !/^[A-Za-z_$][\w$-]*$/.test(key)) return `[${quote(key)}]`;
      return index === 0 ? key : `.${key}`;
    })
    .join('');
}
