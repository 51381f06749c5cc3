import type { Call } from '../../call/call.js';
import { issueTemplate } from '../../issues/issue.js';
import { cheapestFirst, dependants, listsKeys, ownMessages, type Members } from '../../model/constraints.js';
import { countKeys, isInheritedKey, isOpaque, readKey, type Entries } from '../../values/objects.js';
import { compilePattern, matchesLong } from '../../values/text.js';
import { inOrder, type Test, type Tests } from './tests.js';

function fieldsTest(members: Members, tests: Tests): Test<Entries> {
  const ordered = tests.explains ? members.fields : cheapestFirst(members.fields);
  const fields = ordered.map(({ key, required, schema }) => ({
    key,
    isInherited: isInheritedKey(key),
    test: tests.part(schema),
    whenAbsent: required ? tests.refusal(issueTemplate('required', {}, ownMessages(schema))) : () => true,
  }));
  return (object, call) => {
    let isValid = true;
    for (const { key, isInherited, test, whenAbsent } of fields) {
      const value = isInherited ? readKey(object, key) : object[key];
      if (value === undefined ? whenAbsent(call, key) : test(value, call, key)) continue;
      if (tests.stops(call)) return false;
      isValid = false;
    }
    return isValid;
  };
}

/** The test of one key that an object has, and of its value. */
function keyTest(members: Members, tests: Tests): (object: Entries, key: string, call: Call) => boolean {
  const { fields, byPattern = [], others, keys } = members;
  const declared = new Set(fields.filter((field) => !field.undeclared).map((field) => field.key));
  const patterns = byPattern.map(([source, schema]) => [compilePattern(source), tests.part(schema)] as const);
  const [isName, other] = [keys && tests.probe(keys), others && tests.part(others)];
  const refuseName = tests.refusal(issueTemplate('propertyNames', {}, keys && ownMessages(keys)));
  const refuseKey = tests.refusal(issueTemplate('additionalProperties', {}));
  return (object, key, call) => {
    if (isName && !isName(key, call)) return refuseName(call, key);
    let isKnown = declared.has(key);
    let isValid = true;
    for (const [pattern, test] of patterns) {
      if (!matchesLong(pattern, key)) continue;
      isKnown = true;
      if (isValid || !tests.stops(call)) isValid = test(object[key], call, key) && isValid;
    }
    if (isKnown || other === undefined) return isValid;
    return other ? other(object[key], call, key) : object[key] === undefined || refuseKey(call, key);
  };
}

function keysTest(members: Members, tests: Tests): Test<Entries> {
  const { minProperties: least = 0, maxProperties: most = Infinity } = members;
  const testKey = keyTest(members, tests);
  const refuseFew = tests.refusal(issueTemplate('minProperties', { limit: least }));
  const refuseMany = tests.refusal(issueTemplate('maxProperties', { limit: most }));
  return (object, call) => {
    const keys = Object.keys(object);
    let isValid = countKeys(object, keys, least) >= least || refuseFew(call);
    if (keys.length > most && countKeys(object, keys, most + 1) > most) return refuseMany(call);
    for (const key of keys) {
      if (!isValid && tests.stops(call)) break;
      isValid = testKey(object, key, call) && isValid;
    }
    return isValid;
  };
}

function dependencyTests(members: Members, tests: Tests): Test<Entries>[] {
  const has = (object: Entries, key: string): boolean => readKey(object, key) !== undefined;
  const keys = dependants(members).map(([key, other]): Test<Entries> => {
    const refuse = tests.refusal(issueTemplate('dependencies', { other }));
    return (object, call) => !has(object, other) || has(object, key) || refuse(call, key);
  });
  const schemas = (members.schemaWith ?? []).map(([key, schema]): Test<Entries> => {
    const test = tests.also(schema);
    return (object, call) => !has(object, key) || test(object, call);
  });
  return [...keys, ...schemas];
}

export function objectTest(members: Members, tests: Tests): Test<Entries> | undefined {
  const fields = fieldsTest(members, tests);
  const inside = tests.each(fields, listsKeys(members) ? keysTest(members, tests) : undefined) ?? fields;
  const enter: Test<Entries> = (object, call) => {
    if (call.room-- <= 0) call.tooDeep(object);
    const isValid = inside(object, call);
    call.room++;
    return isValid;
  };
  const isData: Test<Entries> = (object) => object.constructor === Object || !isOpaque(object);
  return inOrder(
    members.refuseOpaque ? tests.demand(isData, issueTemplate('type', { expected: ['object'] })) : undefined,
    tests.each(enter, ...dependencyTests(members, tests)),
  );
}
