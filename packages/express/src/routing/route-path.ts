import { refuseDeclaration } from '@shapewright/core/internal';

type Token = { readonly text: string } | { readonly name: string; readonly isWildcard: boolean };

/** A path with no optional part. Each is one path of the document, and one route of Express. */
export type PlainPath = readonly Token[];

const NAME = '[A-Za-z_]\\w*';
const TOKEN = new RegExp(`([:*])(${NAME})|\\\\(:)|([\\w\\-./~%@,;=&']+)|([^])`, 'g');

function tokenize(site: string, path: string): PlainPath {
  return [...path.matchAll(TOKEN)].map(([, sign, name, colon, text, other]): Token => {
    if (name !== undefined) return { name, isWildcard: sign === '*' };
    if (other === undefined) return { text: colon ?? text ?? '' };
    return refuseDeclaration(
      site,
      `OpenAPI cannot describe the ${JSON.stringify(other)} in this path. Use :name, an optional {/:name} or a ` +
        'wildcard *name, and put patterns in the params schema',
    );
  });
}

/** With and without each `{…}`, the longer first. */
function expand(path: string): string[] {
  const [, before, inside, after] = /^(.*?)\{([^{}]*)\}(.*)$/.exec(path) ?? [];
  if (inside === undefined) return [path];
  return [...new Set([...expand(`${before}${inside}${after}`), ...expand(`${before}${after}`)])];
}

export function namesIn(path: PlainPath): string[] {
  return path.flatMap((token) => ('name' in token ? [token.name] : []));
}

/** The plain paths that a path stands for. It may be in the syntax of Express 4 or of 5, whichever is installed. */
export function readPath(site: string, path: string): PlainPath[] {
  if (typeof path !== 'string' || !/^\{?\//.test(path))
    refuseDeclaration(site, 'a path is a string that starts with /');
  // Express would take OpenAPI's spelling of a parameter for optional text.
  const [, template] = /\/\{(\w+)\}/.exec(path) ?? [];
  if (template !== undefined) refuseDeclaration(site, `write :${template} for a parameter`);
  const braced = path.replace(new RegExp(`([/.]:${NAME})\\?`, 'g'), '{$1}');
  return expand(braced).map((plain) => {
    const tokens = tokenize(site, plain || '/');
    const names = namesIn(tokens);
    const repeated = names.find((name, index) => names.indexOf(name) !== index);
    if (repeated !== undefined) refuseDeclaration(site, `the path has two parameters named ${repeated}`);
    return tokens;
  });
}

export function toTemplate(path: PlainPath): string {
  return path.map((token) => ('name' in token ? `{${token.name}}` : token.text)).join('');
}

/** The same for paths that Express cannot tell apart. */
export function toShape(path: PlainPath): string {
  return toTemplate(path)
    .replace(/\{\w+\}/g, '{}')
    .replace(/\/$/, '')
    .toLowerCase();
}

/** Matches what Express would, near enough to put routes in order and to find the one that a bad path was meant for. */
export function toPattern(path: PlainPath): RegExp {
  const parts = path.map((token) => {
    if ('text' in token) return token.text.replaceAll('.', '\\.');
    return token.isWildcard ? '.+' : '[^/]+';
  });
  return new RegExp(`^${parts.join('').replace(/\/$/, '')}/?$`, 'i');
}

/** A URL that only a path which takes all that this one takes can match. */
export function toSample(path: PlainPath): string {
  return path.map((token) => ('text' in token ? token.text : token.isWildcard ? '\0/\0/\0' : '\0')).join('');
}

export function toExpressPath(path: PlainPath, isExpress5: boolean): string {
  return path
    .map((token) => {
      // The router of Express 4.18 takes an escaped colon for a parameter all the same.
      if ('text' in token) return token.text.replace(':', isExpress5 ? '\\:' : '\\x3A');
      if (!token.isWildcard) return `:${token.name}`;
      // It also escapes every dot, and so finds none that stands for any character.
      return isExpress5 ? `*${token.name}` : `:${token.name}([\\s\\S]+)`;
    })
    .join('');
}
