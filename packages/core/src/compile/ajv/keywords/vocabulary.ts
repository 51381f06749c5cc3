import type { Code, CodeKeywordDefinition, KeywordCxt, Vocabulary } from 'ajv/dist/core.js';
import { mergeMessages } from '../../../issues/merge-messages.js';
import { _, ajvKeywords } from '../ajv-modules.js';
import { CheckWriter } from '../check-writer.js';
import { beginFunction, type OpenFunction } from '../writer.js';
import { ExplainWriter, type Position } from '../explain-writer.js';
import { matches, useFunction } from '../scope.js';
import type { Constraints } from '../../../model/constraints.js';
import { repeatsItem, lacks, visitElements } from './arrays.js';
import { explain } from './explain.js';
import { visitMembers } from './objects.js';
import { visitAll, visitCondition, visitUnless } from './logic.js';
import { isNoMultiple, isNoneOf, isTooLong, isTooShort } from './scalars.js';
import { visitUnion } from './unions.js';

type Generate<Keyword extends keyof Constraints, Result> = (
  writer: CheckWriter,
  value: NonNullable<Constraints[Keyword]>,
) => Result;
type ValueType = 'string' | 'number' | 'array' | 'object' | undefined;

function applicator<Keyword extends keyof Constraints>(
  keyword: Keyword,
  type: ValueType,
  generate: Generate<Keyword, void>,
): CodeKeywordDefinition {
  const code = (cxt: KeywordCxt): void => {
    const writer = new CheckWriter(cxt);
    generate(writer, cxt.schema as NonNullable<Constraints[Keyword]>);
    writer.finish();
  };
  return { keyword, ...(type && { type }), trackErrors: true, code };
}

function assertion<Keyword extends keyof Constraints>(
  keyword: Keyword,
  type: ValueType,
  fails: Generate<Keyword, Code>,
): CodeKeywordDefinition {
  return applicator(keyword, type, (writer, value) =>
    writer.gen.if(fails(writer, value), () => writer.refuse()),
  );
}

/** The root of each compiled function. Its value is a list because Ajv searches objects, but not lists, for `$id`. */
const rootKeyword: CodeKeywordDefinition = {
  keyword: 'root',
  trackErrors: true,
  code(cxt) {
    const [open, schema, position] = cxt.schema as [OpenFunction, Constraints, Position?];
    beginFunction(cxt.gen, open);
    // Ajv's own keywords store their error on the function. On a local object, V8 never allocates it.
    Object.assign(cxt.it, { validateName: cxt.gen.const('unread', _`{ errors: null }`) });
    (position ? new ExplainWriter(cxt, position) : new CheckWriter(cxt)).visit(schema);
    cxt.gen.return(true);
  },
};

const explainKeyword: CodeKeywordDefinition = {
  keyword: 'explain',
  trackErrors: true,
  code(cxt) {
    const [schema, { path, messages }] = cxt.schema as [Constraints, Position];
    explain(new ExplainWriter(cxt, { path, messages: mergeMessages(messages, schema.messages) }), schema);
  },
};

/** Keywords of one type run in this order, so a failed `maxLength` or `maxItems` skips the dearer ones. */
export function vocabulary(): Vocabulary {
  return [
    rootKeyword,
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
    ...ajvKeywords,
    assertion('multipleOf', 'number', isNoMultiple),
    applicator('elements', 'array', visitElements),
    assertion('uniqueItems', 'array', repeatsItem),
    assertion('contains', 'array', lacks),
    applicator('members', 'object', visitMembers),
    // Last, as in the interpreter: the order decides whether a value fails, or is first found to be too deep.
    ...[
      applicator('unless', undefined, visitUnless),
      applicator('ref', undefined, (writer, target) => writer.follow(target())),
      applicator('union', undefined, visitUnion),
      applicator('allOf', undefined, visitAll),
      assertion('not', undefined, (writer, schema) => writer.probe(schema)),
      applicator('if', undefined, (writer, condition) => visitCondition(writer, condition, writer.schema)),
    ].map((keyword) => ({ ...keyword, post: true })),
  ];
}
