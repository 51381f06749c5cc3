import { defineSchema, field, findIssues, type Locale } from '@shapewright/core';
import { de, en, es, fr } from '@shapewright/core/locales';
import { serve, type Answer } from '../../test/http.js';
import { onEachExpress } from '../../test/versions.js';
import type { ValidationOptions } from '../index.js';

const Lamp = defineSchema().integer('watts', { minimum: 1 });
const inLocale = (locale: Locale): string | undefined =>
  findIssues({ watts: 0 }, Lamp, { locale })[0]?.message;

onEachExpress(({ express, validateBody }) => {
  async function ask(
    options: ValidationOptions,
    language?: string,
    json: unknown = { watts: 0 },
  ): Promise<Answer> {
    const app = express().post('/', express.json(), validateBody(Lamp, options), (_req, res) => res.end());
    const headers = language === undefined ? {} : { 'accept-language': language };
    return (await serve(app))('/', { method: 'POST', headers, ...(json !== null && { json }) });
  }

  const locales = { de, 'fr-CA': fr, es };

  it.each<[string | undefined, string, Locale]>([
    ['de', 'de', de],
    ['DE-ch', 'de', de],
    ['fr', 'fr-CA', fr],
    ['fr-FR, de;q=0.9', 'fr-CA', fr],
    ['de;q=0.4, es ; q=0.8', 'es', es],
    ['it, es;q=0.1', 'es', es],
    ['en-GB, de;q=0.9', 'en', en],
    ['de;q=0', 'en', en],
    ['de-AT, de;q=0', 'en', en],
    ['*', 'en', en],
    ['en;q=0, *', 'de', de],
    ['constructor, __proto__, ;;q=x', 'en', en],
    [undefined, 'en', en],
  ])('answers Accept-Language: %s in %s', async (header, tag, locale) => {
    const { headers, json } = await ask({ locales }, header);
    expect([headers['content-language'], headers.vary]).toEqual([tag, 'Accept-Language']);
    expect(json.errors[0].detail).toBe(inLocale(locale));
  });

  it('falls back to locale', async () => {
    expect((await ask({ locales, locale: es }, 'it')).headers['content-language']).toBe('es');
    expect((await ask({ locales: { de }, locale: es }, 'it')).json.errors[0].detail).toBe(inLocale(es));
    const { headers, json } = await ask({ locale: de }, 'fr');
    expect([headers.vary, json.errors[0].detail]).toEqual([undefined, inLocale(de)]);
  });

  it('adds no header to a request that passes', async () => {
    const { status, headers } = await ask({ locales }, 'de', { watts: 1 });
    expect([status, headers['content-language'], headers.vary]).toEqual([200, undefined, undefined]);
  });

  it('puts messages before the locale', async () => {
    const messages = { minimum: 'too dim', required: 'send a lamp' };
    expect((await ask({ locales, messages }, 'de')).json.errors[0].detail).toBe('too dim');
    expect((await ask({ locales, messages }, 'de', null)).json.errors[0].detail).toBe('send a lamp');
    expect((await ask({ locales }, 'de', null)).json.errors[0].detail).toBe(de.required);
  });

  it('words the codes of rules, and runs each rule once', async () => {
    const rule = jest.fn(() => false);
    const Pair = field.tuple([
      field.integer().refine(rule, { code: 'odd' }),
      field.integer().refine(rule, { code: 'big' }),
    ]);
    const validator = validateBody(Pair, { locale: { ...de, odd: 'ist ungerade' } as Locale });
    const { json } = await (
      await serve(express().post('/', express.json(), validator))
    )('/', { json: [1, 2] });
    expect(json.errors).toMatchObject([{ detail: 'ist ungerade' }, { detail: de.custom }]);
    expect(rule).toHaveBeenCalledTimes(2);
  });
});
