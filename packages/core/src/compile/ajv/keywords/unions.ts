import type { Code, CodeGen, Name } from 'ajv/dist/core.js';
import { issueTemplate } from '../../../issues/issue.js';
import { eitherValue } from '../../../model/unions/outline.js';
import type { Plan } from '../../../model/unions/plan.js';
import type { JsonPrimitive, JsonType } from '../../../values/json.js';
import { closestMember } from '../../../model/unions/closest.js';
import { remember } from '../../../values/memo.js';
import { _, nil, stringify, checkDataType } from '../ajv-modules.js';
import type { Writer } from '../writer.js';
import { useFunction, useJson, useMap } from '../scope.js';
import {
  listsKeys,
  wrongTypeFor,
  type Constraints,
  type FieldConstraints,
  type Union,
} from '../../../model/constraints.js';
import { readMember } from './objects.js';

type Branch = readonly [labels: readonly unknown[], body: () => void];

// V8 compares a string with one case after another, which beats a lookup only up to a point.
const FEW_CASES = 32;

/** Ajv's generator has no `switch`, and it nests `else if`, which overflows the stack on a long union. */
function branchOn(gen: CodeGen, subject: Code, branches: readonly Branch[], otherwise: () => void): void {
  const entries = branches.flatMap(([labels], index) => labels.map((label) => [label, index] as const));
  const byIndex = entries.length > FEW_CASES;
  let opening = _`switch (${byIndex ? _`${useMap(gen, entries)}.get(${subject})` : subject}) {`;
  branches.forEach(([labels, body], index) => {
    const cases = (byIndex ? [index] : labels).reduce<Code>(
      (all, label) => _`${all}case ${stringify(label)}: `,
      nil,
    );
    gen.code(_`${opening}${cases}{`).block(body);
    opening = _`break; } `;
  });
  gen
    .code(_`${opening}default: {`)
    .block(otherwise)
    .code(_`}}`);
}

function memberOf(union: Union, index: number): Constraints {
  return union.members[index] as Constraints;
}

const untagged = new WeakMap<Constraints, Map<string, Constraints>>();

/** A member without the check of its tag's value, which the switch has made. Comparing strings is much of a small member's time. */
function withoutTagCheck(member: Constraints, key: string, labels: readonly JsonPrimitive[]): Constraints {
  const { members } = member;
  const isTag = ({ key: own, schema }: FieldConstraints): boolean =>
    own === key &&
    Object.keys(schema).length === 1 &&
    labels.every((label) => schema.values?.list.includes(label));
  if (!members?.fields.some(isTag)) return member;
  // The field stays where other keys are looked at, since it makes its key a declared one.
  const fields = listsKeys(members)
    ? members.fields.map((field) => (isTag(field) ? { ...field, schema: {} } : field))
    : members.fields.filter((field) => !isTag(field));
  const byKey = remember(untagged, member, () => new Map<string, Constraints>());
  return remember(byKey, key, () => ({ ...member, members: { ...members, fields } }));
}

function hasAnyType(types: readonly JsonType[], data: Name): Code {
  return types
    .map((type) => checkDataType(type, data, type === 'integer'))
    .reduce((all, test) => _`${all} || ${test}`, _`false`);
}

/** Says that no member fits, as plainly as it can be said. */
function refuseAll(writer: Writer, union: Union, members: readonly number[]): void {
  const { values, types } = eitherValue(members.map((member) => union.outlines[member] ?? {}));
  if (values) return writer.refuse(issueTemplate('enum', { allowed: values }));
  writer.gen.if(
    types ? hasAnyType(types, writer.data) : true,
    () => writer.refuse(issueTemplate(union.keyword, {})),
    () => writer.refuse(wrongTypeFor(union)),
  );
}

function tryMembers(writer: Writer, union: Union, members: readonly number[]): void {
  const { gen, data } = writer;
  const fitting = gen.let('fitting', 0);
  for (const member of members) {
    gen.if(_`${fitting} < ${union.keyword === 'oneOf' ? 2 : 1}`, () =>
      gen.if(writer.holds(memberOf(union, member)), _`${fitting}++`),
    );
  }
  gen.if(_`${fitting} > 1`, () => writer.refuse(issueTemplate('oneOf', { ambiguous: true })));
  gen.if(_`${fitting} === 0`, () => {
    if (!writer.explains) return writer.refuse(issueTemplate(union.keyword, {}));
    const outlines = useJson(gen, union.outlines);
    const closest = _`${useFunction(gen, closestMember)}(${outlines}, ${useJson(gen, members)}, ${data})`;
    const branches = members.map((member): Branch => [[member], () => writer.visit(memberOf(union, member))]);
    branchOn(gen, closest, branches, () => refuseAll(writer, union, members));
  });
}

function follow(writer: Writer, union: Union, plan: Plan): void {
  const { gen, data } = writer;
  switch (plan.by) {
    case 'member':
      return writer.visit(memberOf(union, plan.member));
    case 'trial':
      return tryMembers(writer, union, plan.members);
    case 'type':
      plan.cases.forEach(({ labels, plan: next }, index) => {
        const isType = hasAnyType(labels, data);
        if (index === 0) gen.if(isType);
        else gen.elseIf(isType);
        follow(writer, union, next);
      });
      gen.else();
      writer.refuse(wrongTypeFor(union));
      gen.endIf();
      return;
    case 'tag': {
      gen.if(checkDataType('object', data));
      const key = _`${plan.key}`;
      const tag = gen.const('tag', readMember(data, plan.key));
      const branches = plan.cases.map(({ labels, plan: next }): Branch => [
        labels,
        () =>
          next.by === 'member' && !writer.explains
            ? writer.visit(withoutTagCheck(memberOf(union, next.member), plan.key, labels))
            : follow(writer, union, next),
      ]);
      branchOn(gen, tag, branches, () => {
        gen.if(
          _`${tag} === undefined`,
          () => writer.refuse(issueTemplate('required', {}), key),
          () =>
            writer.refuse(
              issueTemplate('enum', { allowed: plan.cases.flatMap(({ labels }) => labels) }),
              key,
            ),
        );
      });
      gen.else();
      writer.refuse(wrongTypeFor(union));
      gen.endIf();
    }
  }
}

/** Ajv runs every member and keeps the errors of all. The plan runs only those that the value can fit. */
export function visitUnion(writer: Writer, union: Union): void {
  follow(writer, union, union.plan);
}
