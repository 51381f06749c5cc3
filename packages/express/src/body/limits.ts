import { refuseDeclaration } from '@shapewright/core/internal';
import { filesIn, type Shape } from '@shapewright/core/internal/http';

export const DEFAULT_LIMIT = 100 * 1024;
export const MOST_FIELDS = 1000;

/** How many files of a list are given room, where it has no `maxItems`. */
const DEFAULT_FILE_COUNT = 10;
const SIZE = /^(\d+(?:\.\d+)?) *([kmg]?)b?$/i;

export function readLimit(site: string, limit: number | string | undefined): number | undefined {
  if (limit === undefined) return undefined;
  const [text = '', amount, unit = ''] = SIZE.exec(String(limit)) ?? [];
  if (amount === undefined || (unit !== '' && !/b$/i.test(text))) {
    refuseDeclaration(site, "bodyLimit must be a number of bytes or a size such as '1mb'");
  }
  return Math.floor(Number(amount) * 1024 ** ['', 'k', 'm', 'g'].indexOf(unit.toLowerCase()));
}

/** The most that one file of this field may hold, or nothing where there is no such limit. */
export function maxSizeOf(shape: Shape): number | undefined {
  const sizes = filesIn(shape).map(({ maxSize }) => maxSize ?? Infinity);
  return sizes.length > 0 && !sizes.includes(Infinity) ? Math.max(...sizes) : undefined;
}

function countOf({ arrays }: Shape): number {
  const counts = arrays.map(({ rest, positions, limits }) =>
    rest ? (limits.maxItems ?? DEFAULT_FILE_COUNT) : positions.length,
  );
  return Math.max(1, ...counts);
}

/** What the files of a body may hold together by their `maxSize`. A recursive schema counts once. */
export function roomForFiles(shape: Shape, above: readonly Shape[] = []): number {
  if (above.includes(shape)) return 0;
  const own = Math.max(0, ...shape.all('file').map(({ maxSize = 0 }) => maxSize));
  const inner = shape.parts.reduce((sum, part) => sum + roomForFiles(part, [...above, shape]), 0);
  return (
    own +
    inner *
      (shape.isOpen && shape.objects.length > 0 && shape.names.size === 0
        ? DEFAULT_FILE_COUNT
        : countOf(shape))
  );
}
