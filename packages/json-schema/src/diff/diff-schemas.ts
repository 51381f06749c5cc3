import { fromJSONSchema, isSchema, SchemaError, validate, type AnySchema } from '@shapewright/core';
import {
  checkOptions,
  choiceOf,
  coreOf,
  hasTrait,
  isPlainObject,
  nodeIn,
  reachableNodes,
  refuseDeclaration,
  Trait,
  type Node,
} from '@shapewright/core/internal';
import { Solver } from '../solver/solver.js';
import { accepts } from '../terms/read-code.js';
import { NodeReader } from '../terms/read-node.js';
import { Terms } from '../terms/terms.js';
import { CAUSES, obeyAccept } from './accept.js';
import { causeText, withNewCauses, type Cause } from './causes.js';
import { reportOf, type DiffReport } from './change.js';
import { Comparer } from './comparison.js';
import { DeclaredKeys } from './declared-keys.js';
import { NoticeFinder } from './notices.js';

/** The options of `diffSchemas`. */
export interface DiffOptions {
  /**
   * `'request'`: is all that `before` accepted still accepted?
   * `'response'`: does all that `after` may send fit `before`?
   */
  readonly role: 'request' | 'response';
  /** `'none'`, the default, takes a sender to send only the keys that it declares. `'any'` assumes nothing. */
  readonly undeclaredKeys?: 'none' | 'any' | undefined;
  /** The causes of the changes and notices that are meant. They are left out, and one that matches nothing is warned of. */
  readonly accept?: readonly string[] | undefined;
}

/** The forms of the options that `diffApis` has too. */
export const COMMON_FORMS = { undeclaredKeys: choiceOf('none', 'any'), accept: CAUSES };

const PLACE = 'diffSchemas()';
const BOUNDS = { total: 8_000_000, perQuestion: 2_000_000 };

function schemaOf(given: unknown, name: string): AnySchema {
  if (isSchema(given)) return given;
  if (typeof given !== 'boolean' && !isPlainObject(given))
    refuseDeclaration(PLACE, `${name} must be a schema or a JSON Schema document`);
  try {
    return fromJSONSchema(given);
  } catch (error) {
    throw new SchemaError(`${PLACE}: ${name}: ${(error as Error).message}`, { cause: error });
  }
}

function lacksDocument(node: Node): boolean {
  if (node.kind === 'custom') return !(node.jsonSchema ?? node.parser?.describe('input').document);
  return node.kind === 'file' || (node.kind === 'bigint' && !node.jsonSchema && !node.wire);
}

/** The schema as its document says it, or itself if it has none. */
function exported(schema: AnySchema): AnySchema {
  const node = nodeIn(schema);
  if (coreOf(node).kind === 'document' && !hasTrait(node, Trait.rules)) return schema;
  if (hasTrait(node, Trait.unrepresentable) && [...reachableNodes(node).keys()].some(lacksDocument))
    return schema;
  return fromJSONSchema(schema.toJSONSchema({ target: 'draft-2020-12' }), { dialect: 'draft-2020-12' });
}

function isDocument(schema: AnySchema): boolean {
  return nodeIn(schema).kind === 'document';
}

/** Whether what its document accepts is what the schema is given. A file, for one, is a string only in the document. */
function takesJson(schema: AnySchema): boolean {
  return [...reachableNodes(nodeIn(schema)).keys()].every(
    (node) =>
      node.kind !== 'file' &&
      (node.kind !== 'custom' || node.parser) &&
      (node.kind !== 'bigint' || node.wire),
  );
}

/** An async rule cannot be waited for, so then the document is what can be asked. */
function judgeOf(schema: AnySchema): AnySchema {
  const node = nodeIn(schema);
  if (hasTrait(node, Trait.asyncRules)) return exported(schema);
  // A fault in the schema shows on its first use, and must not be taken for a refusal of some value.
  if (node.kind !== 'document') validate(undefined, schema);
  return schema;
}

/**
 * A document has no rules, so beside one a schema is taken as its export: its rules are not news.
 * They still limit what it sends.
 */
function sidesOf(
  sender: AnySchema,
  receiver: AnySchema,
): { senders: [AnySchema, ...AnySchema[]]; receiver: AnySchema } {
  if (isDocument(sender)) return { senders: [sender], receiver: exported(receiver) };
  if (!isDocument(receiver)) return { senders: [sender], receiver };
  const hasRules = hasTrait(nodeIn(sender), Trait.rules) && takesJson(sender);
  return { senders: hasRules ? [exported(sender), sender] : [exported(sender)], receiver };
}

function withCauseText<T extends { readonly cause: Cause }>(found: T): Omit<T, 'cause'> & { cause: string } {
  return { ...found, cause: causeText(found.cause) };
}

/**
 * Whether a change of a schema breaks those who rely on the old one. It compares what the two accept, not how
 * they are written. Each breaking change has an `example`, which one of them accepts and the other refuses.
 *
 * @example
 * diffSchemas(field.string(), field.string({ maxLength: 2 }), { role: 'request' }).changes;
 * // [{ verdict: 'breaking', path: [], message: 'maxLength 2 was added', example: 'aaa', cause: '(root):maxLength' }]
 */
export function diffSchemas(
  before: AnySchema | object | boolean,
  after: AnySchema | object | boolean,
  options: DiffOptions,
): DiffReport {
  const forms = { role: choiceOf('request', 'response'), ...COMMON_FORMS };
  checkOptions(PLACE, options ?? {}, forms, ['role']);
  const { role, undeclaredKeys, accept } = options;
  const [old, next] = [schemaOf(before, 'before'), schemaOf(after, 'after')];
  const { senders, receiver } = role === 'request' ? sidesOf(old, next) : sidesOf(next, old);
  const [sendersJudges, receiversJudge] = [senders.map(judgeOf), judgeOf(receiver)];

  const terms = new Terms();
  const reader = new NodeReader(terms, { rules: true, examples: false });
  const sent = terms.all(senders.map((schema) => reader.root(nodeIn(schema))));
  const received = reader.root(nodeIn(receiver));
  const annotated = new NodeReader(terms, { rules: false, examples: false, annotations: true });
  const [described, expected] = [annotated.root(nodeIn(senders[0])), annotated.root(nodeIn(receiver))];
  terms.finishReading();
  const solver = new Solver(terms, BOUNDS);
  const declaredKeys = undeclaredKeys === 'any' ? undefined : new DeclaredKeys(solver);
  const confirms = (value: unknown): boolean =>
    sendersJudges.every((judge) => accepts(judge, value)) && accepts(receiversJudge, value) === false;
  const changes = new Comparer(role, solver, declaredKeys).changes({
    sender: sent,
    receiver: received,
    confirms,
  });
  const notices = new NoticeFinder(role, new Solver(terms, BOUNDS)).notices(described, expected, true);
  const report = reportOf(changes.map(withCauseText), withNewCauses(notices, changes).map(withCauseText));
  return obeyAccept(report, accept, PLACE);
}
