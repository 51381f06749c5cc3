import { isObject, type Path } from '@shapewright/core/internal';
import type { Solver } from '../../solver/solver.js';
import { demandsThroughUnions, termsAt } from '../../terms/parts.js';
import { demandsOf, type Term } from '../../terms/term.js';
import type { Terms } from '../../terms/terms.js';
import type { BodyFormat } from './media-types.js';

/** Queries and forms are seldom nested deeper. */
const DEEPEST = 3;

/** The other values that are written as the same text in a query, a header or a form. */
function readings(value: unknown): unknown[] {
  if (Array.isArray(value)) return value.length === 1 ? [value[0]] : [];
  if (value === null || isObject(value)) return [];
  const isLiteral = typeof value === 'string' && /^(true|false|-?(0|[1-9]\d*)(\.\d+)?)$/.test(value);
  const alike = [value, isLiteral ? (JSON.parse(value) as unknown) : `${value as string}`];
  return [...alike, ...alike.map((item) => [item])];
}

/** The value with its part at `path` read in each other way. */
export function otherReadings(value: unknown, [key, ...rest]: Path): unknown[] {
  if (key === undefined) return readings(value);
  if (Array.isArray(value))
    return otherReadings(value[key as number], rest).map((item): unknown => value.with(key as number, item));
  if (!isObject(value) || !Object.hasOwn(value, key)) return [];
  return otherReadings(value[key], rest).map((part) => ({ ...value, [key]: part }));
}

/** Some of the values that the receiver takes once they are text: its own, and others that are written alike. */
function takenAsText(sender: Term, receiver: Term, solver: Solver): Term {
  const { terms, fits } = solver;
  const takesAll = (...parts: Term[]): boolean => !solver.mayHave(terms.all([...parts, terms.not(receiver)]));
  const sent = demandsThroughUnions(sender).flatMap((demand) =>
    demand.kind === 'values' ? demand.list : [],
  );
  const listed = [true, false, ...sent].filter((value) =>
    readings(value).some((each) => fits(receiver, each)),
  );
  const item = terms.all(termsAt(demandsOf(receiver), 0, fits));
  const listOfOne = [
    terms.type('array'),
    terms.limit('minItems', 1),
    terms.limit('maxItems', 1),
    terms.item(0, item),
  ];
  return terms.any([
    receiver,
    terms.values(listed),
    takesAll(terms.type('string')) ? terms.type('number') : terms.nothing,
    takesAll(...listOfOne) ? terms.all([terms.type('string', 'number', 'boolean'), item]) : terms.nothing,
  ]);
}

/**
 * The receiver of a parameter or a form, less its demands on the parts whose every value it takes as text.
 * For use within `bounded`.
 */
export function withoutHarmlessText(sender: Term, receiver: Term, solver: Solver, depth = 0): Term {
  const { terms, fits } = solver;
  if (depth > DEEPEST || sender.id === receiver.id) return receiver;
  if (!solver.mayHave(terms.all([sender, terms.not(takenAsText(sender, receiver, solver))])))
    return terms.anything;
  const sent = demandsOf(sender);
  const part = (parts: readonly Term[], taken: Term): Term =>
    withoutHarmlessText(terms.all(parts), taken, solver, depth + 1);
  const demands = demandsOf(receiver).map((demand) => {
    if (demand.kind === 'property')
      return terms.property(demand.key, part(termsAt(sent, demand.key, fits), demand.parts[0]));
    if (demand.kind !== 'items') return demand;
    const items = sent.flatMap((each) =>
      each.kind === 'items' && each.from <= demand.from ? each.parts : [],
    );
    return terms.items(demand.from, part(items, demand.parts[0]));
  });
  return terms.all(demands);
}

/** The values that an encoding can carry. Text has no `null`, and an empty list or object leaves no trace in it. */
export function writableIn(encoding: BodyFormat, terms: Terms): Term {
  const notEmpty = terms.all([terms.not(terms.type('null')), terms.limit('minItems', 1)]);
  // A part that holds an object holds JSON.
  if (encoding === 'multipart') return terms.entries(terms.anything, notEmpty);
  let text = notEmpty;
  for (let depth = 0; depth <= DEEPEST; depth++) {
    const parts = [terms.items(0, text), terms.entries(terms.anything, text)];
    text = terms.all([notEmpty, terms.limit('minProperties', 1), ...parts]);
  }
  return encoding === 'form' ? terms.entries(terms.anything, text) : text;
}
