import { defineSchema, field } from 'shapewright';

const Account = defineSchema()
  .integer('id')
  .string('login', { minLength: 1 })
  .string('html_url', { format: 'web-url' });

const Repository = defineSchema()
  .integer('id')
  .string('full_name', { pattern: /^[\w.-]+\/[\w.-]+$/ })
  .boolean('private')
  .object('owner', Account);

const Delivery = defineSchema().object('repository', Repository).object('sender', Account);

const Label = defineSchema()
  .string('name')
  .string('color', { pattern: /^[0-9a-fA-F]{6}$/ });

const Issue = defineSchema()
  .integer('number', { minimum: 1 })
  .string('title')
  .string('body', { nullable: true })
  .object('user', Account, { nullable: true })
  .enum('state', ['open', 'closed'], { optional: true })
  .array('labels', Label, { default: [] })
  .date('created_at')
  .date('closed_at', { nullable: true });

// GitHub adds actions from time to time, so they are not an enum.
export const IssuesEvent = Delivery.string('action', { pattern: /^[a-z_]+$/ }).object('issue', Issue);

const Sha = field.string({ pattern: /^[0-9a-f]{40}$/ });

const Committer = defineSchema().string('name').string('email', { nullable: true, optional: true });

const Commit = defineSchema()
  .field('id', Sha)
  .string('message')
  .date('timestamp')
  .object('author', Committer)
  .array('added', 'string')
  .array('removed', 'string')
  .array('modified', 'string');

export const PushEvent = Delivery.string('ref', { startsWith: 'refs/' })
  .field('before', Sha)
  .field('after', Sha)
  .boolean('forced')
  .array('commits', Commit)
  .object('head_commit', Commit, { nullable: true })
  .object('pusher', Committer);
