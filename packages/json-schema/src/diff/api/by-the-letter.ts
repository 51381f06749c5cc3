import { remember } from '@shapewright/core/internal';
import { causeText } from '../causes.js';
import type { Change, PairFinding } from '../change.js';
import type { SchemaPair } from './api-change.js';
import { confirms, SchemaPairs, type SchemaSets } from './schema-pairs.js';

const DOUBT = 'that breaks code that obeys `discriminator` or `nullable`, but no validator confirms it';

const isBreaking = ({ verdict }: PairFinding<Change>): boolean => verdict === 'breaking';

/**
 * Holds the changes that were found in the schemas as they are meant against `sets`, which are read by the letter.
 * A change stays breaking only with an example that a validator confirms.
 */
export function confirmByTheLetter(
  found: Map<SchemaPair, readonly PairFinding<Change>[]>,
  sets: SchemaSets,
  sendsAnyKey: boolean,
): void {
  // Operations that share a schema share its changes, and a large example is slow to judge.
  const verdicts = new Map<PairFinding<Change>, Map<string, boolean>>();
  const isDoubtful = (pair: SchemaPair, change: PairFinding<Change>): boolean => {
    const known = remember(verdicts, change, () => new Map<string, boolean>());
    const written = JSON.stringify([pair.sender?.value, pair.receiver?.value]);
    return isBreaking(change) && !remember(known, written, () => confirms(sets, pair, change.example));
  };
  const doubtful = [...found].filter(([pair, changes]) => changes.some((change) => isDoubtful(pair, change)));
  const literal = new SchemaPairs(
    doubtful.map(([pair]) => pair),
    sets,
    sendsAnyKey,
  );
  for (const [pair, meant] of doubtful) {
    const shown = literal.compare(pair).changes.filter(isBreaking);
    const changes = meant.map((change): PairFinding<Change> => {
      if (!isDoubtful(pair, change)) return change;
      const { path, message, cause } = change;
      const twin =
        shown.find((each) => each.message === message && String(each.path) === String(path)) ??
        shown.find((each) => causeText(each.cause) === causeText(cause));
      return twin ? { ...twin, cause } : { verdict: 'unknown', path, message: `${message}; ${DOUBT}`, cause };
    });
    // Where both readings break, if in different ways, the verdict is not in doubt.
    found.set(pair, changes.some(isBreaking) ? changes : [...changes, ...shown.slice(0, 1)]);
  }
}
