import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { defineSchema, type Parsed } from '@shapewright/core';
import { expectTypeOf } from 'expect-type';
import { createFormControl } from 'react-hook-form';

const Signup = defineSchema()
  .string('email', { format: 'internet-email', trim: true, case: 'lower' })
  .integer('age', { minimum: 18 })
  .string('site', { format: 'web-url', optional: true })
  .enum('plan', ['free', 'pro'], { default: 'free' })
  .date('start', { local: 'utc', optional: true })
  .object('address', defineSchema().integer('floor', { optional: true }))
  .coerce();

const blank = { email: '', age: '', site: '', plan: '', start: '', address: { floor: '' } };

/** What `useForm` does, without a page: the values of the inputs go in, and data or errors come out. */
async function submit(typed: Partial<typeof blank>) {
  const form = createFormControl({ resolver: standardSchemaResolver(Signup), defaultValues: blank });
  form.reset({ ...blank, ...typed });
  let outcome: unknown;
  await form.handleSubmit(
    (data) => {
      expectTypeOf(data).toEqualTypeOf<Parsed<typeof Signup>>();
      outcome = { data };
    },
    (errors) => (outcome = { errors }),
  )();
  return outcome;
}

test('blank inputs are absent, so they get their defaults', async () => {
  expect(await submit({ email: ' Ann@Example.com', age: '30' })).toEqual({
    data: { email: 'ann@example.com', age: 30, plan: 'free', address: {} },
  });
});

test('filled inputs are read from their text', async () => {
  const typed = { email: 'a@example.com', age: '18', start: '2030-05-06T07:08', address: { floor: '2' } };
  expect(await submit(typed)).toMatchObject({
    data: { start: new Date('2030-05-06T07:08Z'), address: { floor: 2 } },
  });
});

test('each mistake is at its input, and a blank number is not 0', async () => {
  expect(await submit({ email: 'ann@gmail', address: { floor: 'x' } })).toMatchObject({
    errors: {
      email: { message: 'must be an email address' },
      age: { message: 'is required' },
      address: { floor: { message: 'must be an integer' } },
    },
  });
});
