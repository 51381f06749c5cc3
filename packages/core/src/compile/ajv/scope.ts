import type { Code, CodeGen } from 'ajv/dist/core.js';
import { remember } from '../../values/memo.js';
import { _, Name, stringify } from './ajv-modules.js';
import { runtime } from './runtime.js';

// Users' text reaches generated code only through Ajv's `_` template and `stringify`, which both quote it.
// Each value here also carries the code that stands for it in Ajv's standalone output.

type Helper = Exclude<keyof typeof runtime, 'formats'>;

export function useHelper(gen: CodeGen, name: Helper): Name {
  return gen.scopeValue('func', { ref: runtime[name], code: _`runtime.${new Name(name)}` });
}

/** One of ours, or the user's own, which standalone output cannot hold. */
export function useFunction(gen: CodeGen, ref: unknown): Name {
  const name = Object.entries(runtime).find(([, helper]) => helper === ref)?.[0];
  return name === undefined ? gen.scopeValue('func', { ref }) : useHelper(gen, name as Helper);
}

const tables = new WeakMap<CodeGen, object[]>();

/** A function's data is one table, since Ajv takes quadratic time over its scope values. */
export function useJson(gen: CodeGen, value: object): Code {
  const ref = remember(tables, gen, () => []);
  const table = gen.scopeValue('obj', {
    ref,
    get code() {
      return stringify(ref);
    },
  });
  return _`${table}[${ref.push(value) - 1}]`;
}

export function useMap(gen: CodeGen, entries: readonly (readonly [unknown, number])[]): Name {
  return gen.scopeValue('obj', { ref: new Map(entries), code: _`new Map(${stringify(entries)})` });
}

// Below this length no pattern comes near the end of V8's backtracking stack.
const SHORT_TEXT = 10_000;

/** Code for whether `text` matches a pattern. */
export function matches(gen: CodeGen, source: string, text: Code): Code {
  const pattern = gen.scopeValue('pattern', {
    key: source,
    ref: runtime.compilePattern(source),
    code: _`runtime.compilePattern(${source})`,
  });
  return _`(${text}.length < ${SHORT_TEXT} ? ${pattern}.test(${text}) : ${useHelper(gen, 'matchesLong')}(${pattern}, ${text}))`;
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
