import { defineSchema, findIssues, parse, safeParse } from '@shapewright/core';
import { expectTypeOf } from 'expect-type';

const Settings = defineSchema()
  .integer('SHOP_PORT', { default: 3000 })
  .boolean('SHOP_DEBUG', { default: false })
  .enum('SHOP_MODE', ['test', 'live'], { default: 'test' })
  .string('SHOP_URL', { format: 'web-url' })
  .coerce();

const given = { SHOP_PORT: '8080', SHOP_DEBUG: 'false', SHOP_MODE: '', SHOP_URL: 'http://localhost' };
const read = { SHOP_PORT: 8080, SHOP_DEBUG: false, SHOP_MODE: 'test', SHOP_URL: 'http://localhost' };

beforeEach(() => Object.assign(process.env, given));
afterAll(() => Object.keys(given).forEach((name) => Reflect.deleteProperty(process.env, name)));

test('process.env is parsed as it is, and its other variables are left out', () => {
  const settings = parse(process.env, Settings);
  expectTypeOf(settings).toEqualTypeOf<{
    SHOP_PORT: number;
    SHOP_DEBUG: boolean;
    SHOP_MODE: 'test' | 'live';
    SHOP_URL: string;
  }>();
  expect(settings).toEqual(read);
  expect(Settings['~standard'].validate(process.env)).toEqual({ value: read });
  expect(process.env.SHOP_PORT).toBe('8080');
});

test('a wrong variable is named, and its value is not shown', () => {
  Object.assign(process.env, { SHOP_PORT: 's3cret', SHOP_URL: '' });
  const { issues = [] } = safeParse(process.env, Settings);
  expect(issues.map(({ path, message }) => `${path.join('.')} ${message}`).sort()).toEqual([
    'SHOP_PORT must be an integer',
    'SHOP_URL is required',
  ]);
  expect(JSON.stringify(findIssues(process.env, Settings))).not.toContain('s3cret');
});
