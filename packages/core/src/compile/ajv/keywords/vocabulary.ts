import type { Code, CodeKeywordDefinition, KeywordCxt, Vocabulary } from 'ajv/dist/core.js';
import { mergeMessages } from '../../../issues/merge-messages.js';
import { _, ajvKeywords } from '../ajv-modules.js';
import { CheckCursor } from '../check-cursor.js';
import { beginUnit, type Unit } from '../cursor.js';
import { ExplainCursor, type Position } from '../explain-cursor.js';
import { matches, useFunction } from '../scope.js';
import type { Constraints } from '../../../model/constraints.js';
import { hasDuplicates, lacks, visitElements } from './arrays.js';
import { explain } from './explain.js';
import { visitMembers } from './objects.js';
import { visitUnless } from './unless.js';
import { isNoMultiple, isNoneOf, isTooLong, isTooShort } from './scalars.js';
import { visitUnion } from './unions.js';

type Generate<Keyword extends keyof Constraints, Result> = (
  cursor: CheckCursor,
  value: NonNullable<Constraints[Keyword]>,
) => Result;
type ValueType = 'string' | 'number' | 'array' | 'object' | undefined;

function applicator<Keyword extends keyof Constraints>(
  keyword: Keyword,
  type: ValueType,
  generate: Generate<Keyword, void>,
): CodeKeywordDefinition {
  const code = (cxt: KeywordCxt): void => {
    const cursor = new CheckCursor(cxt);
    generate(cursor, cxt.schema as NonNullable<Constraints[Keyword]>);
    cursor.finish();
  };
  return { keyword, ...(type && { type }), trackErrors: true, code };
}

function assertion<Keyword extends keyof Constraints>(
  keyword: Keyword,
  type: ValueType,
  fails: Generate<Keyword, Code>,
): CodeKeywordDefinition {
  return applicator(keyword, type, (cursor, value) =>
    cursor.gen.if(fails(cursor, value), () => cursor.refuse()),
  );
}

/** The root of each compiled function. Its value is a list because Ajv searches objects, but not lists, for `$id`. */
const unitKeyword: CodeKeywordDefinition = {
  keyword: 'unit',
  trackErrors: true,
  code(cxt) {
    const [unit, schema, position] = cxt.schema as [Unit, Constraints, Position?];
    beginUnit(cxt.gen, unit);
    // Ajv's own keywords store their error on the function. On a local object, V8 never allocates it.
    Object.assign(cxt.it, { validateName: cxt.gen.const('unread', _`{ errors: null }`) });
    (position ? new ExplainCursor(cxt, position) : new CheckCursor(cxt)).visit(schema);
    cxt.gen.return(true);
  },
};

const explainKeyword: CodeKeywordDefinition = {
  keyword: 'explain',
  trackErrors: true,
  code(cxt) {
    const [schema, { path, messages }] = cxt.schema as [Constraints, Position];
    explain(new ExplainCursor(cxt, { path, messages: mergeMessages(messages, schema.messages) }), schema);
  },
};

/** Keywords of one type run in this order, so a failed `maxLength` or `maxItems` skips the dearer ones. */
export function vocabulary(): Vocabulary {
  return [
    unitKeyword,
    explainKeyword,
    assertion('guard', undefined, ({ gen, data }, { test }) => _`!${useFunction(gen, test)}(${data})`),
    assertion('values', undefined, isNoneOf),
    assertion('maxLength', 'string', isTooLong),
    assertion('minLength', 'string', isTooShort),
    assertion('patterns', 'string', ({ gen, data }, patterns) =>
      patterns
        .map(({ source }) => _`!${matches(gen, source, data)}`)
        .reduce((all, test) => _`${all} || ${test}`),
    ),
    applicator('unless', undefined, visitUnless),
    applicator('ref', undefined, (cursor, target) => cursor.follow(target())),
    applicator('union', undefined, visitUnion),
    ...ajvKeywords,
    assertion('multipleOf', 'number', isNoMultiple),
    applicator('elements', 'array', visitElements),
    assertion('uniqueItems', 'array', hasDuplicates),
    assertion('contains', 'array', lacks),
    applicator('members', 'object', visitMembers),
  ];
}
