import { fromJSONSchema, validate, type JSONSchema } from '@shapewright/core';
import { isObject, remember } from '@shapewright/core/internal';
import { mapSubschemas } from '../../export/subschemas.js';
import { DocumentReader } from './document-reader.js';
import { optionsFor } from './http-parts.js';
import { unlessRefused } from './rehearse.js';
import { shareTypes } from './restate-logic.js';
import { asExtension, restate } from './restate.js';

/** Restates the parts of a document that the builder cannot write as they stand, where it then can. */
class Rewording {
  readonly #reader: DocumentReader;
  readonly #withDefault = new Map<JSONSchema, JSONSchema>();
  readonly #withoutDefault = new Map<JSONSchema, JSONSchema>();

  constructor(document: JSONSchema) {
    this.#reader = new DocumentReader(document);
  }

  root(root: JSONSchema): JSONSchema {
    return this.part(root, !this.#reader.isRootReferredTo);
  }

  /** `mayDefault` says whether the builder would write a default at this place. */
  part(given: JSONSchema, mayDefault: boolean): JSONSchema {
    return remember(mayDefault ? this.#withDefault : this.#withoutDefault, given, () => {
      let part: JSONSchema | undefined = given;
      while (part !== undefined) {
        if ('default' in part && !(mayDefault && this.#acceptsItsDefault(part)))
          part = asExtension(part, 'default');
        part = shareTypes(part, this.#resolve);
        const whole = this.#withParts(part);
        if (this.#reader.read(whole, mayDefault).maker.kind !== 'document') return whole;
        part = restate(part, this.#resolve);
      }
      return given;
    });
  }

  readonly #resolve = (part: JSONSchema): JSONSchema => this.#reader.resolve(part);

  #acceptsItsDefault(part: JSONSchema): boolean {
    const standalone = this.#reader.standalone(part);
    return (
      unlessRefused(() => validate(part.default, fromJSONSchema(standalone, optionsFor(standalone)))) === true
    );
  }

  #withParts(part: JSONSchema): JSONSchema {
    const { properties, required = [], items, additionalItems, additionalProperties, minItems = 0 } = part;
    // A default makes a key or a position optional, so a required one cannot have it.
    const mayDefault = new Set<unknown>([
      ...Object.entries(properties ?? {}).flatMap(([key, each]) => (required.includes(key) ? [] : [each])),
      ...(Array.isArray(items)
        ? (items as unknown[]).filter((_, index) => index !== Number(minItems) - 1)
        : [items]),
      ...[additionalItems, additionalProperties].filter(isObject),
    ]);
    return mapSubschemas(part, 'draft-07', (each) => this.part(each, mayDefault.has(each)));
  }
}

/** A Draft-7 document that accepts the same values, with as much as possible said as the builder says it. */
export function inBuilderWording(document: JSONSchema): JSONSchema {
  const { definitions, ...root } = document;
  const rewording = new Rewording(document);
  const parts = Object.entries(definitions ?? {}).map(
    ([name, part]) => [name, rewording.part(part, false)] as const,
  );
  const reworded = rewording.root(root);
  if (definitions === undefined) return reworded;
  // Draft 7 would ignore the definitions beside a reference.
  return {
    ...('$ref' in reworded ? { allOf: [reworded] } : reworded),
    definitions: Object.fromEntries(parts),
  };
}
