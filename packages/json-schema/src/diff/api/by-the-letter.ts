import type { Change } from '../change.js';
import type { SchemaPair } from './contract.js';
import { confirms, SchemaPairs, type SchemaSets } from './schema-pairs.js';

const DOUBT = 'that breaks code that obeys `discriminator` or `nullable`, but no validator confirms it';

const isBreaking = ({ verdict }: Change): boolean => verdict === 'breaking';

/**
 * Holds the changes that were found in the schemas as they are meant against `sets`, which are read by the letter.
 * A change stays breaking only with an example that a validator confirms.
 */
export function confirmByTheLetter(
  found: Map<SchemaPair, Change[]>,
  sets: SchemaSets,
  sendsAnyKey: boolean,
): void {
  const isDoubtful = (pair: SchemaPair, change: Change): boolean =>
    isBreaking(change) && !confirms(sets, pair, change.example);
  const doubtful = [...found].filter(([pair, changes]) => changes.some((change) => isDoubtful(pair, change)));
  const literal = new SchemaPairs(
    doubtful.map(([pair]) => pair),
    sets,
    sendsAnyKey,
  );
  for (const [pair, meant] of doubtful) {
    const shown = literal.changes(pair).filter(isBreaking);
    const changes = meant.map((change): Change => {
      if (!isDoubtful(pair, change)) return change;
      const twin = shown.find(
        ({ path, message }) => message === change.message && String(path) === String(change.path),
      );
      return twin ?? { verdict: 'unknown', path: change.path, message: `${change.message}; ${DOUBT}` };
    });
    // Where both readings break, if in different ways, the verdict is not in doubt.
    found.set(pair, changes.some(isBreaking) ? changes : [...changes, ...shown.slice(0, 1)]);
  }
}
