import { combineSchema, defineSchema, field, type Schema } from 'shapewright';

const Shelf = defineSchema()
  .const('kind', 'shelf')
  .integer('aisle', { minimum: 1, maximum: 40 })
  .named('Shelf');

const ColdRoom = defineSchema()
  .const('kind', 'cold')
  .number('maxCelsius', { minimum: -30, maximum: 15 })
  .named('ColdRoom');

/** The members differ by `kind`, so only the one that was meant reports its issues. */
const Storage = combineSchema
  .oneOf([Shelf, ColdRoom])
  .meta({ examples: [{ kind: 'shelf', aisle: 3 }] })
  .named('Storage');

interface Part {
  name: string;
  count: number;
  parts?: Part[];
}

const Part: Schema<Part> = defineSchema()
  .string('name', { minLength: 1, maxLength: 80 })
  .integer('count', { minimum: 1 })
  .array(
    'parts',
    field.lazy(() => Part),
    { maxItems: 20, optional: true },
  )
  .meta({ examples: [{ name: 'Arm', count: 1, parts: [{ name: 'Spring', count: 4 }] }] })
  .named('Part');

const Tag = field.string({ pattern: /^[a-z][a-z0-9-]*$/, maxLength: 24, examples: ['lighting'] });

const ItemFields = defineSchema()
  .string('name', { trim: true, minLength: 1, maxLength: 80, examples: ['Desk lamp'] })
  .number('price', { minimum: 0, multipleOf: 0.01, examples: [24.5] })
  .integer('quantity', { minimum: 0, default: 0 })
  .array('tags', Tag, { maxItems: 10, uniqueItems: true, default: [] })
  .field('storage', Storage)
  .array('parts', Part, { maxItems: 20, optional: true });

export const NewItem = ItemFields.number('cost', {
  minimum: 0,
  optional: true,
  description: 'What the supplier charges. It is stored, and never sent back.',
})
  .meta({
    examples: [
      {
        name: 'Work light',
        price: 39.9,
        quantity: 5,
        tags: ['lighting'],
        storage: { kind: 'shelf', aisle: 3 },
      },
    ],
  })
  .named('NewItem');

/** `partial` drops the defaults, so a change touches only the keys that it has. */
export const ItemChange = NewItem.partial()
  .meta({ examples: [{ quantity: 12 }] })
  .named('ItemChange');

export const ItemId = defineSchema().integer('id', { minimum: 1 });

export const Item = ItemId.extend(ItemFields).date('createdAt').named('Item');

const Range = defineSchema()
  .number('min', { minimum: 0, optional: true })
  .number('max', { minimum: 0, optional: true });

export const ItemFilter = defineSchema()
  .integer('page', { minimum: 1, default: 1 })
  .integer('limit', { minimum: 1, maximum: 100, default: 20 })
  .array('tag', Tag, { maxItems: 10, optional: true, description: 'Only items with all of these tags.' })
  .enum('storage', ['shelf', 'cold'], { optional: true })
  .boolean('inStock', { optional: true })
  .object('price', Range, { optional: true, description: 'As in price[min]=5&price[max]=20.' });

export const ItemPage = defineSchema()
  .array('items', Item)
  .integer('page')
  .integer('total')
  .named('ItemPage');

export const Failure = defineSchema().string('message').named('Failure');

export const User = defineSchema().string('name').named('User');

/** The headers of a 201. */
export const Created = defineSchema().string('Location', { format: 'uri-reference' });
