import { remember } from '../values/memo.js';
import type { Issue } from './issue.js';

/**
 * Groups messages by dotted path, for a form. Issues of the value as a whole are under `''`.
 *
 * @example
 * issuesByField(findIssues(input, Order)); // { 'address.zip': ['is required'], 'lines.0.sku': [...] }
 */
export function issuesByField(issues: readonly Issue[]): Record<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const { path, message } of issues) remember(groups, path.join('.'), () => []).push(message);
  return Object.fromEntries(groups);
}
