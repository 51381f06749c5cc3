import type { Code, Name } from 'ajv/dist/core.js';
import { issueTemplate, type Messages } from '../../../issues/issue.js';
import { mergeMessages } from '../../../issues/merge-messages.js';
import { isInheritedKey } from '../../../values/objects.js';
import { _ } from '../ajv-modules.js';
import type { Cursor } from '../cursor.js';
import { isOneOf, matches, useHelper } from '../scope.js';
import {
  listsKeys,
  nestedIn,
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

function messagesOf(schema: Constraints): Messages | undefined {
  const next = schema.unless?.schema ?? schema.ref?.();
  return mergeMessages(schema.messages, next && messagesOf(next));
}

/** Fixed values first and nested values last: a member of a union then fails before it descends. */
function cost({ schema }: FieldConstraints): number {
  if (schema.values) return 0;
  return nestedIn(schema.unless?.schema ?? schema).length === 0 ? 1 : 2;
}

function visitField(cursor: Cursor, { key, required, schema }: FieldConstraints): void {
  const { gen } = cursor;
  const child = { key: _`${key}`, value: gen.const('value', readMember(cursor.data, key)) };
  // A type refuses `undefined` by itself.
  if (required && schema.type && !cursor.explains) return cursor.visit(schema, child);
  gen.if(_`${child.value} !== undefined`);
  cursor.visit(schema, child);
  if (required) {
    gen.else();
    cursor.refuse(issueTemplate('required', {}, messagesOf(schema)), child.key);
  }
  gen.endIf();
}

const FIELDS_IN_A_FUNCTION = 100;

/** A very wide object is checked by several functions, each small enough for V8 to optimize. */
function visitFields(cursor: Cursor, fields: readonly FieldConstraints[]): void {
  for (const field of fields.slice(0, FIELDS_IN_A_FUNCTION))
    cursor.unlessDone(() => visitField(cursor, field));
  for (let start = FIELDS_IN_A_FUNCTION; start < fields.length; start += FIELDS_IN_A_FUNCTION) {
    cursor.unlessDone(() =>
      cursor.call({ members: { fields: fields.slice(start, start + FIELDS_IN_A_FUNCTION) } }),
    );
  }
}

function visitDependencies(cursor: Cursor, { requiredWith = [], schemaWith = [], fields }: Members): void {
  const whenPresent = (key: string, body: () => void): void =>
    cursor.unlessDone(() => cursor.gen.if(_`${readMember(cursor.data, key)} !== undefined`, body));
  for (const [other, keys] of requiredWith) {
    for (const key of keys.filter((each) => !fields.some((field) => field.key === each && field.required))) {
      whenPresent(other, () => {
        const isMissing = _`${readMember(cursor.data, key)} === undefined`;
        cursor.gen.if(isMissing, () => cursor.refuse(issueTemplate('dependencies', { other }), _`${key}`));
      });
    }
  }
  for (const [key, schema] of schemaWith) whenPresent(key, () => cursor.visit(schema));
}

function visitKey(cursor: Cursor, { fields, byPattern = [], others, keys }: Members, key: Name): void {
  const { gen, data } = cursor;
  const visitValue = (schema: Constraints): void =>
    cursor.visit(schema, { key, value: gen.const('value', _`${data}[${key}]`) });

  if (keys) {
    gen.if(_`!${cursor.probe(keys, key)}`);
    cursor.refuse(issueTemplate('propertyNames', {}, messagesOf(keys)), key);
    gen.else();
  }
  const declared = fields.filter((field) => !field.undeclared).map((field) => field.key);
  const isKnown = gen.let('known', others === undefined ? true : isOneOf(gen, key, declared));
  for (const [pattern, schema] of byPattern) {
    gen.if(matches(gen, pattern, key), () => {
      gen.assign(isKnown, true);
      cursor.unlessDone(() => visitValue(schema));
    });
  }
  if (others) gen.if(_`!${isKnown}`, () => visitValue(others));
  if (others === false) {
    gen.if(_`!${isKnown} && ${data}[${key}] !== undefined`, () =>
      cursor.refuse(issueTemplate('additionalProperties', {}), key),
    );
  }
  if (keys) gen.endIf();
}

function visitCounted(cursor: Cursor, members: Members, visitEach: ((key: Name) => void) | undefined): void {
  const { gen, data } = cursor;
  const { minProperties: min, maxProperties: max } = members;
  const keys = gen.const('keys', _`Object.keys(${data})`);
  const count = (enough: number): Code => _`${useHelper(gen, 'countKeys')}(${data}, ${keys}, ${enough})`;

  if (min !== undefined) {
    gen.if(_`${count(min)} < ${min}`, () => cursor.refuse(issueTemplate('minProperties', { limit: min })));
  }
  if (max !== undefined) {
    gen.if(_`${keys}.length > ${max} && ${count(max + 1)} > ${max}`);
    cursor.refuse(issueTemplate('maxProperties', { limit: max }));
    gen.else();
  }
  if (visitEach)
    cursor.each(0, _`${keys}.length`, (index) => visitEach(gen.const('key', _`${keys}[${index}]`)));
  if (max !== undefined) gen.endIf();
}

function visitKeys(cursor: Cursor, members: Members): void {
  const { gen, data, done } = cursor;
  const visitEach = (key: Name): void => visitKey(cursor, members, key);
  if ((members.minProperties ?? members.maxProperties) !== undefined) {
    const hasKeyRules = (members.byPattern ?? members.others ?? members.keys) !== undefined;
    return visitCounted(cursor, members, hasKeyRules ? visitEach : undefined);
  }
  // In this very form V8 makes no array of the keys, skips the call, and reads each value by its position.
  gen.forIn('key', data, (key) => {
    if (done) gen.if(done, () => gen.break());
    gen.if(_`Object.prototype.hasOwnProperty.call(${data}, ${key})`, () => visitEach(key));
  });
}

export function visitMembers(cursor: Cursor, members: Members): void {
  const { gen, data } = cursor;
  if (members.refuseOpaque) {
    gen.if(_`${data}.constructor !== Object && ${useHelper(gen, 'isOpaque')}(${data})`);
    cursor.refuse(issueTemplate('type', { expected: ['object'] }));
    gen.else();
  }
  cursor.enter();
  const fields = cursor.explains ? members.fields : [...members.fields].sort((a, b) => cost(a) - cost(b));
  visitFields(cursor, fields);
  if (listsKeys(members)) cursor.unlessDone(() => visitKeys(cursor, members));
  visitDependencies(cursor, members);
  if (members.refuseOpaque) gen.endIf();
}
