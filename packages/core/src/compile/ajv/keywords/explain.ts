import { issueTemplate, type IssueTemplate } from '../../../issues/issue.js';
import { _, checkDataType } from '../ajv-modules.js';
import type { ExplainWriter } from '../explain-writer.js';
import type { Constraints } from '../../../model/constraints.js';
import { visitElements } from './arrays.js';
import { visitMembers } from './objects.js';
import { visitUnion } from './unions.js';
import { visitAll, visitCondition, visitUnless } from './logic.js';

// Each keyword is put to Ajv by itself, as the check would run it, so the two cannot disagree.
// This file only decides which failures are worth telling and which hide the rest.

function demand(writer: ExplainWriter, keywords: Constraints, template: IssueTemplate): void {
  writer.gen.if(_`!${writer.probe(keywords)}`, () => writer.refuse(template));
}

/** As `demand`, and what follows in the block is skipped when it fails. */
function demandFirst(writer: ExplainWriter, keywords: Constraints, template: IssueTemplate): void {
  writer.gen.if(_`!${writer.probe(keywords)}`);
  writer.refuse(template);
  writer.gen.else();
}

type Limit = `${'min' | 'max'}${'imum' | 'Length' | 'Items'}` | `exclusive${'Min' | 'Max'}imum`;

function demandLimit(writer: ExplainWriter, schema: Constraints, keyword: Limit, how = demand): void {
  const limit = schema[keyword];
  if (limit !== undefined) how(writer, { [keyword]: limit }, issueTemplate(keyword, { limit }));
}

function explainString(writer: ExplainWriter, schema: Constraints): void {
  const { patterns = [], format } = schema;
  demandLimit(writer, schema, 'maxLength', demandFirst);
  demandLimit(writer, schema, 'minLength');
  // A string that was left empty is one mistake.
  if (schema.minLength) writer.gen.if(_`${writer.data} !== ""`);
  for (const pattern of patterns) demand(writer, { patterns: [pattern] }, pattern.template);
  if (format) demand(writer, { format }, issueTemplate('format', { format }));
}

function explainNumber(writer: ExplainWriter, schema: Constraints): void {
  for (const keyword of ['minimum', 'exclusiveMinimum', 'maximum', 'exclusiveMaximum'] as const) {
    demandLimit(writer, schema, keyword, demandFirst);
  }
  const { multipleOf } = schema;
  if (multipleOf) demand(writer, { multipleOf }, issueTemplate('multipleOf', { multipleOf }));
}

function explainArray(writer: ExplainWriter, schema: Constraints): void {
  const { elements, uniqueItems, contains, containsCount } = schema;
  demandLimit(writer, schema, 'maxItems', demandFirst);
  demandLimit(writer, schema, 'minItems');
  if (elements) writer.gen.if(checkDataType('array', writer.data), () => visitElements(writer, elements));
  if (uniqueItems) writer.unlessDone(() => demand(writer, { uniqueItems }, issueTemplate('uniqueItems', {})));
  if (contains)
    writer.unlessDone(() =>
      demand(writer, { contains, containsCount }, issueTemplate('contains', { ...containsCount })),
    );
}

function explainLogic(writer: ExplainWriter, schema: Constraints): void {
  const { union, allOf = [], not } = schema;
  if (schema.unless) visitUnless(writer, schema.unless);
  if (schema.ref) writer.follow(schema.ref());
  if (union) writer.unlessDone(() => visitUnion(writer, union));
  visitAll(writer, allOf);
  if (not) demand(writer, { not }, issueTemplate('not', {}));
  if (schema.if) visitCondition(writer, schema.if, schema);
}

/** Generates the code that records each mistake in the value in hand. */
export function explain(writer: ExplainWriter, schema: Constraints): void {
  const { gen, data } = writer;
  const { type, values, guard, members } = schema;
  gen.block(() => {
    if (values) demandFirst(writer, { values }, issueTemplate(values.keyword, { allowed: values.list }));
    if (type) demandFirst(writer, { type }, issueTemplate('type', { expected: type }));
    if (guard) demandFirst(writer, { guard }, guard.template);
    for (const explainType of [explainString, explainNumber, explainArray]) {
      gen.block(() => explainType(writer, schema));
    }
    if (members) gen.if(checkDataType('object', data), () => visitMembers(writer, members));
    explainLogic(writer, schema);
  });
}
