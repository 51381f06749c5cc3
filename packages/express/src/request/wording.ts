import type { Issue, Locale, Message } from '@shapewright/core';
import { en } from '@shapewright/core/locales';
import type { Request, Response } from 'express';
import { chooseLanguage } from './language.js';
import type { ValidationOptions } from './options.js';

export const UNWORDED = '\0';

/**
 * A locale that only marks the issues which a locale would word. With it a request is parsed once, and
 * `Accept-Language` is read only after a failure.
 */
export function markingLocale(): Locale {
  return Object.fromEntries(Object.keys(en).map((code) => [code, UNWORDED])) as Locale;
}

/** What a table of messages has to say about an issue. */
export function wordBy(table: object | undefined, { code, path, params }: Issue): string | undefined {
  if (table === undefined || !Object.hasOwn(table, code)) return undefined;
  const message = (table as Record<string, Message | undefined>)[code];
  return typeof message === 'function' ? message({ code, path, params }) : message;
}

/** The message of an issue that was parsed under the marking locale. */
export function wordMarked(issue: Issue, locale: Locale): string {
  if (issue.message !== UNWORDED) return issue.message;
  const custom = { ...issue, code: 'custom' };
  return wordBy(locale, issue) ?? wordBy(en, issue) ?? wordBy({ ...en, ...locale }, custom) ?? '';
}

/** The locale for this request. The response is told which it is, and that it depends on the header. */
export function negotiateLocale({ locales, locale }: ValidationOptions, req: Request, res: Response): Locale {
  const fallback = locale ?? locales?.en ?? en;
  if (locales === undefined) return fallback;
  const offered: Readonly<Record<string, Locale>> = fallback === en ? { en, ...locales } : locales;
  const tags = Object.keys(offered);
  const usual = tags.filter((tag) => offered[tag] === fallback);
  const tag = chooseLanguage(req.headers['accept-language'] ?? '', [...usual, ...tags]) ?? usual[0];
  res.vary('Accept-Language');
  if (tag === undefined) return fallback;
  res.set('Content-Language', tag);
  return offered[tag] ?? fallback;
}
