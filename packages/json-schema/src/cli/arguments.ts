import { parseArgs } from 'node:util';
import { fail } from './failure.js';

/** An option is a flag, takes any text, takes text and may be repeated, or takes one of some words. */
type Kind = 'flag' | 'text' | 'list' | readonly string[];

type Values<Kinds> = {
  readonly [Name in keyof Kinds]?: Kinds[Name] extends readonly (infer Word)[]
    ? Word
    : Kinds[Name] extends 'flag'
      ? true
      : Kinds[Name] extends 'list'
        ? readonly string[]
        : string;
};

function problemWith(
  kind: Kind,
  value: string | undefined,
  isInline: boolean | undefined,
): string | undefined {
  if (kind === 'flag') return value === undefined ? undefined : 'takes no value';
  if (kind === 'text' || kind === 'list')
    return !value || (!isInline && value.startsWith('--')) ? 'needs a value' : undefined;
  if (kind.includes(value ?? '')) return undefined;
  return `must be ${kind.slice(0, -1).join(', ')} or ${kind.at(-1)}${value ? `, not ${JSON.stringify(value)}` : ''}`;
}

/** Node's strict mode would do the checking, but its messages run to several lines and list no choices. */
export function readArguments<const Kinds extends Readonly<Record<string, Kind>>>(
  command: string,
  args: readonly string[],
  kinds: Kinds,
): { options: Values<Kinds>; names: string[] } {
  const options = Object.fromEntries(
    Object.entries(kinds).map(([name, kind]) => [
      name,
      { type: kind === 'flag' ? 'boolean' : 'string', multiple: kind === 'list' } as const,
    ]),
  );
  const { values, positionals, tokens } = parseArgs({
    args: [...args],
    options,
    strict: false,
    tokens: true,
  });
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    if (!Object.hasOwn(kinds, token.name)) {
      const known = Object.keys(kinds).map((name) => `--${name}`);
      fail(`${command} has no option ${token.rawName}; it has ${known.join(', ')}`);
    }
    const problem = problemWith(kinds[token.name] as Kind, token.value, token.inlineValue);
    if (problem !== undefined) fail(`${token.rawName} ${problem}`);
  }
  return { options: values as Values<Kinds>, names: positionals };
}
