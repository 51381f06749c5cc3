import type * as Library from '@shapewright/core';
import { sampleChainCases, sampleStepCases } from './generated-steps.js';
import { otherValidator } from './other-validator.js';
import type { Recipe, Spy } from './recipes.js';

// What must hold of every schema that has the user's functions in it.

export type Core = typeof Library;

/** Says `undefined`, a bigint and a Date as what they are, and keeps the order of keys. */
export function show(value: unknown) {
  return JSON.stringify(value, function (this: Record<string, unknown>, key, part) {
    if (this[key] instanceof Date) return `Date ${part}`;
    return part === undefined || typeof part === 'bigint' || typeof part === 'symbol'
      ? `${typeof part} ${String(part)}`
      : part;
  });
}

const CALLS = {
  validate: (core, value, schema) => core.validate(value, schema),
  findIssues: (core, value, schema) => core.findIssues(value, schema),
  safeParse: (core, value, schema) => core.safeParse(value, schema),
  coerce: (core, value, schema) => core.safeParse(value, schema, { coerce: true }),
  repair: (core, value, schema) => core.repair(value, schema),
  keep: (core, value, schema) => core.safeParse(value, schema, { unknownKeys: 'keep', maxIssues: 1 }),
  reject: (core, value, schema) => core.safeParse(value, schema, { unknownKeys: 'reject', maxDepth: 2 }),
  async: (core, value, schema) => core.safeParseAsync(value, schema, { coerce: true }),
} satisfies Record<string, (core: Core, value: unknown, schema: Library.AnySchema) => unknown>;

type CallName = keyof typeof CALLS;

export const ALL_CALLS = Object.keys(CALLS) as CallName[];

interface Outcome {
  readonly call: CallName;
  readonly value: string;
  readonly result: unknown;
  /** What the user's functions were given on the way. */
  readonly events: string[];
  readonly mistyped: string[];
  readonly thrown?: string;
}

/** The outcome of each call on each value. */
export async function outcomesOf(core: Core, make: Recipe['make'], values: unknown[], calls: CallName[]) {
  let [events, mistyped, count] = [[] as string[], [] as string[], 0];
  const spy: Spy = {
    name: (kind) => `${kind} ${count++}`,
    saw(name, value, isTyped, where = '') {
      events.push(`${name} at ${where}: ${show(value)}`);
      if (!isTyped) mistyped.push(`${name}: ${show(value)}`);
    },
  };
  const schema = make(core, spy) as Library.Schema;
  const outcomes: Outcome[] = [];
  for (const value of values) {
    const before = show(value);
    for (const call of calls) {
      [events, mistyped] = [[], []];
      const seen = { call, value: before, events, mistyped };
      try {
        const result = await CALLS[call](core, value, schema);
        outcomes.push({
          ...seen,
          result,
          ...(show(value) !== before && { thrown: 'The input was changed' }),
        });
      } catch (error) {
        const isRefused = error instanceof core.SchemaError;
        outcomes.push({
          ...seen,
          result: String(error),
          ...(!isRefused && { thrown: (error as Error).stack }),
        });
      }
    }
  }
  return { schema, outcomes };
}

export const PROPERTIES = [
  'nothing throws',
  'each function is given what its type says',
  'no rule runs twice on a value',
  'the back ends agree',
  'there is no issue exactly when validate is true',
  'a result fits its output document',
  'calls grow in proportion to the input',
] as const;

export class Findings {
  readonly breaches = new Map<string, string[]>(PROPERTIES.map((name) => [name, []]));
  readonly counts = { schemas: 0, calls: 0, passed: 0, failed: 0, withEvents: 0, deepPassed: 0 };

  add(property: (typeof PROPERTIES)[number], text: string, detail: unknown) {
    this.breaches.get(property)?.push(`${text}\n${show(detail)}`);
  }

  /** The two shortest examples of a property's breach. */
  of(property: string) {
    return (this.breaches.get(property) ?? []).sort((a, b) => a.length - b.length).slice(0, 2);
  }
}

const asJson = (value: unknown): unknown =>
  JSON.parse(JSON.stringify(value, (_, part: unknown) => (typeof part === 'bigint' ? String(part) : part)));

/** A list with a hole is no JSON, and no document speaks of it. */
const hasHole = (value: string) => /[[,]"undefined undefined"/.test(value);

/** The other validator takes twice as long for each level of a chain. */
const isDeep = (value: string) => value.split('"next"').length > 5;

interface Case {
  readonly text: string;
  readonly make: Recipe['make'];
  /** Rules in an output schema are told a path from the transform's result, so their paths repeat. */
  readonly reparses?: boolean;
}

async function examine(
  cores: [Core, Core],
  each: Case,
  values: unknown[],
  calls: CallName[],
  found: Findings,
) {
  const { text, make } = each;
  const { schema, outcomes } = await outcomesOf(cores[0], make, values, calls);
  const others = (await outcomesOf(cores[1], make, values, calls)).outcomes;
  let fitsOutput: ((value: unknown) => boolean) | undefined;
  found.counts.schemas++;
  outcomes.forEach((outcome, index) => {
    const { call, value, result, events, mistyped, thrown } = outcome;
    const { success, data } = result as { success?: boolean; data?: unknown };
    found.counts.calls++;
    if (success !== undefined) found.counts[success ? 'passed' : 'failed']++;
    if (events.length > 0) found.counts.withEvents++;

    if (thrown) return found.add('nothing throws', text, { call, value, thrown });
    if (mistyped.length > 0)
      found.add('each function is given what its type says', text, { call, value, mistyped });
    const rules = events
      .filter((event) => event.startsWith('rule'))
      .map((event) => event.replace(/ in \w+:/, ''));
    if (!each.reparses && new Set(rules).size < rules.length)
      found.add('no rule runs twice on a value', text, outcome);
    if (show(outcome) !== show(others[index]))
      found.add('the back ends agree', text, [outcome, others[index]]);
    if (Array.isArray(result) && (result.length === 0) !== outcomes[index - 1]?.result)
      found.add('there is no issue exactly when validate is true', text, outcome);
    if (!success || data === undefined || hasHole(value) || isDeep(value)) return;
    fitsOutput ??= otherValidator(schema.toJSONSchema({ io: 'output', unrepresentable: 'any' }), '7');
    if (!fitsOutput(asJson(data)))
      found.add('a result fits its output document', text, { call, value, data });
  });
  return outcomes;
}

/** Adds to `found` what breaks a property among `count` schemas, a tenth of which are recursions 40 levels deep. */
export async function examineSteps(cores: [Core, Core], seed: number, count: number, found = new Findings()) {
  // In batches, so that a wide run does not hold all its schemas at once.
  for (let done = 0; done < count; done += BATCH)
    await examineBatch(cores, seed + done / BATCH, Math.min(BATCH, count - done), found);
  return found;
}

const BATCH = 500;

async function examineBatch(cores: [Core, Core], seed: number, count: number, found: Findings) {
  const chains = Math.ceil(count / 10);
  for (const [index, each] of sampleStepCases(seed, count - chains).entries()) {
    // Each of these two compiles functions of its own.
    const skipped = index % 4 === 0 ? [] : ['keep', 'reject'];
    await examine(
      cores,
      each,
      each.values,
      ALL_CALLS.filter((call) => !skipped.includes(call)),
      found,
    );
  }
  for (const each of sampleChainCases(seed, chains)) {
    const calls: CallName[] = ['validate', 'findIssues', 'safeParse', 'coerce'];
    const outcomes = await examine(cores, each, [10, 40, 3].map(each.valueOf), calls, found);
    calls.forEach((call, index) => {
      const [short, long] = [outcomes[index], outcomes[index + calls.length]] as [Outcome, Outcome];
      if ((long.result as { success?: boolean }).success) found.counts.deepPassed++;
      const counts = [short.events.length, long.events.length] as const;
      if (counts[1] > counts[0] * 6 || show(long.result).includes('maxWork'))
        found.add('calls grow in proportion to the input', each.text, { call, value: short.value, counts });
    });
  }
}
