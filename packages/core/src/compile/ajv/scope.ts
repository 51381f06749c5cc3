import type { Code, CodeGen } from 'ajv/dist/core.js';
import { remember } from '../../values/memo.js';
import { compilePattern, matchesLong } from '../../values/text.js';
import { _, stringify, type Name } from './ajv-modules.js';

// Users' text reaches generated code only through Ajv's `_` template and `stringify`, which both quote it.

/** A name under which the code can call a function. */
export function useFunction(gen: CodeGen, ref: unknown): Name {
  return gen.scopeValue('func', { ref });
}

const tables = new WeakMap<CodeGen, object[]>();

/** A function's data is one table, since Ajv takes quadratic time over its scope values. */
export function useJson(gen: CodeGen, value: object): Code {
  const ref = remember(tables, gen, () => []);
  const table = gen.scopeValue('obj', { ref });
  return _`${table}[${ref.push(value) - 1}]`;
}

export function useMap(gen: CodeGen, entries: readonly (readonly [unknown, number])[]): Name {
  return gen.scopeValue('obj', { ref: new Map(entries) });
}

// Below this length no pattern comes near the end of V8's backtracking stack.
const SHORT_TEXT = 10_000;

/** Code for whether `text` matches a pattern. */
export function matches(gen: CodeGen, source: string, text: Code): Code {
  const pattern = gen.scopeValue('pattern', {
    key: source,
    ref: compilePattern(source),
  });
  return _`(${text}.length < ${SHORT_TEXT} ? ${pattern}.test(${text}) : ${useFunction(gen, matchesLong)}(${pattern}, ${text}))`;
}

const FEW_VALUES = 16;

/** Code for whether `value` is one of some primitives. */
export function isOneOf(gen: CodeGen, value: Code, primitives: readonly unknown[]): Code {
  if (primitives.length > FEW_VALUES) {
    const entries = primitives.map((each, index) => [each, index] as const);
    return _`${useMap(gen, entries)}.has(${value})`;
  }
  const tests = primitives.map((each) => _`${value} === ${stringify(each)}`);
  return _`(${tests.reduce((all, test) => _`${all} || ${test}`, _`false`)})`;
}
