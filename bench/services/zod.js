import * as z from 'zod';

export function callsOf(schema, _name, isAsync) {
  return {
    parse: isAsync ? (value) => schema.parseAsync(value) : (value) => schema.parse(value),
    safeParse: isAsync ? (value) => schema.safeParseAsync(value) : (value) => schema.safeParse(value),
    validate: (value) => z.validate(schema, value),
    issuesOf: (result) => result.error.issues,
  };
}

const formWith = (email) =>
  z
    .object({
      name: z.string().trim().min(1).max(64),
      email: email.check(z.email()),
      password: z.string().min(8),
      confirm: z.string(),
      plan: z.enum(['free', 'team']).default('free'),
    })
    .refine((user) => user.confirm === user.password, { path: ['confirm'] });

export const form = () => formWith(z.string().trim());
export const tidyForm = () => formWith(z.string().trim().toLowerCase());
export const lookup = () => form().refine(async (user) => user.name !== 'root');

export function lines() {
  const Line = z.object({
    sku: z.string(),
    quantity: z.int().min(1),
    price: z.number(),
    discount: z.number(),
  });
  return z.object({ lines: z.array(Line.refine((line) => line.discount <= line.price)) });
}

export const query = () =>
  z.object({
    page: z.coerce.number().int().min(1).default(1),
    limit: z.coerce.number().int().min(1).max(100).default(20),
    open: z.stringbool().optional(),
    sort: z.enum(['name', 'date']),
    search: z.string().optional(),
  });

export const dates = () =>
  z
    .object({ room: z.string(), from: z.coerce.date(), to: z.coerce.date() })
    .refine(({ from, to }) => from < to);

// Zod's rules always see the parsed value, and its coercion is always a field's.
export { dates as parsedDates, lines as parsedLines, query as fieldQuery };

export const strict = () =>
  z.strictObject({ id: z.string(), labels: z.record(z.string(), z.string()), payload: z.unknown() });

export const overlap = () =>
  z.object({
    contacts: z.array(
      z.union([
        z.object({ email: z.string().trim().check(z.email()) }),
        z.object({
          phone: z
            .string()
            .trim()
            .refine((phone) => phone.length > 5),
        }),
      ]),
    ),
  });

export const shapes = () =>
  z.array(
    z.discriminatedUnion('kind', [
      z.object({ kind: z.literal('circle'), radius: z.number() }),
      z.object({ kind: z.literal('box'), width: z.number(), height: z.number() }),
      z.object({ kind: z.literal('text'), text: z.string() }),
      z.object({ kind: z.literal('image'), source: z.string(), scale: z.number() }),
    ]),
  );
