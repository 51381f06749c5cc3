import {
  combineSchema,
  defineSchema as d,
  field,
  parse,
  SchemaError,
  validate,
  type AnySchema,
} from '@shapewright/core';

const chain = (depth: number): object => (depth === 0 ? {} : { next: chain(depth - 1) });

describe('a schema that refers to a form derived from itself', () => {
  const node = (get: () => AnySchema) => d().string('name').field('next', field.lazy(get));

  test.each<[string, (self: () => never) => AnySchema]>([
    ['deepPartial', (self) => node(self).deepPartial()],
    ['deepPartial, twice', (self) => node(self).deepPartial().deepPartial()],
    ['deepPartial, named and nullable', (self) => node(self).deepPartial().named('Node').nullable()],
    [
      'deepPartial on both sides',
      (self) => node(() => (self() as ReturnType<typeof d>).deepPartial()).deepPartial(),
    ],
    ['deepPartial, through an object', (self) => node(() => node(self)).deepPartial()],
    [
      'deepPartial, then extend',
      (self) =>
        node(self)
          .deepPartial()
          .extend(d().integer('n', { default: 1 })),
    ],
    ['partial', (self) => node(self).partial()],
    ['partial, then omit', (self) => node(self).integer('n').partial().omit('n')],
    ['a union of partial forms', (self) => combineSchema.anyOf([node(self).deepPartial(), field.null()])],
  ])('%s', (_, make) => {
    const Node: AnySchema = make(() => Node as never);
    expect(validate(chain(20), Node)).toBe(true);
    expect(validate({ next: { next: { name: 1 } } }, Node)).toBe(false);
    expect(parse({ next: { name: 'a', x: 1 } }, Node)).not.toHaveProperty('next.x');
    expect(JSON.stringify(Node.toJSONSchema()).length).toBeLessThan(1500);
  });

  test('two that refer to each other', () => {
    const A: AnySchema = node(() => B).deepPartial();
    const B: AnySchema = node(() => A).deepPartial();
    expect([validate(chain(5), A), validate({ next: { next: 1 } }, B)]).toEqual([true, false]);
  });

  test('a key that is added after deepPartial is required only at the top', () => {
    const Node: AnySchema = node(() => Node)
      .deepPartial()
      .integer('id');
    expect([validate({ id: 1, next: chain(3) }, Node), validate({}, Node)]).toEqual([true, false]);
  });

  test('one that is built anew at every level is refused', () => {
    const make = (): AnySchema => node(() => make()).deepPartial();
    expect(() => validate({}, make())).toThrow(SchemaError);
  });
});
