import { endingIn, wordsOf } from './key-names.js';

export type NumberRange = readonly [low: number, high: number, step: number];

const NUMBERS: readonly (readonly [RegExp, NumberRange])[] = [
  [endingIn('id'), [1, 999, 1]],
  [endingIn('age'), [18, 80, 1]],
  [/^years$/, [1, 10, 1]],
  [endingIn('year'), [1990, 2025, 1]],
  [endingIn('month'), [1, 12, 1]],
  [endingIn('day|hour'), [1, 20, 1]],
  [endingIn('minute|second|duration|timeout'), [5, 55, 5]],
  [endingIn('lat|latitude'), [-60, 60, 0.0001]],
  [endingIn('lng|lon|longitude'), [-170, 170, 0.0001]],
  [endingIn('limit|per page|page size'), [10, 50, 10]],
  [endingIn('offset|skip'), [0, 0, 1]],
  [/^page$|^page number$/, [1, 1, 1]],
  [endingIn('cent'), [500, 20_000, 50]],
  [endingIn('price|amount|total|subtotal|cost|balance|fee|tax'), [5, 200, 0.25]],
  [endingIn('salary'), [40_000, 120_000, 1000]],
  [endingIn('rating|star|priority|level|rank|version'), [1, 5, 1]],
  [endingIn('quantity|qty|count|stock'), [1, 12, 1]],
  [endingIn('ratio|rate|probability'), [0, 1, 0.05]],
  [endingIn('width|height'), [100, 200, 10]],
  [endingIn('port'), [3000, 8999, 1]],
  [endingIn('status|status code'), [200, 200, 1]],
  [/^(?:min|minimum|from|start|low)\b/, [1, 10, 1]],
  [/^(?:max|maximum|to|end|high)\b/, [20, 100, 1]],
];
const UNIX_TIMES: NumberRange = [1_704_067_200, 1_735_689_600, 60];

/** The numbers that suit a key's name, if it is a known one. */
export function numberRangeFor(name: string): NumberRange | undefined {
  const words = wordsOf(name);
  if (/(?:^| )(?:at|date|timestamp|created|updated)$/.test(words)) return UNIX_TIMES;
  const range = NUMBERS.find(([pattern]) => pattern.test(words))?.[1];
  // Of `minPrice` and `maxPrice`, each keeps to its own half.
  if (range === undefined || !/^(?:min|max)\w* /.test(words)) return range;
  const [low, high, step] = range;
  const middle = low + step * Math.floor((high - low) / step / 2);
  return words.startsWith('min') ? [low, middle, step] : [middle, high, step];
}
