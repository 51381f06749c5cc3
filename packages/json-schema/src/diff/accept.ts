import { quote, type OptionCheck } from '@shapewright/core/internal';
import { reportOf, type Change, type DiffReport, type Notice } from './change.js';

export const CAUSES: OptionCheck = [
  'an array of strings',
  (value) => Array.isArray(value) && value.every((cause) => typeof cause === 'string'),
];

/** The report without the causes that are meant. `onUnmatched` hears of each that matches nothing. */
export function withoutCauses<C extends Change, N extends Notice>(
  { changes, notices }: DiffReport<C, N>,
  causes: Iterable<string>,
  onUnmatched: (cause: string) => void,
): DiffReport<C, N> {
  const accepted = new Set(causes);
  const found = new Set([...changes, ...notices].map(({ cause }) => cause));
  for (const cause of accepted) if (!found.has(cause)) onUnmatched(cause);
  const isLeft = ({ cause }: Notice): boolean => !accepted.has(cause);
  return reportOf<C, N>(changes.filter(isLeft), notices.filter(isLeft));
}

/** Obeys the option `accept` of the function `caller`. */
export function obeyAccept<C extends Change, N extends Notice>(
  report: DiffReport<C, N>,
  accept: readonly string[] | undefined,
  caller: string,
): DiffReport<C, N> {
  return withoutCauses(report, accept ?? [], (cause) => {
    const message = `${caller}: the accepted cause ${quote(cause)} matches nothing.`;
    if (typeof process === 'undefined') console.warn(message);
    else process.emitWarning(message, 'ShapewrightWarning');
  });
}
