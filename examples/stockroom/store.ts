import type { Parsed } from 'shapewright';
import type { ItemFilter, NewItem } from './schemas.js';

type Fields = Parsed<typeof NewItem>;
type Row = Fields & { id: number; createdAt: Date; photo?: File };
type Filter = Omit<Parsed<typeof ItemFilter>, 'page' | 'limit'>;

/** Items in memory. When it is full the oldest goes, so that no client can make it grow without end. */
export class Store {
  readonly #rows = new Map<number, Row>();
  #lastId = 0;

  constructor(private readonly capacity: number) {}

  add(fields: Fields): Row {
    const row = { ...fields, id: ++this.#lastId, createdAt: new Date() };
    this.#rows.set(row.id, row);
    this.#rows.delete(row.id - this.capacity);
    return row;
  }

  get(id: number): Row | undefined {
    return this.#rows.get(id);
  }

  remove(id: number): boolean {
    return this.#rows.delete(id);
  }

  find({ tag = [], storage, inStock, price = {} }: Filter): Row[] {
    const { min = 0, max = Infinity } = price;
    return [...this.#rows.values()].filter(
      (row) =>
        row.price >= min &&
        row.price <= max &&
        tag.every((each) => row.tags.includes(each)) &&
        (storage === undefined || row.storage.kind === storage) &&
        (inStock === undefined || row.quantity > 0 === inStock),
    );
  }
}
