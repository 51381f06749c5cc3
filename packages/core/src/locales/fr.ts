import type { Locale } from '../issues/issue.js';
import { count, listValues, typeLister } from '../issues/phrases.js';

const types = /* @__PURE__ */ typeLister(
  {
    string: 'une chaîne de caractères',
    number: 'un nombre',
    integer: 'un nombre entier',
    boolean: 'un booléen',
    null: 'null',
    array: 'un tableau',
    object: 'un objet',
    date: 'une date',
    bigint: 'un bigint',
    file: 'un fichier',
  },
  ' ou ',
);

/** French. The translation is model-written. */
export const fr: Required<Locale> = {
  required: 'est obligatoire',
  type: ({ params }) => `doit être ${types(params.expected)}`,
  const: ({ params }) => `doit être ${listValues(params.allowed)}`,
  enum: ({ params }) => `doit être l’une de ces valeurs : ${listValues(params.allowed)}`,
  minimum: ({ params }) =>
    params.date ? `ne doit pas précéder ${params.limit}` : `doit valoir au moins ${params.limit}`,
  maximum: ({ params }) =>
    params.date ? `ne doit pas dépasser ${params.limit}` : `doit valoir au plus ${params.limit}`,
  exclusiveMinimum: ({ params }) => `doit être supérieur à ${params.limit}`,
  exclusiveMaximum: ({ params }) => `doit être inférieur à ${params.limit}`,
  multipleOf: ({ params }) => `doit être un multiple de ${params.multipleOf}`,
  minLength: ({ params }) => `doit contenir au moins ${count(params.limit, 'caractère', 'caractères')}`,
  maxLength: ({ params }) => `doit contenir au plus ${count(params.limit, 'caractère', 'caractères')}`,
  pattern: ({ params }) => {
    if (params.startsWith !== undefined) return `doit commencer par ${listValues([params.startsWith])}`;
    if (params.endsWith !== undefined) return `doit se terminer par ${listValues([params.endsWith])}`;
    return `doit correspondre au motif ${params.pattern}`;
  },
  format: ({ params }) => `doit être au format ${params.format}`,
  minItems: ({ params }) => `doit contenir au moins ${count(params.limit, 'élément', 'éléments')}`,
  maxItems: ({ params }) => `doit contenir au plus ${count(params.limit, 'élément', 'éléments')}`,
  uniqueItems: 'ne doit pas contenir de doublons',
  contains: ({ params: { min, max } }) => {
    if (min === undefined) return 'doit contenir un élément correspondant';
    return max === undefined
      ? `doit contenir au moins ${min} éléments correspondants`
      : `doit contenir de ${min} à ${max} éléments correspondants`;
  },
  minProperties: ({ params }) => `doit avoir au moins ${count(params.limit, 'clé', 'clés')}`,
  maxProperties: ({ params }) => `doit avoir au plus ${count(params.limit, 'clé', 'clés')}`,
  additionalProperties: 'n’est pas une clé connue',
  propertyNames: 'n’est pas une clé valide',
  dependencies: ({ params }) => `est obligatoire lorsque ${params.other} est fourni`,
  anyOf: ({ params }) =>
    params.expected
      ? `doit être ${types(params.expected)}`
      : 'doit correspondre à l’une des formes autorisées',
  oneOf: ({ params }) => {
    if (params.expected) return `doit être ${types(params.expected)}`;
    return params.ambiguous
      ? 'doit correspondre à une seule des formes autorisées'
      : 'doit correspondre à l’une des formes autorisées';
  },
  not: 'n’est pas autorisé',
  maxDepth: ({ params }) =>
    `est imbriqué trop profondément (la limite est de ${count(params.limit, 'niveau', 'niveaux')})`,
  maxWork: 'est trop coûteux à vérifier',
  equalFields: ({ params }) => `doit être identique à ${params.other}`,
  distinctFields: ({ params }) => `doit être différent de ${params.other}`,
  custom: 'n’est pas valide',
  maxSize: ({ params }) => `ne doit pas dépasser ${count(params.limit, 'octet', 'octets')}`,
  fileType: ({ params }) => `doit être un fichier de type ${params.allowed.join(', ')}`,
};
