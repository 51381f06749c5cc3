// Compares GitHub's API document with a copy that has five breaks planted in it, and some harmless edits.
// It fails unless just those breaks are found, one cause each, in just the operations that they reach, in time.
// The document is generated/api.github.com.json of the npm package @octokit/openapi.
import { readFileSync } from 'node:fs';
import { diffApis } from 'shapewright/json-schema';
import { figure, table } from './report/table.js';

const MOST_SECONDS = 30;
const METHODS = ['get', 'put', 'post', 'delete', 'patch'];

const [file] = process.argv.slice(2).filter((arg) => arg !== '--');
if (file === undefined) {
  console.error('Usage: node bench/changes.js <api.github.com.json>');
  process.exit(2);
}
const text = readFileSync(file, 'utf8');
const before = JSON.parse(text);
const after = JSON.parse(text.replaceAll('/schemas/milestone"', '/schemas/renamed-milestone"'));
const { schemas, parameters } = after.components;
schemas['renamed-milestone'] = schemas.milestone;
delete schemas.milestone;
schemas['repository-rule'].oneOf.reverse();
schemas.repository.description = 'Described anew.';
schemas.repository.properties.added = { type: 'string' };

const follow = (part) =>
  part?.$ref
    ? follow(
        part.$ref
          .split('/')
          .slice(1)
          .reduce((at, key) => at[key], before),
      )
    : part;

/** Whether references lead from a part of the old document to a component, other than through the keywords `avoided`. */
function reaches(part, reference, avoided, seen = new Set()) {
  if (typeof part !== 'object' || part === null || seen.has(part)) return false;
  seen.add(part);
  if (part.$ref === reference) return true;
  const inner = typeof part.$ref === 'string' ? [['', follow(part)]] : Object.entries(part);
  return inner.some(([key, value]) => !avoided.includes(key) && reaches(value, reference, avoided, seen));
}

const operationsOf = (items, suffix) =>
  Object.entries(items ?? {}).flatMap(([path, item]) =>
    METHODS.flatMap((method) =>
      item[method] ? [[`${method.toUpperCase()} ${path}${suffix}`, item[method]]] : [],
    ),
  );
const [operations, webhooks] = [
  operationsOf(before.paths, ''),
  operationsOf(before['x-webhooks'], ' (webhook)'),
];
const partsAt = (list, field) => list.map(([name, operation]) => [name, operation[field]]);

/** The operations that may feel a break, and those that must. Another member of a union may take what one refuses. */
function reach(parts, reference, unions = []) {
  const names = (avoided) => parts.flatMap(([name, part]) => (reaches(part, reference, avoided) ? name : []));
  return { may: names([]), must: names(unions) };
}
const only = (name) => ({ may: [name], must: [name] });

const BREAKS = [
  {
    title: 'An operation is removed',
    plant: () => delete after.paths['/gists/{gist_id}/star'].put,
    message: 'the operation was removed',
    ...only('PUT /gists/{gist_id}/star'),
  },
  {
    title: 'A key of one body gets a `maxLength`',
    plant() {
      const { content } = after.paths['/repos/{owner}/{repo}/labels'].post.requestBody;
      content['application/json'].schema.properties.name.maxLength = 32;
    },
    message: 'maxLength 32 was added',
    ...only('POST /repos/{owner}/{repo}/labels'),
  },
  {
    title: 'A shared parameter gets a `maximum`',
    plant: () => (parameters['per-page'].schema.maximum = 50),
    message: 'maximum 50 was added',
    ...reach(partsAt(operations, 'parameters'), '#/components/parameters/per-page'),
  },
  {
    title: 'A member of a `oneOf` in requests gets a `minimum`',
    plant() {
      const rule = schemas['repository-rule-pull-request'].properties.parameters;
      rule.properties.required_approving_review_count.minimum = 1;
    },
    message: 'minimum went from 0 to 1',
    ...reach(partsAt(operations, 'requestBody'), '#/components/schemas/repository-rule-pull-request'),
  },
  {
    title: "A user's `login` becomes nullable",
    plant: () => (schemas['simple-user'].properties.login.nullable = true),
    message: 'null may now be sent',
    ...reach(
      [...partsAt(operations, 'responses'), ...partsAt(webhooks, 'requestBody')],
      '#/components/schemas/simple-user',
      ['anyOf', 'oneOf'],
    ),
  },
];
for (const { plant } of BREAKS) plant();

const start = performance.now();
const { changes, notices } = diffApis(before, after);
const seconds = (performance.now() - start) / 1000;

const isOf = (message) => (change) => change.verdict === 'breaking' && change.message === message;
const rows = BREAKS.map(({ title, message, may, must }) => {
  const own = changes.filter(isOf(message));
  const found = [...new Set(own.map(({ operation }) => operation))];
  const wrong = [
    ...must.filter((name) => !found.includes(name)),
    ...found.filter((name) => !may.includes(name)),
  ];
  const causes = new Set(own.map(({ cause }) => cause)).size;
  if (wrong.length > 0 || causes !== 1) process.exitCode = 1;
  return [title, ...[may.length, found.length, own.length, causes, wrong.length].map(figure)];
});
const others = changes.filter((change) => !BREAKS.some(({ message }) => isOf(message)(change)));
// Where a union hides a planted break, it is a notice with the same cause.
const strays = notices.filter((notice) => !changes.some(({ cause }) => cause === notice.cause));
if (others.length + strays.length > 0 || seconds > MOST_SECONDS) process.exitCode = 1;

const head = [
  'Planted break',
  'Operations that refer to it',
  'Reported',
  'Changes',
  'Causes',
  'Missed or wrong',
];
console.log(table({ head, rows }));
console.log(
  `\n${figure(operations.length)} operations and ${figure(webhooks.length)} webhooks in ${figure(seconds)} s ` +
    `(${MOST_SECONDS} s are allowed), with ${others.length} other changes and ${strays.length} other notices.`,
);
