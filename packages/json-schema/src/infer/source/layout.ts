import { isContainer } from '@shapewright/core/internal';
import { CallChain, Thunk, type MethodCall, type Code } from './code.js';
import { LINE_WIDTH, literal, valueKey, widthOf } from './literals.js';

// Lines break by Prettier's rules for the few kinds of expression that we write, so that formatting the
// source changes nothing. Prettier itself is too large to be a dependency, and its API is async.

/** Where an expression stands: what is before it on its first line, and what follows it on its last. */
interface Surroundings {
  readonly before: string;
  readonly after: string;
}

const indentOf = ({ before }: Surroundings): string => /^ */.exec(before)?.[0] ?? '';
const fits = (text: string | undefined, { before, after }: Surroundings): text is string =>
  text !== undefined && widthOf(before + text + after) <= LINE_WIDTH;
const lastLine = (text: string): string => text.slice(text.lastIndexOf('\n') + 1);

/** `array` or `object`, for a literal with at least `size` members. */
function literalKind(code: Code, size: number): string | undefined {
  if (!isContainer(code) || code instanceof CallChain || code instanceof Thunk) return undefined;
  if (Object.keys(code).length < size) return undefined;
  return Array.isArray(code) ? 'array' : 'object';
}

function isNumberList(code: Code): code is number[] {
  return Array.isArray(code) && code.length > 1 && code.every((item) => typeof item === 'number');
}

function isTable(items: readonly Code[]): boolean {
  const kind = literalKind(items[0], 2);
  return items.length > 1 && kind !== undefined && items.every((item) => literalKind(item, 2) === kind);
}

function composesFunctions(args: readonly Code[]): boolean {
  const takesFunction = (arg: Code): boolean =>
    arg instanceof CallChain && arg.calls.at(-1)?.args[0] instanceof Thunk;
  return args.length > 1 && args.some(takesFunction);
}

function isSimple(code: Code, depth: number): boolean {
  if (depth <= 0 || code instanceof Thunk) return false;
  const isSimpleChild = (child: Code): boolean => isSimple(child, depth - 1);
  if (code instanceof CallChain)
    return code.calls.every(({ args }) => args.length <= depth && args.every(isSimpleChild));
  return (
    !isContainer(code) || (!Object.hasOwn(code, '__proto__') && Object.values(code).every(isSimpleChild))
  );
}

function mustExpand({ calls }: CallChain): boolean {
  return calls.length > 2 && calls.some(({ args }) => !args.every((arg) => isSimple(arg, 2)));
}

function callee({ method, typeArgument }: MethodCall): string {
  return (method === undefined ? '' : `.${method}`) + (typeArgument === undefined ? '' : `<${typeArgument}>`);
}

function joined(
  parts: (string | undefined)[],
  open: string,
  separator: string,
  close: string,
): string | undefined {
  return parts.includes(undefined) ? undefined : open + parts.join(separator) + close;
}

function isShorthand(key: string, value: Code): boolean {
  return value instanceof CallChain && value.head === key && value.calls.length === 0;
}

function flatCall(call: MethodCall): string | undefined {
  return composesFunctions(call.args)
    ? undefined
    : joined(call.args.map(flat), `${callee(call)}(`, ', ', ')');
}

/** The expression on one line, unless something in it always breaks. */
function flat(code: Code): string | undefined {
  if (code instanceof Thunk) return `() => ${code.name}`;
  if (code instanceof CallChain)
    return mustExpand(code) ? undefined : joined(code.calls.map(flatCall), code.head, '', '');
  if (Array.isArray(code)) return isTable(code) ? undefined : joined(code.map(flat), '[', ', ', ']');
  if (!isContainer(code)) return literal(code);
  const entries = Object.entries(code).map(([key, value]) =>
    isShorthand(key, value) ? key : joined([flat(value)], `${valueKey(key)}: `, '', ''),
  );
  return entries.length === 0 ? '{}' : joined(entries, '{ ', ', ', ' }');
}

function block(
  open: string,
  close: string,
  around: Surroundings,
  write: (inner: Surroundings) => string[],
): string {
  const before = `${indentOf(around)}  `;
  const lines = write({ before, after: ',' }).map((line) => `${before}${line},\n`);
  return `${open}\n${lines.join('')}${indentOf(around)}${close}`;
}

function fill(numbers: readonly number[], around: Surroundings): string[] {
  const lines: string[] = [];
  for (const text of numbers.map(literal)) {
    const longer = lines.length === 0 ? undefined : `${lines.at(-1)}, ${text}`;
    if (fits(longer, around)) lines[lines.length - 1] = longer;
    else lines.push(text);
  }
  return lines;
}

function entry(key: string, value: Code, around: Surroundings): string {
  if (isShorthand(key, value)) return key;
  const left = `${valueKey(key)}: `;
  const here = { ...around, before: around.before + left };
  const movesDown = typeof value === 'string' && left.length > 6 && !fits(literal(value), here);
  return movesDown ? `${left.trimEnd()}\n${around.before}  ${literal(value)}` : left + layOut(value, here);
}

function brokenLiteral(code: object, around: Surroundings): string {
  if (isNumberList(code)) return block('[', ']', around, (inner) => fill(code, inner));
  if (Array.isArray(code)) return block('[', ']', around, (inner) => code.map((item) => layOut(item, inner)));
  return block('{', '}', around, (inner) =>
    Object.entries(code).map(([key, value]) => entry(key, value, inner)),
  );
}

/** The call up to its last argument, when that is a literal which may open on the same line. */
function hugging(call: MethodCall): string | undefined {
  const { args } = call;
  const kind = literalKind(args.at(-1), 1);
  if (kind === undefined || composesFunctions(args)) return undefined;
  if (args.length > 1 && (literalKind(args.at(-2), 0) === kind || isNumberList(args.at(-1))))
    return undefined;
  return joined([...args.slice(0, -1).map(flat), ''], `${callee(call)}(`, ', ', '');
}

function layOutCall(call: MethodCall, around: Surroundings): string {
  const line = flatCall(call);
  if (call.args.length === 0 || fits(line, around)) return line ?? '';
  const start = hugging(call);
  if (fits(start, { ...around, after: '{' }))
    return `${start}${brokenLiteral(call.args.at(-1) as object, around)})`;
  return block(`${callee(call)}(`, ')', around, (inner) => call.args.map((arg) => layOut(arg, inner)));
}

function layOutCalls(start: string, calls: readonly MethodCall[], around: Surroundings): string {
  return calls.reduce((text, call, index) => {
    const next = calls[index + 1];
    const after =
      next === undefined
        ? around.after
        : `${callee(next)}(${next.args.length === 0 ? `)${around.after}` : ''}`;
    return text + layOutCall(call, { before: lastLine(around.before + text), after });
  }, start);
}

function layOutChain(chain: CallChain, around: Surroundings): string {
  const { head, calls } = chain;
  // The head keeps its own call, or the first method when it looks like the name of a class.
  const kept = calls[0]?.method === undefined || /^[A-Z]/.test(head) ? 1 : 0;
  if (calls.length <= kept + 1) return layOutCalls(head, calls, around);

  const last = calls.at(-1) as MethodCall;
  const opening = joined([...calls.slice(0, -1).map(flatCall), hugging(last)], head, '', '');
  const before = `${indentOf(around)}  `;
  if (!mustExpand(chain) && flatCall(last) === undefined && fits(opening, { ...around, after: '{' })) {
    return layOutCalls(head, calls, around);
  }
  const lines = calls
    .slice(kept)
    .map((call) => `\n${before}${layOutCall(call, { before, after: call === last ? around.after : '' })}`);
  return layOutCalls(head, calls.slice(0, kept), { ...around, after: '' }) + lines.join('');
}

export function layOut(code: Code, around: Surroundings): string {
  const line = flat(code);
  if (fits(line, around)) return line;
  if (code instanceof CallChain) return layOutChain(code, around);
  return literalKind(code, 1) === undefined ? (line ?? '') : brokenLiteral(code as object, around);
}
