import type { JSONSchema } from '@shapewright/core';

export type Options = Readonly<Record<string, unknown>>;

/** Which call of the builder makes a part of a document. `keywords` are options that go to it as they are. */
export type Maker =
  | { readonly kind: 'scalar'; readonly type: string; readonly keywords: Options }
  | { readonly kind: 'const'; readonly value: unknown }
  | { readonly kind: 'enum'; readonly isInteger: boolean; readonly values: readonly unknown[] }
  | {
      readonly kind: 'array';
      readonly item: Recipe;
      readonly contains: Recipe | undefined;
      readonly keywords: Options;
    }
  | {
      readonly kind: 'tuple';
      readonly positions: readonly Recipe[];
      readonly rest: Recipe | undefined;
      readonly contains: Recipe | undefined;
      readonly keywords: Options;
    }
  | {
      readonly kind: 'record';
      readonly value: Recipe;
      readonly keys: Recipe | undefined;
      readonly keywords: Options;
    }
  | {
      readonly kind: 'object';
      readonly fields: readonly (readonly [key: string, recipe: Recipe])[];
      readonly rest: Recipe | undefined;
      readonly keywords: Options;
    }
  | {
      readonly kind: 'combination';
      readonly keyword: 'anyOf' | 'oneOf' | 'allOf';
      readonly members: readonly Recipe[];
    }
  | { readonly kind: 'reference'; readonly ref: string }
  | { readonly kind: 'document'; readonly document: JSONSchema };

export type MakerOf<Kind extends Maker['kind']> = Extract<Maker, { kind: Kind }>;

/** A maker with the options that every schema takes: annotations, `optional`, `nullable` and `default`. */
export interface Recipe {
  readonly maker: Maker;
  readonly options: Options;
}

export function withOptions({ maker, options }: Recipe, more: Options): Recipe {
  return { maker, options: { ...options, ...more } };
}

/** The TypeScript type of each JSON type that has no parts. */
export const SCALAR_TYPES: ReadonlyMap<unknown, string> = new Map([
  ['string', 'string'],
  ['number', 'number'],
  ['integer', 'number'],
  ['boolean', 'boolean'],
  ['null', 'null'],
  ['never', 'never'],
]);

/** What is safe to say of the type of a part that is left to `fromJSONSchema`. */
export function documentTypes({ type }: JSONSchema): string[] | undefined {
  const types = [type].flat().map((name) => SCALAR_TYPES.get(name));
  return types.includes(undefined) ? undefined : [...new Set(types as string[])];
}
