import { refuseLoops } from '../loops.js';
import { nameFrom, type Normalized } from '../normalize.js';
import type { SchemaObject } from '../outside-document.js';
import { obeyNullable, saysNullable } from './nullable.js';
import { Parents } from './parents.js';
import { SchemaGraph } from './schema-graph.js';
import { Tagger } from './tags.js';

/**
 * Rewrites schemas in the normal form, so that `discriminator` and `nullable` do what code generators make them do.
 * With `byTheLetter` it only makes them readable. It says whether a validator's verdicts could now differ.
 */
export function readIntended(normalized: Normalized, byTheLetter: boolean): boolean {
  const { targets, places, sources, discriminators, components } = normalized;
  const graph = new SchemaGraph(targets, places);
  // A parent's base has no source of its own, and goes by the parent's place.
  const byPlace = new Map([...sources.values()].map((place) => [place.where, place]));
  const implicitTagOf = (schema: SchemaObject): string | undefined => {
    const place = byPlace.get(places.get(schema) ?? '');
    return place && (components.implicitTagOf(place) ?? nameFrom(place.where));
  };

  const parents = new Parents(graph, discriminators, (schema) => nameFrom(implicitTagOf(schema) ?? ''));
  parents.splitUnions();
  const families = byTheLetter ? [] : parents.splitFamilies();
  refuseLoops(normalized);
  if (byTheLetter) return false;

  const tagger = new Tagger(graph, discriminators, parents, implicitTagOf);
  for (const schema of discriminators.size > 0 ? [...places.keys()] : []) tagger.tag(schema);
  const marked = [...sources].flatMap(([schema, { value }]) => (saysNullable(value) ? [schema] : []));
  return obeyNullable(graph, new Set(marked), tagger.changed) || families.length + tagger.changed.size > 0;
}
