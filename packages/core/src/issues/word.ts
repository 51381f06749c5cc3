import { en } from './en.js';
import { isContainer } from '../values/objects.js';
import type { Path } from '../values/path.js';
import type { CallMessages, Failure, Issue, Locale, Message } from './issue.js';

export interface Wording {
  readonly locale?: Locale | undefined;
  readonly messages?: CallMessages | undefined;
}

// Paths come from input and codes from users, so `constructor` must not find Object's.
function own(table: object | undefined, key: string): unknown {
  return table !== undefined && Object.hasOwn(table, key)
    ? (table as Record<string, unknown>)[key]
    : undefined;
}

function messageIn(table: unknown, code: string): Message | undefined {
  const found = own(table as object | undefined, code);
  return typeof found === 'string' || typeof found === 'function' ? (found as Message) : undefined;
}

function messageAt(fields: CallMessages['fields'], path: Path, code: string): Message | undefined {
  if (fields === undefined) return undefined;
  const anyIndex = path.map((key) => (typeof key === 'number' ? '*' : key));
  return messageIn(own(fields, path.join('.')), code) ?? messageIn(own(fields, anyIndex.join('.')), code);
}

/** Whether `text` is the value or lies anywhere in it, as when a rule returns a field for its being truthy. */
function isPartOf(text: string, value: unknown): boolean {
  const found = new Set([value]);
  for (const each of found) {
    if (each === text) return true;
    if (!isContainer(each) || ArrayBuffer.isView(each)) continue;
    for (const part of Object.values(each)) if (part === text || isContainer(part)) found.add(part);
  }
  return false;
}

export function wordIssue({ template, path, returned }: Failure, { locale, messages }: Wording): Issue {
  const { code, params } = template;
  const message =
    messageAt(messages?.fields, path, code) ??
    (returned && !isPartOf(returned.text, returned.value) ? returned.text : undefined) ??
    template.message ??
    messageIn(template.messages, code) ??
    messageIn(messages, code) ??
    messageIn(locale, code) ??
    messageIn(en, code) ??
    locale?.custom ??
    en.custom;
  return {
    code,
    path,
    message: typeof message === 'string' ? message : message({ code, path, params }),
    params,
  };
}
