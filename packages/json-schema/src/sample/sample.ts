import { isSchema, validate, type AnySchema, type Pure } from '@shapewright/core';
import {
  checkOptions,
  choiceOf,
  fresh,
  nodeOf,
  refuseDeclaration,
  Site,
  type Node,
} from '@shapewright/core/internal';
import { GuidedSampler } from './guided-sampler.js';
import { parses, refuseAsyncRules, TypicalSampler } from './typical-sampler.js';

export const SAMPLE_KINDS = ['typical', 'full', 'edge', 'invalid'] as const;

/**
 * What `sample` makes.
 *
 * - `'typical'`: the schema's examples and default, then random values.
 * - `'full'`: for docs and mocks. Every optional key, no empty list, and values that suit each key's name.
 * - `'edge'`: valid and awkward. Each bound, `null`, each enum value, text that is not Latin, and so on.
 * - `'invalid'`: one mistake each, and together they break each constraint.
 */
export type SampleKind = 'typical' | 'full' | 'edge' | 'invalid';

/** The options of `sample`. Unless `Kind` says otherwise, they ask for valid values. */
export interface SampleOptions<Kind extends SampleKind = Exclude<SampleKind, 'invalid'>> {
  /** `'typical'` unless given. */
  readonly kind?: Kind | undefined;
  /** One seed always gives the same values. 0 unless given. */
  readonly seed?: number | string | undefined;
  /** Unless given, 1; and for `'edge'` and `'invalid'`, all that there are. */
  readonly count?: number | undefined;
}

/** A sampler remembers all that it has worked out, so a long run starts afresh now and then. */
const VALUES_PER_SAMPLER = 2000;

function* typicalValues(schema: AnySchema, node: Node, seed: string): Generator<unknown, never, void> {
  let sampler = new TypicalSampler(schema, node, seed);
  yield* sampler.examples();
  for (let round = 0; ;) {
    yield sampler.next(round++);
    if (round % VALUES_PER_SAMPLER === 0) sampler = new TypicalSampler(schema, node, `${seed} ${round}`);
  }
}

/** Where the guided search finds nothing, a typical value stands in, or says why there is none. */
function* fullValues(schema: AnySchema, node: Node, seed: string): Generator<unknown, never, void> {
  const typical = typicalValues(schema, node, seed);
  let sampler = new GuidedSampler(schema, node, seed);
  for (let round = 0; ;) {
    const values = sampler.full(round++);
    yield values.length > 0 ? fresh(values[0]) : typical.next().value;
    if (round % VALUES_PER_SAMPLER === 0) sampler = new GuidedSampler(schema, node, seed);
  }
}

function* edgeValues(schema: AnySchema, node: Node, seed: string): Generator<unknown, void, void> {
  const { value: typical } = typicalValues(schema, node, seed).next();
  let isEmpty = true;
  for (const value of new GuidedSampler(schema, node, seed).edges(parses(typical, schema, node) === true)) {
    isEmpty = false;
    yield value;
  }
  if (isEmpty) yield typical;
}

/** A list again and again, with other values around its edges or mistakes each time. */
function* repeated(list: (seed: string) => Iterable<unknown>, seed: string): Generator<unknown, never, void> {
  for (let pass = 0, count = 0; ; pass++) {
    for (const value of list(pass === 0 ? seed : `${seed} ${pass}`)) {
      count++;
      yield value;
    }
    if (count === 0)
      refuseDeclaration('sample()', 'no value was found that the schema refuses for just one mistake');
  }
}

function* first(values: Iterator<unknown, never, void>, count: number): Generator<unknown, void, void> {
  for (let left = count; left > 0; left--) yield values.next().value;
}

/** The values of `sample`, each made when it is asked for. */
export function* samplesOf(
  schema: AnySchema,
  options: SampleOptions<SampleKind>,
): Generator<unknown, void, void> {
  const { kind = 'typical', count } = options;
  if (count === 0) return;
  const seed = String(options.seed ?? 0);
  const node = nodeOf(new Site('sample()'), schema, 'the first argument');
  refuseAsyncRules(node);
  // A fault in the schema shows on its first use, and must not be taken for a refusal of some value.
  validate(undefined, schema);
  if (kind === 'typical' || kind === 'full') {
    yield* first((kind === 'full' ? fullValues : typicalValues)(schema, node, seed), count ?? 1);
    return;
  }
  const list = (from: string): Iterable<unknown> =>
    kind === 'edge' ? edgeValues(schema, node, from) : new GuidedSampler(schema, node, from).mistakes();
  yield* count === undefined ? list(seed) : first(repeated(list, seed), count);
}

/**
 * Values of a schema. Each has passed `validate`, rules included, except that an `'invalid'` one has just one issue.
 * Where none can be found it throws a `SchemaError` with the path.
 *
 * @example
 * const users = sample(User, { seed: 7, count: 100 });
 * const [mock] = sample(User, { kind: 'full' });
 * for (const user of sample(User, { kind: 'edge' })) save(user);
 */
export function sample<S extends AnySchema, Kind extends SampleKind = Exclude<SampleKind, 'invalid'>>(
  schema: S,
  options: SampleOptions<Kind> = {},
): ('invalid' extends Kind ? unknown : Pure<S>)[] {
  if (!isSchema(schema))
    refuseDeclaration('sample()', 'the first argument must be a schema; a document needs fromJSONSchema()');
  checkOptions('sample()', options, {
    kind: choiceOf(...SAMPLE_KINDS),
    seed: ['a number or a string', (seed) => typeof seed === 'string' || Number.isFinite(seed)],
    count: ['a whole number, 0 or more', (count) => Number.isSafeInteger(count) && (count as number) >= 0],
  });
  return [...samplesOf(schema, options)] as never;
}
