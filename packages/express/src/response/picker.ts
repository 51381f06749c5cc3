import { isContainer, readKey, remember, writeKey, type Entries } from '@shapewright/core/internal';
import { dateText, dayText, isUsualDate, type Shape } from '@shapewright/core/internal/http';
import { jsonView } from './json-view.js';

/** `room` is how many more levels may be entered. */
type Pick = (value: unknown, key: string | number, room: number) => unknown;

interface Field {
  readonly key: string;
  readonly isRequired: boolean;
  readonly pick: Pick;
}

function afterToJson(value: unknown, key: string | number): unknown {
  const { toJSON } = value as { readonly toJSON?: unknown };
  return typeof toJSON === 'function' ? toJSON.call(value, `${key}`) : value;
}

/** A Date as the part of it that a format asks for. */
function dateWriter(shape: Shape): ((date: Date) => unknown) | undefined {
  const formats = new Set(shape.all('string').map(({ format }) => format));
  if (shape.has('date') || formats.has(undefined) || formats.has('date-time')) return undefined;
  if (formats.has('date')) return dayText;
  return formats.has('time') ? (date) => dateText(date)?.slice(11) ?? null : undefined;
}

/**
 * Makes the functions that read of a value what its schema declares, as `JSON.stringify` would see it but with
 * getters too. Undeclared keys are never touched, unless something could tell: an open or strict object, or a rule.
 */
export class Pickers {
  readonly #declaredOnly = new Map<Shape, Pick>();
  readonly #whole = new Map<Shape, Pick>();

  /** Without `keepsDates` they become text, which is what the rules of a response are given. */
  constructor(private readonly keepsDates: boolean) {}

  /** A whole value keeps its undeclared keys, for a rule or a document that looks at them. */
  for(shape: Shape, isInsideWhole = false): Pick {
    const isWhole = isInsideWhole || shape.has('rule') || shape.has('document') || shape.takesAnything;
    return remember(isWhole ? this.#whole : this.#declaredOnly, shape, () => this.#make(shape, isWhole));
  }

  #make(shape: Shape, isWhole: boolean): Pick {
    // Another library's schema is given the very value that its input type names, be that a Date or a Map.
    if (shape.hasParser) return (value) => value;
    if (shape.has('preprocess')) return (value, key) => jsonView(value, `${key}`);
    const pick = this.#forValue(shape, isWhole);
    const guards = shape.all('custom').map(({ guard }) => guard);
    if (guards.length === 0) return pick;
    // An instance is checked as it is, and `toJSON` has its turn when it is written.
    const fits = (value: unknown): boolean => guards.some((guard) => guard(value));
    return (value, key, room) => {
      const view = pick(value, key, room);
      return view === undefined || fits(view) || !fits(value) ? view : value;
    };
  }

  #forValue(shape: Shape, isWhole: boolean): Pick {
    const keepsDate = this.keepsDates && shape.has('date');
    const keepsBigint = shape.has('bigint');
    const writeDate = dateWriter(shape);
    // These two are made on first use, as a schema may contain itself.
    let pickObject: ((plain: object, row: unknown, room: number) => Entries) | undefined;
    let pickArray: ((items: readonly unknown[], room: number) => unknown[]) | undefined;

    return (value, key, room) => {
      if (typeof value !== 'object') {
        if (typeof value === 'bigint') return keepsBigint ? value : afterToJson(value, key);
        return typeof value === 'function' ? undefined : value;
      }
      if (value === null || (keepsDate && isUsualDate(value))) return value;
      if (writeDate && value instanceof Date) return writeDate(value);
      const plain = afterToJson(value, key);
      if (!isContainer(plain)) return plain;
      if (room <= 0) throw new RangeError('The value is nested too deeply, or contains itself');
      if (Array.isArray(plain)) {
        if (shape.arrays.length > 0) return (pickArray ??= this.#array(shape, isWhole))(plain, room - 1);
      } else if (shape.objects.length > 0) {
        return (pickObject ??= this.#object(shape, isWhole))(plain, value, room - 1);
      }
      return jsonView(value, `${key}`);
    };
  }

  #array(shape: Shape, isInsideWhole: boolean): (items: readonly unknown[], room: number) => unknown[] {
    // What `contains` looks for may be in keys that the items do not declare.
    const isWhole = isInsideWhole || shape.arrays.some(({ contains }) => contains);
    const positions = Array.from({ length: shape.positions }, (_, index) =>
      this.for(shape.item(index), isWhole),
    );
    const rest = this.for(shape.item(Infinity), isWhole);
    return (items, room) => {
      const picked: unknown[] = [];
      for (let index = 0; index < items.length; index++) {
        picked.push(
          (index < positions.length ? (positions[index] as Pick) : rest)(items[index], index, room) ?? null,
        );
      }
      return picked;
    };
  }

  #object(shape: Shape, isWhole: boolean): (plain: object, row: unknown, room: number) => Entries {
    const fields = [...shape.names].map((key): Field => ({
      key,
      isRequired: shape.requires(key),
      pick: this.for(shape.field(key), isWhole),
    }));
    const seesAll =
      isWhole || shape.objects.some((node) => node.rest ?? node.unknownKeys ?? node.dependencies);
    const rest = seesAll ? this.for(shape.rest, isWhole) : undefined;

    return (plain, row, room) => {
      const picked: Entries = {};
      for (const { key, isRequired, pick } of fields) {
        let part = readKey(plain, key);
        // A model's virtual is not in its `toJSON`. An optional key may have been left out of it on purpose.
        if (part === undefined && isRequired && plain !== row) part = readKey(row as object, key);
        const isScalar = typeof part === 'string' || typeof part === 'number' || typeof part === 'boolean';
        if (!isScalar) part = pick(part, key, room);
        if (part !== undefined) writeKey(picked, key, part);
      }
      if (rest === undefined) return picked;
      for (const key of Object.keys(plain)) {
        const part = shape.names.has(key) ? undefined : rest((plain as Entries)[key], key, room);
        if (part !== undefined) writeKey(picked, key, part);
      }
      return picked;
    };
  }
}
