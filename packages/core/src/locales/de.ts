import type { Locale } from '../issues/issue.js';
import { count, listValues, typeLister } from '../issues/phrases.js';

const types = /* @__PURE__ */ typeLister(
  {
    string: 'eine Zeichenkette',
    number: 'eine Zahl',
    integer: 'eine ganze Zahl',
    boolean: 'ein Wahrheitswert',
    null: 'null',
    array: 'eine Liste',
    object: 'ein Objekt',
    date: 'ein Datum',
    bigint: 'ein BigInt',
    file: 'eine Datei',
  },
  ' oder ',
);

/** German. The translation is model-written. */
export const de: Required<Locale> = {
  required: 'ist erforderlich',
  type: ({ params }) => `muss ${types(params.expected)} sein`,
  const: ({ params }) => `muss ${listValues(params.allowed)} sein`,
  enum: ({ params }) => `muss einer dieser Werte sein: ${listValues(params.allowed)}`,
  minimum: ({ params }) =>
    params.date ? `darf nicht vor ${params.limit} liegen` : `muss mindestens ${params.limit} sein`,
  maximum: ({ params }) =>
    params.date ? `darf nicht nach ${params.limit} liegen` : `darf höchstens ${params.limit} sein`,
  exclusiveMinimum: ({ params }) => `muss größer als ${params.limit} sein`,
  exclusiveMaximum: ({ params }) => `muss kleiner als ${params.limit} sein`,
  multipleOf: ({ params }) => `muss ein Vielfaches von ${params.multipleOf} sein`,
  minLength: ({ params }) => `muss mindestens ${params.limit} Zeichen haben`,
  maxLength: ({ params }) => `darf höchstens ${params.limit} Zeichen haben`,
  pattern: ({ params }) => {
    if (params.startsWith !== undefined) return `muss mit ${listValues([params.startsWith])} beginnen`;
    if (params.endsWith !== undefined) return `muss mit ${listValues([params.endsWith])} enden`;
    return `muss dem Muster ${params.pattern} entsprechen`;
  },
  format: ({ params }) => `muss das Format ${params.format} haben`,
  minItems: ({ params }) => `muss mindestens ${count(params.limit, 'Element', 'Elemente')} haben`,
  maxItems: ({ params }) => `darf höchstens ${count(params.limit, 'Element', 'Elemente')} haben`,
  uniqueItems: 'darf keine doppelten Elemente enthalten',
  contains: ({ params: { min, max } }) => {
    if (min === undefined) return 'muss ein passendes Element enthalten';
    return max === undefined
      ? `muss mindestens ${min} passende Elemente enthalten`
      : `muss ${min} bis ${max} passende Elemente enthalten`;
  },
  minProperties: ({ params }) => `muss mindestens ${params.limit} Schlüssel haben`,
  maxProperties: ({ params }) => `darf höchstens ${params.limit} Schlüssel haben`,
  additionalProperties: 'ist kein bekannter Schlüssel',
  propertyNames: 'ist kein gültiger Schlüssel',
  dependencies: ({ params }) => `ist erforderlich, wenn ${params.other} angegeben ist`,
  anyOf: ({ params }) =>
    params.expected ? `muss ${types(params.expected)} sein` : 'muss einer der erlaubten Formen entsprechen',
  oneOf: ({ params }) => {
    if (params.expected) return `muss ${types(params.expected)} sein`;
    return params.ambiguous
      ? 'darf nur einer der erlaubten Formen entsprechen'
      : 'muss einer der erlaubten Formen entsprechen';
  },
  not: 'ist nicht erlaubt',
  maxDepth: ({ params }) => `ist zu tief verschachtelt (höchstens ${count(params.limit, 'Ebene', 'Ebenen')})`,
  maxWork: 'ist zu aufwendig zu prüfen',
  equalFields: ({ params }) => `muss mit ${params.other} übereinstimmen`,
  distinctFields: ({ params }) => `muss sich von ${params.other} unterscheiden`,
  custom: 'ist ungültig',
  maxSize: ({ params }) => `darf höchstens ${params.limit} Byte groß sein`,
  fileType: ({ params }) => `muss einen dieser Dateitypen haben: ${params.allowed.join(', ')}`,
};
