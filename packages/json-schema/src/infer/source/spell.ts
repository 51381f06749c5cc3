import type { JSONSchema } from '@shapewright/core';
import { CallChain, type MethodCall, type Code } from './code.js';
import { optionsFor } from './http-parts.js';
import { documentTypes, type Maker, type MakerOf, type Options, type Recipe } from './recipe.js';

/** The compiler's stack overflows on a chain of some hundred calls, so a wider object is written as a map. */
const LONGEST_CHAIN = 200;

/** What stands for the parts that are not written in place. `hint` is a key, or other words for the part. */
export interface Links {
  object(maker: MakerOf<'object'>, hint: string): CallChain;
  reference(ref: string): CallChain;
  document(maker: MakerOf<'document'>): CallChain;
}

const isEmpty = (options: Options): boolean => Object.keys(options).length === 0;
const last = (options: Options): Code[] => (isEmpty(options) ? [] : [options]);

function singular(hint: string): string {
  if (/[a-z]ies$/.test(hint)) return hint.replace(/ies$/, 'y');
  if (/(ss|x|ch|sh)es$/.test(hint)) return hint.slice(0, -2);
  return /[^isu]s$/.test(hint) ? hint.slice(0, -1) : `${hint} item`;
}

/** Whether it has a method on a chain, and a name that an array takes for its items. */
function isNamedType(maker: Maker): maker is MakerOf<'scalar'> {
  return maker.kind === 'scalar' && maker.type !== 'unknown' && maker.type !== 'never';
}

/** An object that only fixes one key, as beside a member of a tagged union. It is too small for a constant. */
function isTag({ maker }: Recipe): boolean {
  if (maker.kind !== 'object' || maker.fields.length !== 1 || maker.rest) return false;
  return maker.fields.every(([, field]) => field.maker.kind === 'const' || field.maker.kind === 'enum');
}

/** What tells an object from the other members of its union: its tag, or else its title. */
function labelOf({ maker, options }: Recipe): string | undefined {
  const tags = (maker.kind === 'object' ? maker.fields : []).map(([, { maker: field }]) => {
    if (field.kind === 'const') return field.value;
    return field.kind === 'enum' && field.values.length === 1 ? field.values[0] : undefined;
  });
  return [...tags, options.title].find((label) => typeof label === 'string');
}

/** The options of every schema, as methods. */
function withMethods(chain: CallChain, { optional, nullable, default: value, ...notes }: Options): CallChain {
  let result = nullable ? chain.call('nullable') : chain;
  if (!isEmpty(notes)) result = result.call('meta', notes);
  if (value !== undefined) result = result.call('default', value);
  return optional ? result.call('optional') : result;
}

export function documentCall(document: JSONSchema): CallChain {
  return new CallChain('fromJSONSchema', [
    {
      typeArgument: documentTypes(document)?.join(' | '),
      args: [document, ...last(optionsFor(document) ?? {})],
    },
  ]);
}

/** Turns recipes into calls of the builder. */
export class Speller {
  constructor(private readonly links: Links) {}

  /** The recipe as the value of a constant, where an object's chain stands in place. */
  whole(recipe: Recipe, hint: string): CallChain {
    const { maker, options } = recipe;
    if (maker.kind !== 'object') return this.#value(recipe, hint);
    const { optional, nullable, default: value, ...all } = options;
    const { examples, ...others } = all;
    // What an object says of other keys makes a new schema, which has lost the examples.
    const isDerived = maker.rest !== undefined || 'additionalProperties' in maker.keywords;
    const [notes, later] = isDerived && examples !== undefined ? [others, { examples }] : [all, {}];
    return withMethods(this.#object(maker, notes), { optional, nullable, default: value, ...later });
  }

  #value({ maker, options }: Recipe, hint: string): CallChain {
    const made = this.#make(maker, options, hint);
    return made instanceof CallChain
      ? withMethods(made, options)
      : new CallChain(maker.kind === 'combination' ? 'combineSchema' : 'field', [made]);
  }

  #key(key: string, recipe: Recipe): MethodCall {
    const { maker, options } = recipe;
    const isMethod = ['const', 'enum', 'array'].includes(maker.kind) || isNamedType(maker);
    if (!isMethod) {
      const value = this.#value({ maker, options: {} }, key);
      return { method: maker.kind === 'object' ? 'object' : 'field', args: [key, value, ...last(options)] };
    }
    const call = this.#make(maker, options, key) as MethodCall;
    return { ...call, args: [key, ...call.args] };
  }

  /** A call of `field` or `combineSchema` with the options in it, or a chain that is yet to get them. */
  #make(maker: Maker, options: Options, hint: string): MethodCall | CallChain {
    const call = (method: string, args: Code[], own: Options = {}): MethodCall => ({
      method,
      args: [...args, ...last({ ...own, ...options })],
    });
    const option = (name: string, recipe: Recipe | undefined): Options =>
      recipe ? { [name]: this.#value(recipe, singular(hint)) } : {};

    switch (maker.kind) {
      case 'scalar':
        return call(maker.type, [], maker.keywords);
      case 'const':
        return call('const', [maker.value]);
      case 'enum':
        return call('enum', maker.isInteger ? ['integer', maker.values] : [maker.values]);
      case 'array': {
        const own = { ...maker.keywords, ...option('contains', maker.contains) };
        return call('array', this.#item(maker.item, hint, isEmpty({ ...own, ...options })), own);
      }
      case 'tuple':
        return call('tuple', [maker.positions.map((each) => this.#value(each, singular(hint)))], {
          ...option('additionalItems', maker.rest),
          ...maker.keywords,
          ...option('contains', maker.contains),
        });
      case 'record':
        return call('record', [this.#value(maker.value, singular(hint))], {
          ...option('propertyNames', maker.keys),
          ...maker.keywords,
        });
      case 'combination': {
        const objects = maker.members.filter((member) => member.maker.kind === 'object' && !isTag(member));
        const hintFor = (member: Recipe): string => {
          if (maker.keyword !== 'allOf') return labelOf(member) ?? hint;
          return objects.length > 1 ? `${hint} fields ${objects.indexOf(member) + 1}` : `${hint} fields`;
        };
        const spell = (member: Recipe): CallChain =>
          maker.keyword === 'allOf' && isTag(member)
            ? this.whole(member, hint)
            : this.#value(member, hintFor(member));
        return call(maker.keyword, [maker.members.map(spell)]);
      }
      case 'object':
        return maker.fields.length === 0 ? this.#object(maker, {}) : this.links.object(maker, hint);
      case 'reference':
        return this.links.reference(maker.ref);
      case 'document':
        return this.links.document(maker);
    }
  }

  /** `'string'` is the short way to give an item, unless it would need an empty `{}` before the array's options. */
  #item(item: Recipe, hint: string, endsCall: boolean): Code[] {
    const { maker, options } = item;
    if (isNamedType(maker) && maker.type !== 'file' && !('default' in options)) {
      const own = { ...maker.keywords, ...options };
      if (endsCall || !isEmpty(own)) return [maker.type, ...last(own)];
    }
    return [this.#value(item, singular(hint))];
  }

  #object({ fields, rest, keywords }: MakerOf<'object'>, notes: Options): CallChain {
    const { additionalProperties, dependencies, ...counts } = keywords;
    const options = last({ ...notes, ...counts });
    const keepsOrder = (): boolean =>
      Object.keys(Object.fromEntries(fields)).every((key, at) => key === fields[at]?.[0]);
    let chain: CallChain;
    if (fields.length > LONGEST_CHAIN && keepsOrder()) {
      const map = Object.fromEntries(fields.map(([key, recipe]) => [key, this.#value(recipe, key)]));
      chain = new CallChain('defineObjectSchema', [
        { args: options.length === 0 ? [map] : [map, {}, ...options] },
      ]);
    } else {
      chain = new CallChain('defineSchema', [
        { args: options },
        ...fields.map(([key, recipe]) => this.#key(key, recipe)),
      ]);
    }
    if (typeof additionalProperties === 'boolean')
      chain = chain.call(additionalProperties ? 'passthrough' : 'strict');
    if (rest) chain = chain.call('catchall', this.#value(rest, 'value'));
    return dependencies === undefined
      ? chain
      : new CallChain('field').call('object', chain, { dependencies });
  }
}
