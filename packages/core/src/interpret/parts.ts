import type { Call } from '../call/call.js';
import { after, Pending } from '../call/pending.js';
import type { ArrayNode, Node, ObjectNode } from '../model/node.js';
import { isInheritedKey, isObject, isOpaque, readKey, writeKey, type Entries } from '../values/objects.js';

type Key = string | number;

/** Gives `true` to end the walk, or waits and then does. */
type Visit<Step> = (step: Step, part: unknown, key: Key) => unknown;

/** The parts of an object or an array that a stage has work for, each with that work. */
export class Parts<Step> {
  readonly #named: { key: Key; step: Step; isInherited: boolean }[];
  readonly #declared: ReadonlySet<Key>;
  readonly rest: Step | undefined;

  constructor(
    private readonly node: ArrayNode | ObjectNode,
    stepFor: (part: Node) => Step | undefined,
  ) {
    const named: { key: Key; node: Node }[] =
      node.kind === 'array' ? node.positions.map((item, key) => ({ key, node: item })) : [...node.fields];
    this.#declared = new Set(named.map(({ key }) => key));
    this.#named = named.flatMap(({ key, node: part }) => {
      const step = stepFor(part);
      return step === undefined ? [] : [{ key, step, isInherited: isInheritedKey(String(key)) }];
    });
    this.rest = node.rest && stepFor(node.rest);
  }

  get isEmpty(): boolean {
    return this.#named.length === 0 && this.rest === undefined;
  }

  /** Whether the value is the kind of container that has these parts. */
  areIn(value: unknown): value is Entries {
    if (this.node.kind === 'array') return Array.isArray(value);
    return isObject(value) && (value.constructor === Object || !isOpaque(value));
  }

  /** Visits the fields or positions, absent ones too, and then the rest. The call's path and room follow along. */
  walk(value: Entries, call: Call, visit: Visit<Step>, takesRest = true): unknown {
    const rest = takesRest && this.rest !== undefined;
    const keys = rest && this.node.kind === 'object' ? this.#undeclared(value) : undefined;
    const more = rest ? (keys?.length ?? Math.max(0, (value.length as number) - this.#declared.size)) : 0;
    return this.#from(0, this.#named.length + more, value, keys, call, visit);
  }

  #undeclared(value: Entries): string[] {
    const keys = Object.keys(value);
    return this.#declared.size === 0 ? keys : keys.filter((key) => !this.#declared.has(key));
  }

  #from(
    first: number,
    end: number,
    value: Entries,
    keys: string[] | undefined,
    call: Call,
    visit: Visit<Step>,
  ): unknown {
    const { path } = call;
    const { length } = this.#named;
    for (let index = first; index < end; index++) {
      const named = index < length ? this.#named[index] : undefined;
      const key = named ? named.key : (keys?.[index - length] ?? index - length + this.#declared.size);
      path.push(key);
      call.room--;
      // An item is read apart from the keys, so that V8 keeps that read fast.
      const part =
        typeof key === 'number' ? value[key] : named?.isInherited ? readKey(value, key) : value[key];
      const outcome = visit(named ? named.step : (this.rest as Step), part, key);
      if (call.waits && outcome instanceof Pending)
        return this.#resume(outcome, call, this.#from.bind(this, index + 1, end, value, keys, call, visit));
      path.pop();
      call.room++;
      if (outcome === true) break;
    }
    return undefined;
  }

  #resume(outcome: Pending, call: Call, goOn: () => unknown): unknown {
    return after(outcome, (isDone) => {
      call.path.pop();
      call.room++;
      return isDone === true ? undefined : goOn();
    });
  }
}

/** A shallow copy, to be changed. A getter of the value's class is no own key, so spreading would leave it behind. */
export function shallowCopy(node: ArrayNode | ObjectNode, value: Entries): Entries {
  if (node.kind === 'array') return [...(value as unknown as unknown[])] as unknown as Entries;
  const copy = { ...value };
  if (Object.getPrototypeOf(value) === Object.prototype) return copy;
  for (const { key } of node.fields) {
    const part = Object.hasOwn(copy, key) ? undefined : readKey(value, key);
    if (part !== undefined) writeKey(copy, key, part);
  }
  return copy;
}

/** Sets a part of a shallow copy. An object's key that has become absent is removed. */
export function changePart(copy: Entries, key: Key, part: unknown): void {
  if (part === undefined && typeof key === 'string') Reflect.deleteProperty(copy, key);
  else writeKey(copy, key, part);
}
