import { createShape, field, shape, type Parsed, type Pure } from '@shapewright/core';
import { expectTypeOf } from 'expect-type';

class Dog {
  bark = true;
}

const Book = shape({
  title: String,
  pages: Number,
  bound: Boolean,
  year: 'integer|string',
  tags: 'string[]?',
  grid: 'number[][] | null',
  isbn: /^\d{13}$/,
  printed: Date,
  authors: [{ name: 'string', born: 'uint?' }],
  price: (v) => v !== 0,
  code: (v: unknown): v is `B${number}` => v === 'B1',
  contact: field.string({ format: 'email', default: 'shop@example.com' }),
  mascot: Dog,
  cover: 'uint8Array',
  extra: 'any',
  note: 'string|undefined',
});

expectTypeOf<Pure<typeof Book>>().toEqualTypeOf<{
  title: string;
  pages: number;
  bound: boolean;
  year: number | string;
  tags?: string[];
  grid: number[][] | null;
  isbn: string;
  printed: Date | string;
  authors: { name: string; born?: number }[];
  price: unknown;
  code: `B${number}`;
  contact?: string;
  mascot: Dog;
  cover: Uint8Array;
  extra: unknown;
  note?: string;
}>();
expectTypeOf<Pick<Parsed<typeof Book>, 'printed' | 'contact'>>().toEqualTypeOf<{
  printed: Date;
  contact: string;
}>();

const Short = Book.pick('title').integer('edition');
expectTypeOf<Pure<typeof Short>>().toEqualTypeOf<{ title: string; edition: number }>();

const Names = shape('string[]?');
expectTypeOf<Pure<typeof Names>>().toEqualTypeOf<string[] | undefined>();
const Mixed = shape(['string|number']);
expectTypeOf<Pure<typeof Mixed>>().toEqualTypeOf<(string | number)[]>();
const Builtins = shape({ o: Object, a: Array, b: BigInt, s: Symbol, u: URL });
expectTypeOf<Pure<typeof Builtins>>().toEqualTypeOf<{
  o: Record<string, unknown>;
  a: unknown[];
  b: bigint;
  s: symbol;
  u: URL;
}>();

const Parsed = shape(JSON.parse('{}'));
expectTypeOf<Pure<typeof Parsed>>().toEqualTypeOf<unknown>();
declare const imported: { name: string; tags: string[] };
const Imported = shape(imported);
expectTypeOf<Pure<typeof Imported>>().toEqualTypeOf<{ name?: unknown; tags: unknown[] }>();

const kennel = createShape({
  dog: Dog,
  pen: { dogs: 'dog[]?', next: 'pen|null' },
  nested: 'string|nested[]',
});
const Yard = kennel({ pens: 'pen[]', notes: 'nested' });
interface Pen {
  dogs?: Dog[];
  next: Pen | null;
}
expectTypeOf<Pure<typeof Yard>['pens']>().toExtend<Pen[]>();
expectTypeOf<Pen[]>().toExtend<Pure<typeof Yard>['pens']>();
const notes: Pure<typeof Yard>['notes'] = ['a', ['b', []]];
// @ts-expect-error a number is not among the members
const wrongNotes: Pure<typeof Yard>['notes'] = ['a', [1]];
kennel('pen').string('label');

// @ts-expect-error a misspelt name
shape({ title: 'strng' });
// @ts-expect-error misspelt, inside a union and an array
shape({ authors: [{ name: 'string|nul[]' }] });
// @ts-expect-error only `kennel` knows this name
shape('dog');
// @ts-expect-error misspelt in a named type
createShape({ pen: { next: 'pne' } });
// @ts-expect-error an array of two items
shape({ pair: ['string', 'number'] });
// @ts-expect-error no definition
shape({ count: 3 });
