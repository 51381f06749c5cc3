import type { Call, Host, Validator } from '../../call/call.js';
import { issueTemplate, type Failure, type Messages } from '../../issues/issue.js';
import { mergeMessages } from '../../issues/merge-messages.js';
import type { Constraints } from '../../model/constraints.js';
import { MANY_REPEATS, repeatsOf } from '../../model/needs.js';
import { constraintsOf } from '../../model/node-constraints.js';
import type { Node } from '../../model/node.js';
import { hasTrait, Trait } from '../../model/traits.js';
import type { JsonType } from '../../values/json.js';
import { PairMap, remember } from '../../values/memo.js';
import { arrayTest } from './arrays.js';
import { objectTest } from './objects.js';
import { numberTest, stringTest, TYPE_TESTS, typeTest, valuesTest } from './scalars.js';
import { inOrder, Tests, type Test } from './tests.js';
import type { unionTest } from './unions.js';

/** A keyword says nothing of a value of another type. */
function onlyFor<T>(type: JsonType, schema: Constraints, test: Test<T> | undefined): Test | undefined {
  const isSure = schema.type?.every((name) => name === type || (name === 'integer' && type === 'number'));
  if (isSure || test === undefined) return test as Test | undefined;
  const isType = TYPE_TESTS[type];
  return (value, call) => !isType(value) || test(value as T, call);
}

const validators = new WeakMap<Test, Validator>();

function validatorOf(test: Test): Validator {
  return remember(validators, test, () => ({
    validate(value) {
      return test(value, this);
    },
  }));
}

function referenceTest(target: () => Constraints, tests: Tests): Test {
  let test: Test | undefined;
  return (value, call) => {
    test ??= tests.also(target());
    return call.verdicts ? call.recall(validatorOf(test), value) : test(value, call);
  };
}

/** The keywords that apply other schemas to the same value. */
function logicTests(schema: Constraints, tests: Tests): (Test | undefined)[] {
  const { unless, ref, union, allOf = [] } = schema;
  const [inner, not] = [unless && tests.also(unless.schema), schema.not && tests.probe(schema.not)];
  const condition = (schema.then ?? schema.else) && schema.if && tests.probe(schema.if);
  const [whenTrue, whenFalse] = [schema.then, schema.else].map((branch) => branch && tests.also(branch));
  return [
    inner && ((value, call) => value === unless?.value || inner(value, call)),
    ref && referenceTest(ref, tests),
    union && (union.test as typeof unionTest)(union, tests),
    ...allOf.map((part) => tests.also(part)),
    not && tests.demand((value, call) => !not(value, call), issueTemplate('not', {})),
    condition && ((value, call) => (condition(value, call) ? whenTrue : whenFalse)?.(value, call) ?? true),
  ];
}

function build(schema: Constraints, tests: Tests): Test {
  const { guard, members } = schema;
  // A wrong type hides every other mistake in the value.
  const test = inOrder(
    valuesTest(schema, tests),
    typeTest(schema, tests),
    guard && tests.demand((value) => guard.test(value), guard.template),
    tests.each(
      onlyFor('string', schema, stringTest(schema, tests)),
      onlyFor('number', schema, numberTest(schema, tests)),
      onlyFor('array', schema, arrayTest(schema, tests)),
      onlyFor('object', schema, members && objectTest(members, tests)),
      ...logicTests(schema, tests),
    ),
  );
  if (test === undefined) return () => true;
  if (!(schema.union ?? schema.allOf) || repeatsOf(schema) <= MANY_REPEATS) return test;
  const validator = validatorOf(test);
  return (value, call) => call.recall(validator, value);
}

const built = new WeakMap<Constraints, Map<unknown, Test>>();

function testFor(schema: Constraints, explains: boolean, inherited?: Messages): Test {
  const variants = remember(built, schema, () => new Map<unknown, Test>());
  return remember(variants, explains && inherited, () =>
    build(schema, new Tests(explains, mergeMessages(inherited, schema.messages), testFor)),
  );
}

/** Gives the verdict on a value or, if it `explains`, records the value's failures in the call. */
export function interpretJudge(schema: Constraints, explains: boolean, inherited?: Messages): Validator {
  return validatorOf(testFor(schema, explains, inherited));
}

/** The verdict on a part of a value, with nothing compiled and whatever the call says of unknown keys. */
export function fitsOpenly(node: Node, value: unknown, call: Call): boolean {
  // In a recursion, one level after another may ask about the same parts.
  if (hasTrait(node, Trait.lazy)) call.verdicts ??= new PairMap();
  return testFor(constraintsOf(node, 'open'), false)(value, call);
}

/** What is wrong with a value that arose after the check, at the call's path. */
export function failuresOf(node: Node, value: unknown, call: Call): Failure[] {
  if (fitsOpenly(node, value, call)) return [];
  return call.collect(() => testFor(constraintsOf(node, 'open'), true)(value, call));
}

/** Adds those failures to the call, and says whether there were none. */
export function judgePart(node: Node, value: unknown, call: Call): boolean {
  const found = failuresOf(node, value, call);
  call.add(found);
  return found.length === 0;
}

/** The host with parts judged by the interpreter, whatever the call says of unknown keys. */
export function judgingOpenly(host: Host): Host {
  return {
    fits: fitsOpenly,
    defaultFor: (slot, call) => host.defaultFor(slot, call),
    parseBy: (output, value, call) => host.parseBy(output, value, call),
  };
}
