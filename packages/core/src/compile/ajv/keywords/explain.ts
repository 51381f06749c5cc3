import { issueTemplate, type IssueTemplate } from '../../../issues/issue.js';
import { _, checkDataType } from '../ajv-modules.js';
import type { ExplainCursor } from '../explain-cursor.js';
import type { Constraints } from '../../../model/constraints.js';
import { visitElements } from './arrays.js';
import { visitMembers } from './objects.js';
import { visitUnion } from './unions.js';
import { visitUnless } from './unless.js';

// Each keyword is put to Ajv by itself, as the check would run it, so the two cannot disagree.
// This file only decides which failures are worth telling and which hide the rest.

function demand(cursor: ExplainCursor, keywords: Constraints, template: IssueTemplate): void {
  cursor.gen.if(_`!${cursor.probe(keywords)}`, () => cursor.refuse(template));
}

/** As `demand`, and what follows in the block is skipped when it fails. */
function demandFirst(cursor: ExplainCursor, keywords: Constraints, template: IssueTemplate): void {
  cursor.gen.if(_`!${cursor.probe(keywords)}`);
  cursor.refuse(template);
  cursor.gen.else();
}

type Limit = `${'min' | 'max'}${'imum' | 'Length' | 'Items'}` | `exclusive${'Min' | 'Max'}imum`;

function demandLimit(cursor: ExplainCursor, schema: Constraints, keyword: Limit, how = demand): void {
  const limit = schema[keyword];
  if (limit !== undefined) how(cursor, { [keyword]: limit }, issueTemplate(keyword, { limit }));
}

function explainString(cursor: ExplainCursor, schema: Constraints): void {
  const { patterns = [], format } = schema;
  demandLimit(cursor, schema, 'maxLength', demandFirst);
  demandLimit(cursor, schema, 'minLength');
  // A string that was left empty is one mistake.
  if (schema.minLength) cursor.gen.if(_`${cursor.data} !== ""`);
  for (const pattern of patterns) demand(cursor, { patterns: [pattern] }, pattern.template);
  if (format) demand(cursor, { format }, issueTemplate('format', { format }));
}

function explainNumber(cursor: ExplainCursor, schema: Constraints): void {
  for (const keyword of ['minimum', 'exclusiveMinimum', 'maximum', 'exclusiveMaximum'] as const) {
    demandLimit(cursor, schema, keyword, demandFirst);
  }
  const { multipleOf } = schema;
  if (multipleOf) demand(cursor, { multipleOf }, issueTemplate('multipleOf', { multipleOf }));
}

function explainArray(cursor: ExplainCursor, schema: Constraints): void {
  const { elements, uniqueItems, contains } = schema;
  demandLimit(cursor, schema, 'maxItems', demandFirst);
  demandLimit(cursor, schema, 'minItems');
  if (elements) cursor.gen.if(checkDataType('array', cursor.data), () => visitElements(cursor, elements));
  if (uniqueItems) cursor.unlessDone(() => demand(cursor, { uniqueItems }, issueTemplate('uniqueItems', {})));
  if (contains) cursor.unlessDone(() => demand(cursor, { contains }, issueTemplate('contains', {})));
}

function explainLogic(cursor: ExplainCursor, schema: Constraints): void {
  const { union, allOf = [], not, then: whenTrue, else: whenFalse } = schema;
  if (schema.unless) visitUnless(cursor, schema.unless);
  if (schema.ref) cursor.follow(schema.ref());
  if (union) cursor.unlessDone(() => visitUnion(cursor, union));
  for (const part of allOf) cursor.unlessDone(() => cursor.visit(part));
  if (not) demand(cursor, { not }, issueTemplate('not', {}));
  if (schema.if && (whenTrue ?? whenFalse)) {
    cursor.gen.if(
      cursor.probe(schema.if),
      () => cursor.visit(whenTrue ?? {}),
      () => cursor.visit(whenFalse ?? {}),
    );
  }
}

/** Generates the code that records each mistake in the value at the cursor. */
export function explain(cursor: ExplainCursor, schema: Constraints): void {
  const { gen, data } = cursor;
  const { type, values, guard, members } = schema;
  gen.block(() => {
    if (values) demandFirst(cursor, { values }, issueTemplate(values.keyword, { allowed: values.list }));
    if (type) demandFirst(cursor, { type }, issueTemplate('type', { expected: type }));
    if (guard) demandFirst(cursor, { guard }, guard.template);
    for (const explainType of [explainString, explainNumber, explainArray]) {
      gen.block(() => explainType(cursor, schema));
    }
    if (members) gen.if(checkDataType('object', data), () => visitMembers(cursor, members));
    explainLogic(cursor, schema);
  });
}
