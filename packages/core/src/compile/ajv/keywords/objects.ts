import type { Code, Name } from 'ajv/dist/core.js';
import { issueTemplate } from '../../../issues/issue.js';
import { isInheritedKey, countKeys, isOpaque } from '../../../values/objects.js';
import { _ } from '../ajv-modules.js';
import type { Writer } from '../writer.js';
import { isOneOf, matches, useFunction } from '../scope.js';
import {
  cheapestFirst,
  dependants,
  listsKeys,
  ownMessages,
  type Members,
  type Constraints,
  type FieldConstraints,
} from '../../../model/constraints.js';

/** Ajv finds `constructor` on `{}` and skips `__proto__`; its `ownProperties` option would slow every other key. */
export function readMember(data: Name, key: string): Code {
  return isInheritedKey(key)
    ? _`(Object.hasOwn(${data}, ${key}) ? ${data}[${key}] : undefined)`
    : _`${data}[${key}]`;
}

function visitField(writer: Writer, { key, required, schema }: FieldConstraints): void {
  const { gen } = writer;
  const child = { key: _`${key}`, value: gen.const('value', readMember(writer.data, key)) };
  // A type refuses `undefined` by itself.
  if (required && schema.type && !writer.explains) return writer.visit(schema, child);
  gen.if(_`${child.value} !== undefined`);
  writer.visit(schema, child);
  if (required) {
    gen.else();
    writer.refuse(issueTemplate('required', {}, ownMessages(schema)), child.key);
  }
  gen.endIf();
}

const FIELDS_IN_A_FUNCTION = 100;

/** A very wide object is checked by several functions, each small enough for V8 to optimize. */
function visitFields(writer: Writer, fields: readonly FieldConstraints[]): void {
  for (const field of fields.slice(0, FIELDS_IN_A_FUNCTION))
    writer.unlessDone(() => visitField(writer, field));
  for (let start = FIELDS_IN_A_FUNCTION; start < fields.length; start += FIELDS_IN_A_FUNCTION) {
    writer.unlessDone(() =>
      writer.call({ members: { fields: fields.slice(start, start + FIELDS_IN_A_FUNCTION) } }),
    );
  }
}

function visitDependencies(writer: Writer, members: Members): void {
  const whenPresent = (key: string, body: () => void): void =>
    writer.unlessDone(() => writer.gen.if(_`${readMember(writer.data, key)} !== undefined`, body));
  for (const [key, other] of dependants(members)) {
    whenPresent(other, () => {
      const isMissing = _`${readMember(writer.data, key)} === undefined`;
      writer.gen.if(isMissing, () => writer.refuse(issueTemplate('dependencies', { other }), _`${key}`));
    });
  }
  for (const [key, schema] of members.schemaWith ?? []) whenPresent(key, () => writer.visit(schema));
}

function visitKey(writer: Writer, { fields, byPattern = [], others, keys }: Members, key: Name): void {
  const { gen, data } = writer;
  const visitValue = (schema: Constraints): void =>
    writer.visit(schema, { key, value: gen.const('value', _`${data}[${key}]`) });

  if (keys) {
    gen.if(_`!${writer.probe(keys, key)}`);
    writer.refuse(issueTemplate('propertyNames', {}, ownMessages(keys)), key);
    gen.else();
  }
  const declared = fields.filter((field) => !field.undeclared).map((field) => field.key);
  const isKnown = gen.let('known', others === undefined ? true : isOneOf(gen, key, declared));
  for (const [pattern, schema] of byPattern) {
    gen.if(matches(gen, pattern, key), () => {
      gen.assign(isKnown, true);
      writer.unlessDone(() => visitValue(schema));
    });
  }
  if (others) gen.if(_`!${isKnown}`, () => visitValue(others));
  if (others === false) {
    gen.if(_`!${isKnown} && ${data}[${key}] !== undefined`, () =>
      writer.refuse(issueTemplate('additionalProperties', {}), key),
    );
  }
  if (keys) gen.endIf();
}

function visitCounted(writer: Writer, members: Members, visitEach: ((key: Name) => void) | undefined): void {
  const { gen, data } = writer;
  const { minProperties: min, maxProperties: max } = members;
  const keys = gen.const('keys', _`Object.keys(${data})`);
  const count = (enough: number): Code => _`${useFunction(gen, countKeys)}(${data}, ${keys}, ${enough})`;

  if (min !== undefined) {
    gen.if(_`${count(min)} < ${min}`, () => writer.refuse(issueTemplate('minProperties', { limit: min })));
  }
  if (max !== undefined) {
    gen.if(_`${keys}.length > ${max} && ${count(max + 1)} > ${max}`);
    writer.refuse(issueTemplate('maxProperties', { limit: max }));
    gen.else();
  }
  if (visitEach)
    writer.each(0, _`${keys}.length`, (index) => visitEach(gen.const('key', _`${keys}[${index}]`)));
  if (max !== undefined) gen.endIf();
}

function visitKeys(writer: Writer, members: Members): void {
  const { gen, data, done } = writer;
  const visitEach = (key: Name): void => visitKey(writer, members, key);
  if ((members.minProperties ?? members.maxProperties) !== undefined) {
    const hasKeyRules = (members.byPattern ?? members.others ?? members.keys) !== undefined;
    return visitCounted(writer, members, hasKeyRules ? visitEach : undefined);
  }
  // In this very form V8 makes no array of the keys, skips the call, and reads each value by its position.
  gen.forIn('key', data, (key) => {
    if (done) gen.if(done, () => gen.break());
    gen.if(_`Object.prototype.hasOwnProperty.call(${data}, ${key})`, () => visitEach(key));
  });
}

export function visitMembers(writer: Writer, members: Members): void {
  const { gen, data } = writer;
  if (members.refuseOpaque) {
    gen.if(_`${data}.constructor !== Object && ${useFunction(gen, isOpaque)}(${data})`);
    writer.refuse(issueTemplate('type', { expected: ['object'] }));
    gen.else();
  }
  writer.enter();
  const fields = writer.explains ? members.fields : cheapestFirst(members.fields);
  visitFields(writer, fields);
  if (listsKeys(members)) writer.unlessDone(() => visitKeys(writer, members));
  visitDependencies(writer, members);
  if (members.refuseOpaque) gen.endIf();
}
